// Whose week can be looked at: a room's, a teacher's, a class's or a programme's.

import type { Board, Meeting } from "./board";
import { assignLanes, byRoom, type Item, itemsOf } from "./rows";

/** Each with the id of its words. */
export const KINDS = { room: "head-room", teacher: "head-teachers", class: "page-class", programme: "head-programme" };

export interface Subject {
  kind: keyof typeof KINDS;
  name: string;
}

/** Items that overlap one another, directly or not, share the width of their day. */
export interface Placed {
  item: Item;
  lanes: number;
}

function namesIn(meeting: Meeting | undefined, kind: Subject["kind"]): string[] {
  const lists = { room: [], teacher: meeting?.teachers, class: meeting?.classes, programme: meeting?.programmes };
  return lists[kind] ?? [];
}

export function namesOf(board: Board, kind: Subject["kind"]): string[] {
  if (kind === "room") {
    return board.rooms.map((room) => room.name);
  }
  const inTerm = board.meetings.filter(({ term, isShown }) => isShown || term === null || term === board.period.term);
  return [...new Set(inTerm.flatMap((meeting) => namesIn(meeting, kind)))].sort(new Intl.Collator().compare);
}

export function weekOf(board: Board, { kind, name }: Subject): Placed[] {
  const all = itemsOf(board);
  const own =
    kind === "room"
      ? (byRoom(board, all).find(({ room }) => room.name === name)?.items ?? [])
      : all.filter((item) => namesIn(item.meeting, kind).includes(name));
  return clustersOf(own).flatMap((cluster) => {
    const lanes = assignLanes(cluster);
    return cluster.map((item) => ({ item, lanes }));
  });
}

function clustersOf(items: Item[]): Item[][] {
  const clusters: Item[][] = [];
  for (const item of items.toSorted((a, b) => a.day - b.day || a.start - b.start)) {
    const last = clusters.at(-1);
    if (last?.some((other) => other.day === item.day && item.start < other.end)) {
      last.push(item);
    } else {
      clusters.push([item]);
    }
  }
  return clusters;
}
