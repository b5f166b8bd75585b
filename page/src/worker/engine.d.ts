// What wasm-bindgen makes of `src/page/wasm.rs`.

declare module "engine" {
  export function initSync(options: { module: WebAssembly.Module }): unknown;

  export class Engine {
    add(name: string, bytes: Uint8Array): void;
    ask(request: string, report: (state: string) => void): string;
    bytes(): Uint8Array<ArrayBuffer>;
  }
}
