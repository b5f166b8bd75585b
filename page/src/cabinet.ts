// Which files are open: the first ones, more of them, fewer, newer ones, or those that the browser kept.

import { Bench } from "./bench";
import { Engine, Refusal } from "./engine";
import { isSample, load, sampleFile } from "./files";
import type { Change } from "./model";
import type { Office } from "./office";
import { NOTHING_UNSENT, type Steps, type Unsent, Work } from "./work";
import type { NamedBytes } from "./worker/messages";

export class Cabinet {
  /** The board shows what these would make of it, until staff take them or leave them. */
  newer: NamedBytes[] | null = null;

  constructor(
    private readonly office: Office,
    private readonly module: WebAssembly.Module,
  ) {}

  /** On the board they are taken for a newer edition, as is a file that is open already. Before it, they add up. */
  give(files: File[]): Promise<void> {
    const { office } = this;
    const isKnown = files.some((file) => office.work?.names.includes(file.name));
    const areNewer = office.board && (!office.isReviewing || isKnown);
    return this.receive(files, (files) => (areNewer ? this.tryNewer(files) : this.refile(files, [])));
  }

  add(files: File[]): Promise<void> {
    return this.receive(files, (files) => this.refile(files, []));
  }

  async remove(name: string): Promise<void> {
    await (this.office.work?.names.length === 1 ? this.close() : this.refile([], [name]));
  }

  /** It has one language, which would otherwise become the page's. */
  openSample(): void {
    this.office.chosenLanguage = this.office.language;
    this.open([sampleFile(this.office.word("page-sample-file"))]);
  }

  continueKept(): void {
    const { kept } = this.office.keeper;
    if (kept) {
      this.office.chosenLanguage ??= kept.language;
      this.begin(kept.steps, kept.isUnsaved, kept.unsent);
    }
  }

  /** It asks first where the browser has the only copy. */
  async forgetKept(): Promise<void> {
    const { office } = this;
    const wouldLose = !office.work && office.keeper.kept?.isUnsaved;
    if (!wouldLose || (await this.mayLose("page-leave"))) {
      office.keeper.forget();
    }
  }

  /** Back to the first screen. */
  async close(): Promise<void> {
    const { office } = this;
    if (!office.isAtRisk || (await this.mayLose("page-leave"))) {
      await office.turns.act(async () => office.show(null));
    }
  }

  takeNewer(): void {
    this.newer = null;
    this.office.keep();
    this.office.review(this.office.view?.contents.review.isUsable === false);
  }

  /** `instead` opens them as they are: beside the earlier files, or in their place. */
  async leaveNewer(instead?: "add" | "open"): Promise<void> {
    const { office, newer } = this;
    await office.onWork(async (work) => {
      if (this.newer) {
        this.newer = null;
        work.travel("retract");
        await office.arrive();
        office.isReviewing = false;
      }
    }, "page-reading");
    if (instead && newer) {
      await (instead === "add" ? this.refile(newer, []) : this.replace(newer));
    }
  }

  private mayLose(warning: string): Promise<boolean> {
    return this.office.turns.confirm(this.office.word(warning), this.office.word("page-go-on"));
  }

  /** `join` is for files that can join the open ones. Nothing joins the sample, and no result joins its own files. */
  private async receive(files: File[], join: (files: NamedBytes[]) => Promise<void>): Promise<void> {
    const { office } = this;
    const unreadable = () => Promise.reject(new Refusal(office.word("page-unreadable")));
    const loaded = this.newer ? [] : await office.turns.act(() => load(files).catch(unreadable));
    if (!loaded?.length) {
      return;
    } else if (!office.work) {
      await this.open(loaded);
    } else if (office.work.bench.files.some(isSample)) {
      await this.replace(loaded);
    } else if (!(await office.turns.act(() => this.hasResult(loaded), "page-reading"))) {
      await join(loaded);
    } else if (await office.turns.confirm(office.word("page-is-result"), office.word("page-open-instead"))) {
      await this.replace(loaded);
    }
  }

  private async hasResult(files: NamedBytes[]): Promise<boolean> {
    const engine = new Engine(this.module, files);
    const reply = await engine.ask({ ask: "has-result" }, { language: null, state: null }).finally(() => engine.stop());
    return reply.value;
  }

  private async replace(files: NamedBytes[]): Promise<void> {
    const { office } = this;
    await office.onWork(async (work) => {
      await this.changeFiles(work, files, { kind: "replace", added: files.map((file) => file.name) });
      office.clear();
      await office.arrive();
    }, "page-reading");
  }

  /** The browser keeps one piece of work, so this one takes the place of the last. */
  private async open(files: NamedBytes[]): Promise<void> {
    const { office } = this;
    const wouldLose = office.keeper.kept?.isUnsaved;
    if (!wouldLose || (await this.mayLose("page-replace-kept"))) {
      await this.begin([{ files, state: null }], false, NOTHING_UNSENT);
    }
  }

  private async begin(steps: Steps, isUnsaved: boolean, unsent: Unsent): Promise<void> {
    const { office } = this;
    await office.turns.act(async () => {
      const work = new Work(this.module, steps, unsent);
      if (!isUnsaved) {
        work.history.markSaved();
      }
      office.show(work);
      office.keeper.isOff = false;
      await office.arrive().catch((error) => {
        office.show(null);
        throw error;
      });
    }, "page-reading");
  }

  /** A file takes the place of an earlier one of its name. */
  private async refile(added: NamedBytes[], removed: string[]): Promise<void> {
    const names = added.map((file) => file.name);
    const gone = this.office.work?.names.filter((name) => removed.includes(name) || names.includes(name)) ?? [];
    const hasChanges = Boolean(this.office.view?.deeds.length);
    if (gone.length > 0 && hasChanges && !(await this.mayLose("page-file-goes"))) {
      return;
    }
    await this.office.onWork(async (work) => {
      const files = [...work.bench.files.filter((file) => !gone.includes(file.name)), ...added];
      await this.changeFiles(work, files, { kind: "refile", added: names, removed: gone });
      await this.office.arrive();
    }, "page-reading");
  }

  /** As with the executable, they are typed into the result of the work so far. */
  private async tryNewer(newer: NamedBytes[]): Promise<void> {
    const { office } = this;
    await office.onWork(async (work) => {
      await office.endSearch(work);
      const { value, bytes } = await work.bench.desk.ask({ ask: "download" }, work.context(office.chosenLanguage));
      const added = newer.map((file) => file.name);
      const name = added.includes(value.name) ? `_${value.name}` : value.name;
      await this.changeFiles(work, [{ name, bytes }, ...newer], { kind: "update", added });
      this.newer = newer;
      await office.arrive();
    }, "page-reading");
  }

  /** What was open stays so, unless the other files can be read. */
  private async changeFiles(work: Work, files: NamedBytes[], change: Change): Promise<void> {
    await this.office.endSearch(work);
    const bench = new Bench(this.module, files);
    try {
      const context = work.context(this.office.chosenLanguage);
      const { value } = await bench.desk.ask({ ask: "change", change, isConfirmed: true }, context);
      if (value.kind === "done") {
        work.push(value.state, bench);
      }
    } finally {
      if (work.bench !== bench) {
        bench.close();
      }
    }
  }
}
