// What a clerk does on the page, and what must then be true.

import assert from "node:assert/strict";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { download, ensala } from "./browser";

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

/** Each table is a file's name and its text. */
export async function give(page: Page, tables: Record<string, string>): Promise<void> {
  const files = Object.entries(tables).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) }));
  await page.locator("input[type=file]").last().setInputFiles(files);
}

/** Anywhere on the window. */
export function drop(page: Page, name: string, text: string): Promise<void> {
  return page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    { name, text },
  );
}

export function pasteInto(field: Locator, text: string): Promise<void> {
  return field.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export function row(page: Page, room: string): Locator {
  return page.locator(`.room[aria-label^="${room},"]`);
}

/** With the mouse, pausing as a hand does, so that the rooms can show their answers. */
export async function drag(page: Page, meeting: Locator, room: Locator): Promise<void> {
  await meeting.hover();
  await page.mouse.down();
  await meeting.hover({ position: { x: 3, y: 3 } });
  await page.locator(".picked .entry").first().waitFor();
  await room.locator(".room-name").hover();
  await room.locator(".room-name").hover({ position: { x: 30, y: 5 } });
  await page.mouse.up();
}

export async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`),
    [],
  );
}

/** No text or control lies outside the window, or is cut off by a part that does not scroll. */
export async function assertUnclipped(page: Page): Promise<void> {
  const clipped = await page.evaluate(() => {
    const scrollers = ".grid, .week-scroller, .cells";
    const all = [...document.querySelectorAll("button, input, select, h2, h3, p, .legend > span")];
    const isCut = (element: Element): boolean => {
      const { right, width } = element.getBoundingClientRect();
      const edge = (element.closest("dialog, .side, .tasks, .view") ?? document.body).getBoundingClientRect().right;
      return width > 1 && right > Math.min(edge, innerWidth) + 1;
    };
    return all.filter((element) => !element.closest(scrollers) && isCut(element)).map((element) => element.outerHTML);
  });
  assert.deepEqual(clipped, []);
}

/** Downloads the workbook, and gives what the executable says of it. */
export async function assertNothingMoves(page: Page): Promise<Record<string, unknown>> {
  const again = ensala(await download(page));
  assert.deepEqual([again.error, again.moved], [undefined, 0]);
  return again;
}
