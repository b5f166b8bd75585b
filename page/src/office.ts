// What the page shows, and all that staff can do to the work that is open. `cabinet.ts` has the files.

import type { WholeView } from "./bench";
import { type Board, boardOf } from "./board";
import { Cabinet } from "./cabinet";
import { type AnswerTo, Engine } from "./engine";
import { sampleFile, save } from "./files";
import { Keeper } from "./keeper";
import type { Change, LanguageCode, Look, Picked, PlanView, Question } from "./model";
import { Turns, type Wait } from "./turns";
import type { Work } from "./work";

/** How often the board shows the best so far. A quicker search shows only its end. */
const REFRESH_MS = 500;
/** How far undoing reaches after a reload. Each step of a university is a megabyte to write. */
const STEPS_KEPT = 5;

/** What staff have picked up: a meeting, or all of its class. */
export interface Hand {
  meeting: number;
  wholeClass: boolean;
}

export class Office {
  work: Work | null = null;
  view: WholeView | null = null;
  board: Board | null = null;
  look: Look = { term: null, date: null };
  hand: Hand | null = null;
  /** For the meeting in hand, once Rust has answered. */
  picked: Picked | null = null;
  /** Staff see their sheets, and not the board. */
  isReviewing = false;
  /** Only if staff chose one. Otherwise the files have their say. */
  chosenLanguage: LanguageCode | null = null;
  onChange: () => void = () => {};
  readonly turns = new Turns(
    (id) => this.word(id),
    () => this.onChange(),
  );
  readonly keeper = new Keeper(() => this.onChange());
  readonly cabinet: Cabinet;

  private constructor(
    module: WebAssembly.Module,
    private readonly lobby: Engine,
    private readonly catalogues: AnswerTo<{ ask: "words" }>,
  ) {
    this.cabinet = new Cabinet(this, module);
  }

  static async start(module: WebAssembly.Module): Promise<Office> {
    const lobby = new Engine(module, [sampleFile("sample.xlsx")]);
    const context = { language: null, state: null };
    const { value: catalogues } = await lobby.ask({ ask: "words" }, context);
    // Browsers compile each function at its first call. This gets the reader's done while staff look for their file.
    lobby.ask({ ask: "view", look: { term: null, date: null } }, context).catch(() => {});
    return new Office(module, lobby, catalogues);
  }

  /** As in the executable: the one that was chosen, or the files', or the system's. */
  get language(): LanguageCode {
    return this.chosenLanguage ?? this.view?.language ?? (navigator.language.startsWith("pt") ? "pt" : "en");
  }

  /** It is neither in a download nor in the browser's storage. */
  get isAtRisk(): boolean {
    const history = this.work?.history;
    return Boolean(history?.isUnsaved && !this.keeper.has(history.current));
  }

  word(id: string): string {
    return this.catalogues[this.language][id] ?? id;
  }

  speak(language: LanguageCode): void {
    this.chosenLanguage = language;
    this.turns.act(() => this.refresh());
  }

  lookAt(look: Partial<Look>): void {
    this.look = { ...this.look, ...look };
    this.turns.act(() => this.refresh());
  }

  review(isReviewing: boolean): void {
    this.isReviewing = isReviewing;
    this.hand = null;
    this.onChange();
  }

  pick(hand: Hand | null): void {
    this.hand = hand;
    this.picked = null;
    this.turns.act(() => this.refreshPicked());
  }

  /** For a question that changes nothing. It gives nothing if that is refused. */
  ask<Q extends Question>(question: Q): Promise<AnswerTo<Q> | undefined> {
    return this.turns.take(async () => {
      const { work } = this;
      return work ? (await work.bench.desk.ask(question, work.context(this.chosenLanguage))).value : undefined;
    });
  }

  /** It may take as long as a search, so it does not wait its turn, and can be called off. */
  plan(signal: AbortSignal): Promise<PlanView | undefined> {
    const planner = this.work?.bench.planner;
    signal.onabort = () => planner?.isBusy && planner.stop();
    const planned = this.work && planner?.ask({ ask: "plan" }, this.work.context(this.chosenLanguage));
    const fail = (error: unknown) => (signal.aborted ? undefined : this.turns.take(() => Promise.reject(error)));
    return planned?.then(({ value }) => value, fail) ?? Promise.resolve(undefined);
  }

  saveTemplate(): void {
    this.turns.act(async () => {
      const { value, bytes } = await this.lobby.ask({ ask: "template" }, { language: this.language, state: null });
      save({ name: value.name, bytes });
    });
  }

  download(): void {
    this.onWork(async (work) => {
      await this.endSearch(work);
      const { value, bytes } = await work.bench.desk.ask({ ask: "download" }, work.context(this.chosenLanguage));
      save({ name: value.name, bytes });
      work.history.markSaved();
      this.keep();
      const done = `${this.word("page-downloaded")} ${value.name}`;
      this.turns.tell([done, ...value.warnings].join("\n"), value.warnings.length > 0 ? "warning" : "news");
    }, "page-saving");
  }

