// The engines for one set of files.

import { type Context, Engine } from "./engine";
import type { Contents, Look, View } from "./model";
import type { NamedBytes } from "./worker/messages";

export type WholeView = View & { contents: Contents };

export class Bench {
  /** It answers at once, since whatever takes long has a worker of its own. */
  readonly desk: Engine;
  readonly solver: Engine;
  readonly planner: Engine;
  private contents: Contents | null = null;

  constructor(
    module: WebAssembly.Module,
    readonly files: NamedBytes[],
  ) {
    this.desk = new Engine(module, files);
    this.solver = new Engine(module, files);
    this.planner = new Engine(module, files);
  }

  /** Rust sends the contents only when they have changed. */
  async view(context: Context, look: Look): Promise<WholeView> {
    const { value: view } = await this.desk.ask({ ask: "view", look }, context);
    this.contents = view.contents ?? this.contents;
    if (!this.contents) {
      throw new Error("The first view has no contents.");
    }
    return { ...view, contents: this.contents };
  }

  close(): void {
    for (const engine of [this.desk, this.solver, this.planner]) {
      engine.stop();
    }
  }
}
