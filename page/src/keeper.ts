// Keeps the work in this browser. Where that is refused, nothing else changes.

import type { LanguageCode } from "./model";
import type { Step, Steps, Unsent } from "./work";

/** Browsers store it, so it may only grow. */
export interface Kept {
  steps: Steps;
  unsent: Unsent;
  language: LanguageCode | null;
  isUnsaved: boolean;
  /** In milliseconds since 1970. */
  keptAt: number;
}

const DATABASE = "ensala";
const STORE = "work";
/** There is one record, so that two tabs can never mix their files and their states. */
const KEY = "last";

/** Tabs tell one another through this that they have written over the record. */
const LAST_WRITE = "ensala-last-write";

function announceWrite(): void {
  try {
    localStorage.setItem(LAST_WRITE, String(Math.random()));
  } catch {
    // The work is kept all the same.
  }
}

function opened(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function inStore<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const database = await opened();
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

export class Keeper {
  /** What the browser has, as far as this page knows. */
  kept: Kept | null = null;
  /** Staff had the open work forgotten, so it is not kept again. */
  isOff = false;
  /** The last that was to be written. */
  private wanted: Kept | null = null;
  private waiting = 0;
  private turn: Promise<void> = Promise.resolve();

  constructor(private readonly onChange: () => void) {
    const look = () =>
      this.inTurn(async () => (await inStore<Kept | undefined>("readonly", (store) => store.get(KEY))) ?? null);
    look();
    addEventListener("storage", ({ key }) => key === LAST_WRITE && look());
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  has(step: Step): boolean {
    return this.kept?.steps[0] === step;
  }

  /** At any step. */
  hasFiles(files: Step["files"]): boolean {
    return this.kept?.steps[0].files === files;
  }

  keep(kept: Kept): void {
    if (!this.isOff) {
      this.write(kept);
    }
  }

  forget(): void {
    this.isOff = true;
    this.write(null);
  }

  /** Each key that is typed asks for one, so one that another is waiting to write over is skipped. */
  private write(kept: Kept | null): void {
    this.wanted = kept;
    this.inTurn(async () => {
      if (kept && kept !== this.wanted) {
        return this.kept;
      }
      await (kept
        ? inStore("readwrite", (store) => store.put(kept, KEY))
        : inStore("readwrite", (store) => store.delete(KEY)));
      announceWrite();
      return kept;
    });
  }

  /** After a failure the browser still has what it had. */
  private inTurn(act: () => Promise<Kept | null>): void {
    this.waiting++;
    this.turn = this.turn.then(async () => {
      this.kept = await act().catch(() => this.kept);
      this.waiting--;
      this.onChange();
    });
  }
}
