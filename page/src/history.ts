// Undo and redo.

interface Step<T> {
  value: T;
}

export class History<T> {
  private readonly done: Step<T>[] = [];
  private undone: Step<T>[] = [];
  private now: Step<T>;
  private readonly first: Step<T>;
  private saved: Step<T> | null = null;

  constructor(value: T) {
    this.first = this.now = { value };
  }

  get current(): T {
    return this.now.value;
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  get isUnsaved(): boolean {
    return this.now !== this.first && this.now !== this.saved;
  }

  push(value: T): void {
    this.done.push(this.now);
    this.undone = [];
    this.now = { value };
  }

  /** A search goes on improving the step that started it. */
  amend(value: T): void {
    this.now.value = value;
  }

  undo(): void {
    this.shift(this.done, this.undone);
  }

  redo(): void {
    this.shift(this.undone, this.done);
  }

  markSaved(): void {
    this.saved = this.now;
  }

  private shift(from: Step<T>[], to: Step<T>[]): void {
    const step = from.pop();
    if (step) {
      to.push(this.now);
      this.now = step;
    }
  }
}
