// One set of dropped files: its history, and the search that may be running on it.

import { type Context, Engine } from "./engine";
import { History } from "./history";
import type { Language, State } from "./model";
import type { NamedBytes } from "./worker/messages";

export interface Search {
  startedAt: number;
  /** The best that it has found, until that is put into the history. */
  found: State | null;
}

export class Workbook {
  readonly history = new History<State | null>(null);
  readonly names: string[];
  /** It answers at once, since the solver has a worker of its own. */
  readonly desk: Engine;
  private readonly solver: Engine;
  search: Search | null = null;

  constructor(module: WebAssembly.Module, files: NamedBytes[]) {
    this.names = files.map((file) => file.name);
    this.desk = new Engine(module, files);
    this.solver = new Engine(module, files);
  }

  context(language: Language | null): Context {
    return { language, state: this.history.current };
  }

  /** It ends with the search, and fails only if that does. */
  async solve(language: Language | null): Promise<void> {
    const search: Search = { startedAt: performance.now(), found: null };
    const keep = (state: State): void => {
      search.found = state;
    };
    this.search = search;
    try {
      keep((await this.solver.ask("solve", this.context(language), keep)).value);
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
      this.history.amend(found);
      this.search.found = null;
    }
    return Boolean(found);
  }

  /** Keeps the best so far. */
  endSearch(): void {
    this.takeFound();
    this.search = null;
    if (this.solver.isBusy) {
      this.solver.stop();
    }
  }

  close(): void {
    this.search = null;
    this.solver.stop();
    this.desk.stop();
  }
}
