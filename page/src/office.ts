// What the page shows, and all that staff can do to it. Actions take turns, so each sees what the last one left.

import sample from "../sample.xlsx";
import { Engine, Refusal } from "./engine";
import { load, save } from "./files";
import type { Change, Choice, Hand, Language, View, Words } from "./model";
import { Workbook } from "./workbook";
import type { NamedBytes } from "./worker/messages";

/** How often the board shows the best so far. A quicker search shows only its end. */
const REFRESH_MS = 500;

export interface Message {
  isError: boolean;
  text: string;
}

export class Office {
  workbook: Workbook | null = null;
  view: View | null = null;
  hand: Hand | null = null;
  /** For the meeting in hand, one for each room. */
  choices: Choice[] = [];
  message: Message | null = null;
  /** The id of the words for what is being waited for. */
  waitingFor: "page-reading" | "page-saving" | null = null;
  onChange: () => void = () => {};
  private chosenLanguage: Language | null = null;
  private turn: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly module: WebAssembly.Module,
    private readonly lobby: Engine,
    private readonly catalogues: Record<Language, Words>,
  ) {}

  static async start(module: WebAssembly.Module): Promise<Office> {
    const lobby = new Engine(module, [{ name: "sample.xlsx", bytes: sample }]);
    const { value: catalogues } = await lobby.ask("words", { language: null, state: null });
    // Browsers compile each function at its first call. This gets the reader's done while staff look for their file.
    lobby.ask("view", { language: null, state: null }).catch(() => {});
    return new Office(module, lobby, catalogues);
  }

  /** As in the executable: the one that was chosen, or the files', or the system's. */
  get language(): Language {
    return this.chosenLanguage ?? this.view?.language ?? (navigator.language.startsWith("pt") ? "pt" : "en");
  }

  get isUnsaved(): boolean {
    return this.workbook?.history.isUnsaved ?? false;
  }

  word(id: string): string {
    return this.catalogues[this.language][id] ?? id;
  }

  speak(language: Language): void {
    this.chosenLanguage = language;
    this.act(() => this.refresh());
  }

  open(files: File[]): void {
    if (files.length > 0 && this.mayLeave()) {
      const unreadable = () => Promise.reject(new Refusal(this.word("page-unreadable")));
      this.act(async () => this.openBytes(await load(files).catch(unreadable)), "page-reading");
    }
  }

  /** It has one language, which would otherwise become the page's. */
  openSample(): void {
    this.chosenLanguage = this.language;
    this.act(() => this.openBytes([{ name: this.word("page-sample-file"), bytes: sample }]), "page-reading");
  }

  saveTemplate(): void {
    this.act(async () => {
      const { value: name, bytes } = await this.lobby.ask("template", { language: this.language, state: null });
      save({ name, bytes });
    });
  }

  download(): void {
    this.onWorkbook(async (workbook) => {
      workbook.endSearch();
      await this.refresh();
      const context = workbook.context(this.chosenLanguage);
      const { value: name, bytes, warnings } = await workbook.desk.ask("download", context);
      save({ name, bytes });
      workbook.history.markSaved();
      const done = `${this.word("page-downloaded")} ${name}`;
      this.message = { isError: warnings.length > 0, text: [done, ...warnings].join("\n") };
    }, "page-saving");
  }

  pick(hand: Hand | null): void {
    this.hand = hand;
    this.choices = [];
    this.act(() => this.refreshChoices());
  }

  /** It gives the reason if the change is refused, and then nothing has changed. */
  change(change: Change, done?: string): Promise<string | null> {
    return this.onWorkbook(async (workbook) => {
      if (workbook.search) {
        workbook.endSearch();
        await this.refresh();
      }
      const { value: state } = await workbook.desk.ask("change", { ...workbook.context(this.chosenLanguage), change });
      workbook.history.push(state);
      this.hand = null;
      await this.refresh();
      this.message = done ? { isError: false, text: this.word(done) } : null;
      if (state.goal !== null) {
        this.solve(change.kind !== "choose");
      }
    });
  }

  travel(direction: "undo" | "redo"): void {
    this.onWorkbook((workbook) => {
      workbook.endSearch();
      workbook.history[direction]();
      this.hand = null;
      return this.refresh();
    });
  }

  /** A repair that moves nobody changes nothing on the board, so that is said. */
  solve(isRepair = false): void {
    const workbook = this.workbook;
    if (!workbook || !this.view?.isUsable) {
      return;
    }
    const ended = workbook.solve(this.chosenLanguage);
    const search = workbook.search;
    const isRunning = () => this.workbook?.search === search;
    const showProgress = async (): Promise<void> => {
      await this.inTurn(async () => isRunning() && workbook.takeFound() && (await this.refresh()));
      if (isRunning()) {
        setTimeout(showProgress, REFRESH_MS);
      }
    };
    const finish = (error?: unknown) =>
      this.inTurn(async () => {
        if (isRunning()) {
          workbook.endSearch();
          await this.refresh();
          if (error) {
            this.message = this.failure(error, "search-cut-short");
          } else if (isRepair && this.view?.board?.meetings.every((meeting) => meeting.movedFrom === null)) {
            this.message = { isError: false, text: this.word("page-no-moves") };
          }
        }
      });
    setTimeout(showProgress, REFRESH_MS);
    ended.then(() => finish(), finish);
    this.onChange();
  }

  stop(): void {
    this.onWorkbook((workbook) => {
      workbook.endSearch();
      return this.refresh();
    });
  }

  dismiss(): void {
    this.message = null;
    this.onChange();
  }

  private mayLeave(): boolean {
    return !this.isUnsaved || confirm(this.word("page-leave"));
  }

  /** What was open stays so, unless the new files can be read. */
  private async openBytes(files: NamedBytes[]): Promise<void> {
    const workbook = new Workbook(this.module, files);
    try {
      this.view = (await workbook.desk.ask("view", workbook.context(this.chosenLanguage))).value;
    } catch (error) {
      workbook.close();
      throw error;
    }
    this.workbook?.close();
    this.workbook = workbook;
    this.hand = null;
    this.solve();
  }

  private async refresh(): Promise<void> {
    if (this.workbook) {
      this.view = (await this.workbook.desk.ask("view", this.workbook.context(this.chosenLanguage))).value;
      await this.refreshChoices();
    }
  }

  private async refreshChoices(): Promise<void> {
    const { workbook, hand } = this;
    const reply =
      workbook && hand && (await workbook.desk.ask("choices", { ...workbook.context(this.chosenLanguage), ...hand }));
    this.choices = reply && hand === this.hand ? reply.value : [];
  }

  private onWorkbook(
    action: (workbook: Workbook) => Promise<void>,
    waitingFor?: "page-saving",
  ): Promise<string | null> {
    return this.act(async () => this.workbook && action(this.workbook), waitingFor);
  }

  /** Something that staff did, which ends the last message. */
  private act(action: () => Promise<unknown>, waitingFor: Office["waitingFor"] = null): Promise<string | null> {
    return this.inTurn(async () => {
      this.message = null;
      this.waitingFor = waitingFor;
      if (waitingFor) {
        this.onChange();
      }
      await action();
    });
  }

  private inTurn(action: () => Promise<unknown>): Promise<string | null> {
    const result = this.turn.then(async () => {
      try {
        await action();
        return null;
      } catch (error) {
        this.message = this.failure(error, "page-crashed");
        return this.message.text;
      } finally {
        this.waitingFor = null;
        this.onChange();
      }
    });
    this.turn = result;
    return result;
  }

  private failure(error: unknown, otherwise: string): Message {
    return { isError: true, text: error instanceof Refusal ? error.message : `${this.word(otherwise)} (${error})` };
  }
}
