// Generated from the types in `src/page`. To renew it: ENSALA_UPDATE=1 cargo test --lib shapes

/**
 * Each is named as its question is.
 */
export type Answer = { "ask": "words", "value": { pt: { [key in string]: string }, en: { [key in string]: string }, } } | { "ask": "template", "value": FileNotes } | { "ask": "has-result", "value": boolean } | { "ask": "view", "value": View } | { "ask": "sheet", "value": SheetView | null } | { "ask": "solve", "value": State } | { "ask": "picked", "value": Picked } | { "ask": "free-rooms", "value": FreeRooms } | { "ask": "differences", "value": Array<Difference> } | { "ask": "plan", "value": PlanView } | { "ask": "change", "value": Outcome } | { "ask": "download", "value": FileNotes } | { "ask": "refused", "value": string };

export type BoardView = { headline: string, quality: Array<string>,
/**
 * Of rooms that do not suit their meetings, and of whoever has none on a date. Empty if all is well.
 */
alerts: string, figures: Array<FigureView>, unplaced: number,
/**
 * Nobody lacks a room, in any week or on any date.
 */
isWhole: boolean, isProven: boolean, cost: number, costText: string,
/**
 * One for each of the timetable's meetings.
 */
placings: Array<Placing>,
/**
 * In the last step.
 */
moved: Array<Moved>, movedSinceOpening: Array<Moved>, period: PeriodView,
/**
 * The events, and the lessons that are elsewhere on a date.
 */
dated: Array<DatedView>, };

export type Booking = { name: string, room: number, wanted: Wanted, };

/**
 * Meetings, rooms, closures and events are positions in the lists of the view.
 */
export type Change = { "kind": "move", meeting: number, wholeClass: boolean, room: number, } | { "kind": "unpin", meeting: number, wholeClass: boolean, } | { "kind": "follow", meeting: number, room: number, hours: Hours, } | { "kind": "rearrange" } | { "kind": "weigh", values: Array<[string, number]>, afresh: boolean, } | { "kind": "edit", meeting: number, facts: ClassFacts, hours: Hours, } | { "kind": "add-class" } & NewClassForm | { "kind": "cancel-class", meeting: number, } | { "kind": "seats", room: number, seats: string, } | { "kind": "close" } & Closing | { "kind": "reopen", closure: number, } | { "kind": "book" } & Booking | { "kind": "unbook", event: number, } | { "kind": "choose" } & ColumnChoice | { "kind": "answer", question: number, option: number, } | { "kind": "fill" } & Fillings | { "kind": "keep" } | { "kind": "refile", added: Array<string>, removed: Array<string>, } | { "kind": "replace", added: Array<string>, } | { "kind": "update", added: Array<string>, };

export type Choice = { room: number, kind: ChoiceKind, text: string,
/**
 * The seats that it would leave empty, in words. Empty where it does not fit, or they are not known.
 */
emptySeats: string,
/**
 * What it adds to the cost. `None` where it is not possible, or leaves someone out, which no cost can measure.
 */
cost: number | null, };

export type ChoiceKind = "here" | "free" | "swap" | "displace" | "nearest" | "blocked";

export type ClassFacts = {
/**
 * As typed. Empty where it is not known.
 */
students: string, isLab: boolean,
/**
 * Without those that its teachers need wherever they go.
 */
resources: Array<string>, };

export type Closing = { room: number, days: Array<number>,
/**
 * The start and the end, unless it is closed all day.
 */
hours: [number, number] | null,
/**
 * Its dates, where it has them.
 */
first: string | null, last: string | null, reason: string, };

export type ClosureRowView = { rooms: string, text: string, };

export type ClosureView = { room: number, text: string,
/**
 * Such as `08:10–09:50`.
 */
times: string, day: number, start: number, end: number, };

/**
 * A row of the reading sheet.
 */
export type ColumnChoice = { sheet: string,
/**
 * Empty for the sheet as a whole, whose meaning is then where its titles are.
 */
column: string, meaning: string, notation: string, };

export type ColumnReadingView = {
/**
 * Its title, made unique in its table.
 */
label: string, meaning: string, isUsed: boolean, notation: string, example: string, doubt: string, };

