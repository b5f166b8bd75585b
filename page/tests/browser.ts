// Opens the built page from disk in Chromium, and runs the executable beside it.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";

const ADDRESS = pathToFileURL(resolve("../target/ensala.html")).href;
const PROGRAM = resolve("../target/release/ensala");

export const scratch = mkdtempSync(join(tmpdir(), "ensala-page-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export interface Visit {
  page: Page;
  /** Requests, console errors and uncaught exceptions. There should be none. */
  troubles: string[];
}

/** The one that `CHROMIUM` names, or the one on the path. */
export function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: ["--disable-gpu"] });
}

export async function visit(browser: Browser, locale = "en-GB"): Promise<Visit> {
  const page = await (await browser.newContext({ locale, viewport: { width: 1366, height: 768 } })).newPage();
  const troubles: string[] = [];
  const isOwn = (address: string) => address === ADDRESS || /^(blob|data):/.test(address);
  page.on("request", (request) => isOwn(request.url()) || troubles.push(request.url()));
  page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
  page.on("pageerror", (error) => troubles.push(error.message));
  await page.goto(ADDRESS);
  await page.locator(".start").waitFor();
  return { page, troubles };
}

/** Until there is a board, and no search is running. Any questions before it are left open. */
export async function solved(page: Page): Promise<void> {
  const toBoard = page.getByRole("button", { name: /Go to the board|Ir para o quadro/ });
  await page.locator(".verdict").or(toBoard).waitFor({ timeout: 120_000 });
  await toBoard.evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
  await page.locator(".verdict:not(:has(.solving))").waitFor({ timeout: 120_000 });
}

export async function cost(page: Page): Promise<number> {
  return Number(await page.locator(".verdict").getAttribute("data-cost"));
}

/** Gives the path of the saved file. */
export async function download(page: Page, button = page.locator(".bar > button.primary")): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const path = join(mkdtempSync(join(scratch, "download-")), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** The JSON that a command prints last. */
export function run(command: string, ...args: string[]): Record<string, unknown> {
  const { stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1e8 });
  if (!stdout) {
    throw error ?? new Error(stderr);
  }
  return JSON.parse(stdout);
}

export function ensala(...args: string[]): Record<string, unknown> {
  return run(PROGRAM, ...args, "--json", "-o", join(scratch, "result.xlsx"));
}

/** A real workbook. They are not in the repository. */
export function real(name: string): string {
  return resolve(process.env.ENSALA_DATA ?? "../../shared/data", name);
}

/** Those of one office. */
export function realFolder(name: string): string[] {
  return readdirSync(real(name)).map((file) => join(real(name), file));
}
