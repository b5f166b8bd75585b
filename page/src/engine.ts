// The Rust engine, in a worker of its own, so that the page never waits for it.

import type { Answer, LanguageCode, Question, Request, State } from "./model";
import type { FromWorker, NamedBytes, ToWorker } from "./worker/messages";

/** Rust said no, in a sentence for staff. */
export class Refusal extends Error {}

export interface Context {
  /** Only if staff chose one. Otherwise the files have their say. */
  language: LanguageCode | null;
  state: State | null;
}

export interface Reply<T> {
  value: T;
  /** Of the file that was asked for, if one was. */
  bytes: Uint8Array<ArrayBuffer>;
}

export type AnswerTo<Q extends Question> = Extract<Answer, { ask: Q["ask"] }>["value"];

interface Waiting {
  resolve: (reply: Reply<never>) => void;
  reject: (error: Error) => void;
  report?: (state: State) => void;
}

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** From the gzip in base64 that the page carries. */
export async function compile(packed: string): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    bytes[index] = text.charCodeAt(index);
  }
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

export class Engine {
  private worker: Worker | null = null;
  /** A worker answers in order. */
  private waiting: Waiting[] = [];

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly files: NamedBytes[],
  ) {}

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  ask<Q extends Question>(question: Q, context: Context, report?: (state: State) => void): Promise<Reply<AnswerTo<Q>>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject, report });
      this.send({ kind: "request", json: JSON.stringify({ ...context, question } satisfies Request) });
    });
  }

  /** At once, whatever it is doing. The next question starts a new worker. */
  stop(why = "stopped"): void {
    this.worker?.terminate();
    this.worker = null;
    for (const { reject } of this.waiting.splice(0)) {
      reject(new Error(why));
    }
  }

  private send(message: ToWorker): void {
    this.worker ??= this.start();
    this.worker.postMessage(message);
  }

  private start(): Worker {
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => worker === this.worker && this.receive(data);
    worker.onerror = (event) => this.stop(event.message);
    worker.postMessage({ kind: "start", module: this.module, files: this.files } satisfies ToWorker);
    return worker;
  }

  private receive(message: FromWorker): void {
    if (message.kind === "progress") {
      this.waiting[0]?.report?.(JSON.parse(message.json));
      return;
    }
    const answer: Answer = JSON.parse(message.json);
    const waiting = this.waiting.shift();
    if (answer.ask === "refused") {
      waiting?.reject(new Refusal(answer.value));
    } else {
      waiting?.resolve({ value: answer.value as never, bytes: message.bytes });
    }
  }
}