export type ColumnView = { letters: string, isLit: boolean,
/**
 * One for each table that has this column.
 */
readings: Array<ColumnReadingView>, };

/**
 * What is the same for every allocation.
 */
export type Contents = { review: Review, timetable: Timetable, };

export type DatedView = { date: string, name: string,
/**
 * Its date, hours and rooms.
 */
text: string,
/**
 * Why a lesson is elsewhere, or why it has no room and what to do.
 */
why: string, hasRoom: boolean, event: number | null, };

export type DayAsRead = { name: string,
/**
 * How many meetings there are in each of the hours.
 */
counts: Array<number>, };

export type DayView = { day: number,
/**
 * With its date, if it has one.
 */
name: string, };

export type Difference = { class: string, what: string, when: string,
/**
 * Rooms. Either may be empty.
 */
from: string, to: string, };

export type FigureView = { name: string, value: string, };

/**
 * Of the file whose bytes come beside the JSON.
 */
export type FileNotes = { name: string, warnings: Array<string>, };

export type Fill = "full" | "fair" | "sparse" | "overfull" | "unknown";

/**
 * What staff typed or pasted for the facts that were missing. Each is a name, and the text for it.
 */
export type Fillings = { seats: Array<[string, string]>, sizes: Array<[string, string]>,
/**
 * A column, one of its values, and what that means.
 */
meanings: Array<[string, string, string]>, };

export type FreeRooms = {
/**
 * How many there are, and when.
 */
text: string,
/**
 * The best first.
 */
rooms: Array<number>, };

export type Gap = { name: string, about: string, };

export type HourView = { start: number, end: number, name: string, };

/**
 * In minutes since midnight. Day 0 is Monday.
 */
export type Hours = { day: number, start: number, end: number, };

export type LanguageCode = "pt" | "en";

export type Look = {
/**
 * By default the one that has the date, or else the most meetings.
 */
term: number | null, date: string | null, };

export type MeetingView = { id: number, name: string,
/**
 * Several, for a shared lecture.
 */
classes: Array<string>, title: string, teachers: Array<string>, programmes: Array<string>, term: number | null,
/**
 * Its weeks, where it does not run in all of them.
 */
span: string, students: number | null,
/**
 * Such as `08:10–09:50`.
 */
times: string, day: number, start: number, end: number, };

/**
 * What can be edited of one class's meeting.
 */
export type Member = { meeting: number, class: string, facts: ClassFacts, hours: Hours, };

export type Moved = { meeting: number, from: number | null, };

export type NewClassForm = { code: string, title: string, teachers: string, programmes: string, term: number | null, facts: ClassFacts, hours: Array<Hours>, };

export type NoticeView = { level: "error" | "warning" | "info", text: string, };

export type OptionView = { label: string,
/**
 * What the timetable comes to with it. It may be empty.
 */
effect: string, };

export type Outcome = { "kind": "done", state: State, } | { "kind": "asks", text: string, yes: string, };

export type PeriodView = { term: number | null,
/**
 * The term and the dates. Empty for the usual week of the only term.
 */
title: string,
/**
 * The first and the last date with lessons, where those are known.
 */
extent: [string, string] | null, days: Array<DayView>,
/**
 * The hours, or the periods, that the board spans.
 */
hours: Array<HourView>, closures: Array<ClosureView>, visits: Array<Visit>, };

export type Picked = {
/**
 * Its students, and what else it asks for.
 */
asks: string,
/**
 * How many meetings move when its whole class does.
 */
companions: number,
/**
 * Several, for a shared lecture.
 */
members: Array<Member>,
/**
 * Why it has no room. Empty if it has one.
 */
why: string, ways: Array<Way>,
/**
 * One for each room, the best first.
 */
choices: Array<Choice>, };

export type Placing = { room: number | null, fill: Fill | null, isPinned: boolean,
/**
 * It is in its usual room in the period that is looked at.
 */
isShown: boolean, };

export type PlanView = { brief: Array<string>, caveats: Array<string>, sections: Array<SectionView>, };

