// Searching the board by class, teacher, programme or room.

import type { Board, Meeting } from "./model";

export interface Found {
  meetings: Set<Meeting>;
  /** Those that are named, and those that hold one of the meetings. */
  rooms: Set<number>;
}

function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Null for an empty query. One of the texts must have all its words, whatever their case, accents and order. */
export function find(board: Board, query: string): Found | null {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) {
    return null;
  }
  const matches = (text: string): boolean => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
  const named = new Set(board.rooms.flatMap((room, index) => (matches(room.name) ? [index] : [])));
  const meetings = board.meetings.filter(
    (meeting) =>
      (meeting.room !== null && named.has(meeting.room)) ||
      [`${meeting.name} ${meeting.title}`, meeting.teachers, meeting.programmes].some(matches),
  );
  const holding = meetings.flatMap((meeting) => (meeting.room === null ? [] : [meeting.room]));
  return { meetings: new Set(meetings), rooms: new Set([...named, ...holding]) };
}
