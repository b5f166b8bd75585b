// Lays the board out: what is in each room, with a lane for each of the things that overlap.

import type { Board, Interval, Meeting } from "./board";
import type { RoomView } from "./model";

export interface Item extends Interval {
  /** A neighbour is in another room, which shares a space with this one. A visit is there on one date. */
  kind: "meeting" | "neighbour" | "visit" | "closure";
  day: number;
  times: string;
  room: number | null;
  text: string;
  about: string;
  meeting?: Meeting;
  lane: number;
}

export interface Row {
  index: number;
  room: RoomView;
  items: Item[];
  lanes: number;
}

/** Everything in the period on show, or on one of its days. */
export function itemsOf(board: Board, onDay?: number): Item[] {
  const isWanted = ({ day }: { day: number }) => onDay === undefined || day === onDay;
  const base = ({ day, start, end, times, room }: Pick<Item, "day" | "start" | "end" | "times" | "room">) => ({
    day,
    start,
    end,
    times,
    room,
    lane: 0,
    about: "",
  });
  const { closures, visits } = board.period;
  return [
    ...closures.filter(isWanted).map((closure): Item => ({ ...base(closure), kind: "closure", text: closure.text })),
    ...board.meetings
      .filter((meeting) => meeting.isShown && isWanted(meeting))
      .map((meeting): Item => ({ ...base(meeting), kind: "meeting", text: meeting.name, meeting })),
    ...visits.filter(isWanted).map((visit): Item => {
      const meeting = board.byId.get(visit.meeting ?? -1);
      return { ...base(visit), kind: "visit", text: visit.name, about: visit.about, meeting };
    }),
  ];
}

/** One for each room. Their lanes are not given yet. */
export function byRoom(board: Board, items: Item[]): Row[] {
  const rows = board.rooms.map((room, index): Row => ({ index, room, items: [], lanes: 1 }));
  const rowsByPart = rows.map((): Row[] => []);
  for (const row of rows) {
    for (const part of row.room.parts) {
      rowsByPart[part]?.push(row);
    }
  }
  for (const item of items) {
    const own = rows[item.room ?? -1];
    // A room already has its neighbours' closures.
    const sharing = item.kind === "closure" ? [] : (own?.room.parts.flatMap((part) => rowsByPart[part] ?? []) ?? []);
    own?.items.push(item);
    for (const row of new Set(sharing.filter((row) => row !== own))) {
      row.items.push({ ...item, kind: "neighbour", text: `${own?.room.name}: ${item.text}` });
    }
  }
  return rows;
}

export function rowsOf(board: Board, day: number): Row[] {
  return byRoom(board, itemsOf(board, day)).map((row) => ({ ...row, lanes: assignLanes(row.items) }));
}

/** Interval partitioning: each item takes the first lane that is free when it starts. Gives the number of lanes. */
export function assignLanes(items: Item[]): number {
  const freeFrom: number[] = [];
  items.sort((a, b) => a.start - b.start);
  for (const item of items) {
    const lane = freeFrom.findIndex((time) => time <= item.start);
    item.lane = lane < 0 ? freeFrom.length : lane;
    freeFrom[item.lane] = item.end;
  }
  return Math.max(freeFrom.length, 1);
}

export function meetingsOf(row: Row): Meeting[] {
  return row.items.flatMap((item) => (item.kind === "meeting" && item.meeting ? [item.meeting] : []));
}

/** Where an arrow key leads: along the row, or to the nearest in time in the next row that has any. */
export function neighbourOf(rows: Row[], from: Meeting, key: string): Meeting | undefined {
  const filled = rows.map(meetingsOf).filter((meetings) => meetings.length > 0);
  const position = filled.findIndex((meetings) => meetings.includes(from));
  const step = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1;
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const own = filled[position] ?? [];
    return own[own.indexOf(from) + step];
  }
  const distance = (meeting: Meeting) => Math.abs(meeting.start - from.start);
  return filled[position + step]?.toSorted((a, b) => distance(a) - distance(b))[0];
}
