// The timetable and the allocation, which Rust sends apart, put together.

import type { BoardView, MeetingView, Placing, Timetable } from "./model";

export interface Meeting extends MeetingView, Placing {
  /** In the last step. */
  hasMoved: boolean;
}

export interface Board extends Omit<Timetable, "meetings">, BoardView {
  meetings: Meeting[];
  byId: Map<number, Meeting>;
}

/** In minutes since midnight. */
export interface Interval {
  start: number;
  end: number;
}

export function boardOf(timetable: Timetable, view: BoardView): Board {
  const moved = new Set(view.moved.map(({ meeting }) => meeting));
  const meetings = view.placings.flatMap((placing, position): Meeting[] => {
    const meeting = timetable.meetings[position];
    return meeting ? [Object.assign({ hasMoved: moved.has(meeting.id) }, meeting, placing)] : [];
  });
  return { ...timetable, ...view, meetings, byId: new Map(meetings.map((meeting) => [meeting.id, meeting])) };
}

/** Such as `Terça 08:10–09:50`. */
export function whenOf(board: Board, { day, times }: { day: number; times: string }): string {
  return `${board.dayNames[day]} ${times}`;
}

/** From 0 to 100: where the interval lies among the hours that the board spans. */
export function extentOf({ period }: Board, { start, end }: Interval): { from: number; length: number } {
  const opens = period.hours[0]?.start ?? 0;
  const closes = period.hours.at(-1)?.end ?? 1;
  const percent = (time: number) => (100 * (Math.min(Math.max(time, opens), closes) - opens)) / (closes - opens);
  return { from: percent(start), length: percent(end) - percent(start) };
}
