// What staff are working on: its history, the engines for its files, and the search that may be running on it.

import { Bench } from "./bench";
import type { Context } from "./engine";
import { History } from "./history";
import type { LanguageCode, State } from "./model";
import type { NamedBytes } from "./worker/messages";

export interface Step {
  files: NamedBytes[];
  state: State | null;
}

/** The present one first, and then those that undoing leads to. */
export type Steps = [Step, ...Step[]];

/** What staff typed for missing facts, and have not used yet. */
export interface Unsent {
  /** By the key of its line. */
  typed: Record<string, string>;
  /** The name and the seats of each room that the files do not have. */
  newRooms: [string, string][];
}

export const NOTHING_UNSENT: Unsent = { typed: {}, newRooms: [] };

export interface Search {
  startedAt: number;
  /** The best that it has found, until that is put into the history. */
  found: State | null;
}

export class Work {
  readonly history: History<Step>;
  bench: Bench;
  search: Search | null = null;

  constructor(
    private readonly module: WebAssembly.Module,
    [present, ...earlier]: Steps,
    public unsent: Unsent,
  ) {
    this.history = new History(present, earlier);
    this.bench = new Bench(module, present.files);
  }

  get names(): string[] {
    return this.bench.files.map((file) => file.name);
  }

  context(language: LanguageCode | null): Context {
    return { language, state: this.history.current.state };
  }

  /** With the bench that made the state, if that has other files. */
  push(state: State, bench = this.bench): void {
    this.history.push({ files: bench.files, state });
    this.turnTo(bench);
  }

  travel(direction: "undo" | "redo" | "retract"): void {
    this.endSearch();
    this.history[direction]();
    const { files } = this.history.current;
    this.turnTo(files === this.bench.files ? this.bench : new Bench(this.module, files));
  }

  /** It ends with the search, and fails only if that does. */
  async solve(language: LanguageCode | null): Promise<void> {
    const search: Search = { startedAt: performance.now(), found: null };
    const keep = (state: State): void => {
      search.found = state;
    };
    this.search = search;
    try {
      keep((await this.bench.solver.ask({ ask: "solve" }, this.context(language), keep)).value);
    } catch (error) {
      if (this.search === search) {
        throw error;
      }
    }
  }

  /** Says whether the search had found anything new. */
  takeFound(): boolean {
    const found = this.search?.found;
    if (this.search && found) {
      this.history.amend({ files: this.bench.files, state: found });
      this.search.found = null;
    }
    return Boolean(found);
  }

  /** Keeps the best so far. */
  endSearch(): void {
    this.takeFound();
    this.search = null;
    if (this.bench.solver.isBusy) {
      this.bench.solver.stop();
    }
  }

  close(): void {
    this.search = null;
    this.bench.close();
  }

  private turnTo(bench: Bench): void {
    if (bench !== this.bench) {
      this.close();
      this.bench = bench;
    }
  }
}
