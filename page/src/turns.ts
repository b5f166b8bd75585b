// Actions take turns, so each sees what the last one left. What comes of them is a message, or a question for staff.

import { Refusal } from "./engine";

export interface Message {
  /** News goes away by itself. A refusal goes with the dialog that caused it. */
  kind: "news" | "warning" | "refusal";
  text: string;
}

export interface Confirmation {
  text: string;
  yes: string;
  answer: (isConfirmed: boolean) => void;
}

/** The id of the words for it. */
export type Wait = "page-reading" | "page-saving" | "page-changing";

export class Turns {
  message: Message | null = null;
  waitingFor: Wait | null = null;
  confirmation: Confirmation | null = null;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly word: (id: string) => string,
    private readonly onChange: () => void,
  ) {}

  /** Something that staff did, which ends the last message. */
  act<T>(action: () => Promise<T>, waitingFor: Wait | null = null): Promise<T | undefined> {
    return this.take(() => {
      this.message = null;
      this.waitingFor = waitingFor;
      if (waitingFor) {
        this.onChange();
      }
      return action();
    });
  }

  /** It gives nothing if the action fails, and the message then says why. */
  take<T>(action: () => Promise<T>): Promise<T | undefined> {
    const result = this.last.then(async () => {
      try {
        return await action();
      } catch (error) {
        this.fail(error, "page-crashed");
        return undefined;
      } finally {
        this.waitingFor = null;
        this.onChange();
      }
    });
    this.last = result;
    return result;
  }

  confirm(text: string, yes: string): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (isConfirmed: boolean): void => {
        this.confirmation = null;
        this.onChange();
        resolve(isConfirmed);
      };
      this.confirmation = { text, yes, answer };
      this.onChange();
    });
  }

  tell(text: string, kind: Message["kind"] = "news"): void {
    this.message = text ? { kind, text } : null;
  }

  /** `otherwise` is the id of the words for a failure that Rust did not foresee. */
  fail(error: unknown, otherwise: string): void {
    this.tell(error instanceof Refusal ? error.message : `${this.word(otherwise)} (${error})`, "refusal");
  }

  dismiss(): void {
    this.message = null;
    this.onChange();
  }
}
