// Searching the board by class, teacher, programme or room.

import type { Board, Meeting } from "./board";

export interface Found {
  meetings: Set<Meeting>;
  /** Those that are named, and those that hold one of the meetings. */
  rooms: Set<number>;
}

export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Null for an empty query. A text must have all its words, whatever their case, accents and order. */
export function matcher(query: string): ((text: string) => boolean) | null {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const matches = (text: string): boolean => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
  return words.length > 0 ? matches : null;
}

export function find(board: Board, query: string): Found | null {
  const matches = matcher(query);
  if (!matches) {
    return null;
  }
  const named = new Set(board.rooms.flatMap((room, index) => (matches(room.name) ? [index] : [])));
  const meetings = board.meetings.filter(
    (meeting) =>
      (meeting.room !== null && named.has(meeting.room)) ||
      [`${meeting.name} ${meeting.title}`, ...meeting.teachers, ...meeting.programmes].some(matches),
  );
  const holding = meetings.flatMap((meeting) => (meeting.room === null || !meeting.isShown ? [] : [meeting.room]));
  return { meetings: new Set(meetings), rooms: new Set([...named, ...holding]) };
}
