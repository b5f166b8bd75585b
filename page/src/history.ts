// Undo and redo.

interface Step<T> {
  value: T;
}

export class History<T> {
  private readonly done: Step<T>[];
  private undone: Step<T>[] = [];
  private now: Step<T>;
  /** The steps that staff have in a file. */
  private readonly saved = new Set<Step<T>>();

  /** The `earlier` ones go backwards in time. */
  constructor(value: T, earlier: T[]) {
    this.now = { value };
    this.done = earlier.toReversed().map((value) => ({ value }));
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
    return !this.saved.has(this.now);
  }

  /** The present one, and up to this many before it, backwards in time. */
  latest(count: number): [T, ...T[]] {
    return [
      this.current,
      ...this.done
        .slice(-count)
        .map(({ value }) => value)
        .reverse(),
    ];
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

  /** Undoes the last step for good. */
  retract(): void {
    this.shift(this.done, []);
  }

  markSaved(): void {
    this.saved.add(this.now);
  }

  private shift(from: Step<T>[], to: Step<T>[]): void {
    const step = from.pop();
    if (step) {
      to.push(this.now);
      this.now = step;
    }
  }
}