  /** It says whether the change was made. If not, it was refused, or staff were asked and said no. */
  async change(change: Change, isConfirmed = false): Promise<boolean> {
    const outcome = await this.onWork(
      async (work) => {
        await this.endSearch(work);
        const context = work.context(this.chosenLanguage);
        const { value } = await work.bench.desk.ask({ ask: "change", change, isConfirmed }, context);
        if (value.kind === "done") {
          const before = this.view;
          work.push(value.state);
          await this.arrive(change.kind === "rearrange");
          this.tellOf(change, before);
        }
        return value;
      },
      // A move needs no reading, and is done before anyone could read that.
      change.kind === "move" ? null : "page-changing",
    );
    if (outcome?.kind === "asks") {
      return (await this.turns.confirm(outcome.text, outcome.yes)) && this.change(change, true);
    }
    return outcome !== undefined;
  }

  travel(direction: "undo" | "redo"): void {
    this.onWork((work) => {
      work.travel(direction);
      return this.arrive();
    });
  }

  stop(): void {
    this.onWork((work) => this.endSearch(work));
  }

  /** Shows the step that the history has come to, and solves on from it if that is wanted. */
  async arrive(isRepair = false): Promise<void> {
    const wasPending = this.view?.contents.review.isPending;
    this.hand = null;
    await this.refresh();
    const review = this.view?.contents.review;
    // Once the last thing is answered, staff go on to the board by themselves.
    if (review && (!review.isUsable || review.isPending !== wasPending)) {
      this.isReviewing = review.isPending && (this.isReviewing || !this.board);
    }
    this.keep();
    this.solve(isRepair);
  }

  /** A repair that moves nobody changes nothing on the board, so that is said. */
  solve(isRepair = false): void {
    const { work, turns } = this;
    if (!work || !this.view?.isToSolve) {
      return;
    }
    const ended = work.solve(this.chosenLanguage);
    const search = work.search;
    const isRunning = () => this.work?.search === search;
    const showProgress = async (): Promise<void> => {
      await turns.take(async () => isRunning() && work.takeFound() && (await this.refresh()));
      if (isRunning()) {
        setTimeout(showProgress, REFRESH_MS);
      }
    };
    const finish = (error?: unknown) =>
      turns.take(async () => {
        if (isRunning()) {
          await this.endSearch(work);
          if (error) {
            turns.fail(error, "search-cut-short");
          } else if (isRepair && this.board?.moved.length === 0) {
            turns.tell(this.word("page-no-moves"));
          }
        }
      });
    setTimeout(showProgress, REFRESH_MS);
    ended.then(() => finish(), finish);
    this.onChange();
  }

  /** Keeps the best so far. */
  async endSearch(work: Work): Promise<void> {
    if (work.search) {
      work.endSearch();
      await this.refresh();
      this.keep();
    }
  }

  /** Newer files are not kept until staff have seen what they change. */
  keep(): void {
    if (this.work && !this.cabinet.newer) {
      const { history, unsent } = this.work;
      const steps = history.latest(STEPS_KEPT);
      this.keeper.keep({
        steps,
        unsent,
        language: this.chosenLanguage,
        isUnsaved: history.isUnsaved,
        keptAt: Date.now(),
      });
    }
  }

  /** With no work, it is the first screen. */
  show(work: Work | null): void {
    this.work?.close();
    this.work = work;
    this.clear();
  }

  /** Before files that have nothing to do with those on show. */
  clear(): void {
    this.view = this.board = this.hand = this.picked = null;
    this.look = { term: null, date: null };
    this.isReviewing = false;
  }

  onWork<T>(action: (work: Work) => Promise<T>, waitingFor: Wait | null = null): Promise<T | undefined> {
    return this.turns.act(async () => (this.work ? action(this.work) : undefined), waitingFor);
  }

  /** New hours may put a teacher in two rooms, which must not go by unseen. */
  private tellOf(change: Change, before: WholeView | null): void {
    const known = new Set(before?.notices.map(({ text }) => text));
    const fresh = this.view?.notices.filter(({ level, text }) => level === "warning" && !known.has(text)) ?? [];
    const warnings =
      change.kind === "edit" || change.kind === "add-class" ? fresh.slice(0, 2).map(({ text }) => text) : [];
    const deeds = this.isReviewing ? [] : (this.view?.deeds.slice(before?.deeds.length) ?? []);
    this.turns.tell([...deeds, ...warnings].join("\n"), warnings.length > 0 ? "warning" : "news");
  }

  private async refresh(): Promise<void> {
    if (this.work) {
      const view = await this.work.bench.view(this.work.context(this.chosenLanguage), this.look);
      this.view = view;
      this.board = view.board && boardOf(view.contents.timetable, view.board);
      await this.refreshPicked();
    }
  }

  private async refreshPicked(): Promise<void> {
    const { work, hand } = this;
    const reply =
      work && hand && (await work.bench.desk.ask({ ask: "picked", ...hand }, work.context(this.chosenLanguage)));
    this.picked = reply && hand === this.hand ? reply.value : null;
  }
}