export type Question = { "ask": "words" } | { "ask": "template" } | { "ask": "has-result" } | { "ask": "view", look: Look, } | { "ask": "sheet", name: string | null, question: number | null, } | { "ask": "solve" } | { "ask": "picked", meeting: number, wholeClass: boolean, } | { "ask": "free-rooms", wanted: Wanted, } | { "ask": "differences" } | { "ask": "plan" } | { "ask": "change", change: Change, isConfirmed: boolean, } | { "ask": "download" };

export type QuestionView = { text: string,
/**
 * The first is what was taken.
 */
options: Array<OptionView>, };

export type Request = {
/**
 * The one that staff chose, if they did.
 */
language: LanguageCode | null,
/**
 * None, before anything was done with the files.
 */
state: State | null, question: Question, };

export type Review = {
/**
 * Whether nothing stands in the way of an allocation.
 */
isUsable: boolean,
/**
 * Staff should see it before the board.
 */
isPending: boolean,
/**
 * What there is to answer, fill in and check. Empty if there is nothing.
 */
toDo: string, hasDraft: boolean, canKeep: boolean,
/**
 * The open ones.
 */
questions: Array<QuestionView>,
/**
 * The rooms that have no seats.
 */
seats: Array<Gap>,
/**
 * No room is known at all, so staff must name them too.
 */
lacksRooms: boolean,
/**
 * The classes that have no size.
 */
sizes: Array<Gap>, values: Array<UnknownValue>, week: WeekAsRead, };

export type RoomView = { name: string, seats: number | null,
/**
 * Its seats, resources and the like.
 */
about: string, parts: Array<number>, };

export type RowView = { number: number, isHeader: boolean, isLit: boolean, cells: Array<string>, };

export type SectionView = { heading: string, remarks: Array<string>, header: Array<string>, rows: Array<Array<string>>,
/**
 * The bars of its chart, if it has one. The first column names their groups.
 */
series: Array<Series>, };

export type Series = { name: string, values: Array<number>, };

export type SheetView = { name: string,
/**
 * Those of all the sheets.
 */
names: Array<string>,
/**
 * What became of its rows. Empty unless it has classes.
 */
counts: string,
/**
 * How it can be corrected.
 */
advice: string,
/**
 * Where its titles are, and where else they could be.
 */
header: string, headers: Array<string>, columns: Array<ColumnView>,
/**
 * The first, and those around the ones that are lit.
 */
rows: Array<RowView>,
/**
 * What a column can be read as. The first is to ignore it.
 */
meanings: Array<string>, notations: Array<string>, };

export type State = object;

export type Timetable = {
/**
 * Without a clock: all of a day's periods. With one, nothing.
 */
periods: Array<HourView>,
/**
 * From Monday to Sunday.
 */
dayNames: Array<string>,
/**
 * None, unless there are several.
 */
terms: Array<string>, rooms: Array<RoomView>,
/**
 * A shared lecture is there once.
 */
meetings: Array<MeetingView>,
/**
 * The meetings of rows that were not understood.
 */
unread: Array<string>,
/**
 * Row by row.
 */
closures: Array<ClosureRowView>,
/**
 * Those that some room has.
 */
resources: Array<string>, hasLabs: boolean, weights: Array<WeightView>, };

export type UnknownValue = { column: string, value: string, hint: string, };

export type View = { language: LanguageCode,
/**
 * Only the first view of a reading has it. A university's comes to ten megabytes.
 */
contents: Contents | null,
/**
 * The solver is to go on from this state.
 */
isToSolve: boolean, secondsAllowed: number, notices: Array<NoticeView>,
/**
 * What staff did since the files were opened.
 */
deeds: Array<string>, board: BoardView | null, };

/**
 * An event, or a lesson that is in this room only on this date.
 */
export type Visit = { room: number, name: string, about: string, meeting: number | null,
/**
 * Such as `08:10–09:50`.
 */
times: string, day: number, start: number, end: number, };

export type Wanted = {
/**
 * As typed.
 */
people: string, date: string, start: number, end: number, isLab: boolean, };

export type Way = { text: string, change: Change, };

export type WeekAsRead = { summary: string, hours: Array<HourView>, days: Array<DayAsRead>, };

export type WeightView = { key: string, name: string, meaning: string, value: number, };
