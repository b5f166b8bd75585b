// A worker: the Rust engine, with one set of files. A panic ends up in the page's `onerror`.

import { Engine, initSync } from "engine";
import type { FromWorker, ToWorker } from "./messages";

let engine: Engine;

function send(message: FromWorker): void {
  self.postMessage(message);
}

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  if (data.kind === "start") {
    initSync({ module: data.module });
    engine = new Engine();
    for (const file of data.files) {
      engine.add(file.name, file.bytes);
    }
  } else {
    const json = engine.ask(data.json, (state) => send({ kind: "progress", json: state }));
    send({ kind: "reply", json, bytes: engine.bytes() });
  }
};
