// What passes between the page and a worker.

export interface NamedBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export type ToWorker =
  { kind: "start"; module: WebAssembly.Module; files: NamedBytes[] } | { kind: "request"; json: string };

export type FromWorker =
  { kind: "progress"; json: string } | { kind: "reply"; json: string; bytes: Uint8Array<ArrayBuffer> };
