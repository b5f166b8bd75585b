// Puts the script, the styles and the compiled Rust into one file. `packaging/build-page` runs it.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

const MOST_BYTES = 8_000_000;

function bundle(entry: string, options: BuildOptions = {}): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ["chrome111", "firefox115", "safari16.4"],
    alias: { engine: "../target/page/engine.js" },
    loader: { ".xlsx": "binary", ".svg": "dataurl" },
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const script = bundle("src/main.tsx", { define: { WORKER_SOURCE: JSON.stringify(bundle("src/worker/main.ts")) } });
const style = bundle("src/style/all.css");
const engine = gzipSync(readFileSync("../target/page/engine_bg.wasm"), { level: 9 }).toString("base64");
const icon = readFileSync("../packaging/ensala.svg").toString("base64");
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
  `style-src ${hashOf(style)}`,
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
];

// The last paragraph shows until the script has started, so it cannot come from the catalogues.
const page = `<!doctype html>
<html lang="pt-BR">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ensala</title>
<link rel="icon" href="data:image/svg+xml;base64,${icon}">
<style>${style}</style>
</head>
<body>
<div id="app"></div>
<p id="not-started">Se esta frase não sumir, abra este arquivo em um navegador atual, com JavaScript.
<span lang="en">If this sentence stays, open this file in a current browser, with JavaScript.</span></p>
<script id="engine" type="application/gzip">${engine}</script>
<script>${script}</script>
</body>
</html>
`;

const size = Buffer.byteLength(page);
if (size > MOST_BYTES) {
  throw new Error(`The page has ${size} bytes, and may have ${MOST_BYTES}.`);
}
writeFileSync("../target/ensala.html", page);
console.log(`target/ensala.html: ${(size / 1e6).toFixed(1)} MB`);
