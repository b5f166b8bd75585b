// The page's only way in and out: files that staff give it, and downloads.

import sample from "../sample.xlsx";
import type { NamedBytes } from "./worker/messages";

/** Rust refuses a file of far less. This only keeps a huge one from being loaded first. */
const MOST_BYTES = 150_000_000;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function sampleFile(name: string): NamedBytes {
  return { name, bytes: sample };
}

export function load(files: File[]): Promise<NamedBytes[]> {
  const bytesOf = async (file: File) => new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })));
}

export function save({ name, bytes }: NamedBytes): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: XLSX }));
  link.download = name;
  link.click();
  // The browser may first ask where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

/** By its bytes, which the browser may have kept. */
export function isSample({ bytes }: NamedBytes): boolean {
  return bytes.length === sample.length && bytes.every((byte, index) => byte === sample[index]);
}
