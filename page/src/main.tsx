import { render } from "preact";
import { compile } from "./engine";
import { Office } from "./office";
import { App } from "./parts/App";

async function main(): Promise<void> {
  const office = await Office.start(await compile(document.getElementById("engine")?.textContent ?? ""));
  document.getElementById("not-started")?.remove();
  render(<App office={office} />, document.getElementById("app") ?? document.body);
}

main();
