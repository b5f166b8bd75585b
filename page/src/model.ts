// The shapes that Rust sends and takes. `src/page/view` and `src/page/changes.rs` explain their fields.

export type Language = "pt" | "en";
export type Words = Record<string, string>;

/** One step of the history. The page only keeps it, and looks whether the solver is to go on from it. */
export interface State {
  goal: string | null;
}

export interface View {
  language: Language;
  isUsable: boolean;
  hasDraft: boolean;
  secondsAllowed: number;
  notices: Notice[];
  reading: Reading;
  board: Board | null;
}

export interface Notice {
  level: "error" | "warning" | "info";
  text: string;
}

export interface Reading {
  columns: Column[];
  meanings: string[];
  notations: string[];
  doubts: string;
}

export interface ColumnChoice {
  sheet: string;
  column: string;
  meaning: string;
  notation: string;
}

export interface Column extends ColumnChoice {
  example: string;
  doubt: string;
}

export interface Board {
  headline: string;
  quality: string[];
  unplaced: number;
  isProven: boolean;
  cost: number;
  costText: string;
  hasClock: boolean;
  days: { day: number; name: string }[];
  hours: Hour[];
  rooms: Room[];
  meetings: Meeting[];
  unread: { name: string; when: string; why: string }[];
  weights: Weight[];
}

/** In minutes since midnight. */
export interface Interval {
  start: number;
  end: number;
}

export interface Hour extends Interval {
  name: string;
}

export interface Stretch extends Interval {
  day: number;
  when: string;
}

export interface Room {
  name: string;
  seats: number;
  about: string;
  parts: number[];
  closures: Closure[];
}

export interface Closure extends Stretch {
  text: string;
  canReopen: boolean;
}

export interface Meeting extends Stretch {
  id: number;
  class: number;
  name: string;
  title: string;
  teachers: string;
  programmes: string;
  span: string;
  students: number;
  asks: string;
  room: number | null;
  fill: "full" | "fair" | "sparse" | "overfull" | null;
  isPinned: boolean;
  companions: number;
  movedFrom: string | null;
  advice: string[];
}

export interface Weight {
  key: string;
  name: string;
  meaning: string;
  value: number;
}

export interface Choice {
  room: number;
  kind: "here" | "free" | "swap" | "displace" | "misfit" | "blocked";
  text: string;
  change: number | null;
  cost: string;
}

/** What staff have picked up: a meeting, or all of its class. */
export interface Hand {
  meeting: number;
  wholeClass: boolean;
}

export type Change =
  | ({ kind: "move"; room: number; insist: boolean } & Hand)
  | ({ kind: "unpin" } & Hand)
  | ({ kind: "close"; room: number; days: number[]; reason: string } & Interval)
  | { kind: "reopen"; room: number; closure: number }
  | { kind: "weigh"; values: [string, number][]; afresh: boolean }
  | { kind: "rearrange" }
  | ({ kind: "choose" } & ColumnChoice);

/** For each question: what it takes, and its answer. */
export interface Questions {
  words: [unknown, Record<Language, Words>];
  template: [unknown, string];
  view: [unknown, View];
  solve: [unknown, State];
  choices: [Hand, Choice[]];
  change: [{ change: Change }, State];
  download: [unknown, string];
}
