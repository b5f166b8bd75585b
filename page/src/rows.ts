// Lays a day out: a row for each room, with a lane for each of the things that overlap in it.

import type { Board, Closure, Interval, Meeting, Room } from "./model";

export type Item = Interval & { lane: number } & (
    | { kind: "meeting"; meeting: Meeting }
    // It is in another room, which shares a space with this one.
    | { kind: "neighbour"; meeting: Meeting; room: Room }
    | { kind: "closure"; closure: Closure }
  );

export interface Row {
  index: number;
  room: Room;
  items: Item[];
  lanes: number;
}

export function rowsOf(board: Board, day: number): Row[] {
  const rows = board.rooms.map((room, index): Row => ({ index, room, items: closuresOf(room, day), lanes: 1 }));
  const rowsByPart = rows.map((): Row[] => []);
  for (const row of rows) {
    for (const part of row.room.parts) {
      rowsByPart[part]?.push(row);
    }
  }
  for (const meeting of board.meetings) {
    const own = meeting.day === day && meeting.room !== null ? rows[meeting.room] : undefined;
    const place = { start: meeting.start, end: meeting.end, lane: 0, meeting };
    for (const row of new Set(own?.room.parts.flatMap((part) => rowsByPart[part] ?? []))) {
      row.items.push(
        row === own || !own ? { kind: "meeting", ...place } : { kind: "neighbour", room: own.room, ...place },
      );
    }
  }
  rows.forEach(assignLanes);
  return rows;
}

function closuresOf(room: Room, day: number): Item[] {
  const closures = room.closures.filter((closure) => closure.day === day);
  return closures.map((closure) => ({ kind: "closure", closure, start: closure.start, end: closure.end, lane: 0 }));
}

/** Interval partitioning: each item takes the first lane that is free when it starts. */
function assignLanes(row: Row): void {
  const freeFrom: number[] = [];
  row.items.sort((a, b) => a.start - b.start);
  for (const item of row.items) {
    const lane = freeFrom.findIndex((time) => time <= item.start);
    item.lane = lane < 0 ? freeFrom.length : lane;
    freeFrom[item.lane] = item.end;
  }
  row.lanes = Math.max(freeFrom.length, 1);
}

export function meetingsOf(row: Row): Meeting[] {
  return row.items.flatMap((item) => (item.kind === "meeting" ? [item.meeting] : []));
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
