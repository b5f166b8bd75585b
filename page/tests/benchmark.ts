// Times the page on the real institute and campus, by the page's own clock, and prints a Markdown table.

import type { Page } from "playwright-core";
import { launch, real, solved, visit } from "./browser";

const REPEATS = 5;
const SCROLL_MS = 4000;
const CAMPUS_FEWEST_UNPLACED = 42;

/** The milliseconds from the event that `act` causes until a frame that has the selector, with this text in it. */
async function timed(page: Page, act: () => Promise<void>, event: string, selector: string, text = "") {
  const watch = await page.evaluateHandle(
    (wanted) => ({
      done: new Promise<number>((resolve) => {
        const look = (start: number): void => {
          const isThere = document.querySelector(wanted.selector)?.textContent?.match(wanted.text);
          requestAnimationFrame(() => (isThere ? resolve(performance.now() - start) : look(start)));
        };
        addEventListener(wanted.event, () => look(performance.now()), { once: true, capture: true });
      }),
    }),
    { event, selector, text },
  );
  await act();
  return watch.evaluate(({ done }) => done);
}

function drop(page: Page, name: string, selector: string, text = ""): Promise<number> {
  return timed(page, () => page.locator("input[type=file]").setInputFiles(real(name)), "change", selector, text);
}

/** The time between frames, while the board scrolls down and up. */
function scroll(page: Page): Promise<number[]> {
  return page.locator(".grid").evaluate(async (grid, duration) => {
    const frames: number[] = [];
    const start = await new Promise<number>(requestAnimationFrame);
    for (let last = start; last < start + duration; ) {
      grid.scrollTop = (grid.scrollHeight - grid.clientHeight) * Math.sin((Math.PI * (last - start)) / duration);
      const now = await new Promise<number>(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
  }, SCROLL_MS);
}

const times = new Map<string, number[]>();
function note(what: string, ...milliseconds: number[]): void {
  times.set(what, [...(times.get(what) ?? []), ...milliseconds]);
}

const browser = await launch();
for (let repeat = 0; repeat < REPEATS; repeat++) {
  const { page } = await visit(browser);
  note("The institute: from the drop to its board", await drop(page, "icmc-2025-1.xlsx", ".verdict"));
  await solved(page);
  const [meeting, choice] = [page.locator(".meeting").nth(repeat), page.locator(".entry.choice").first()];
  note("Picking a meeting", await timed(page, () => meeting.click(), "click", ".entry.choice"));
  note("Moving it", await timed(page, () => choice.click(), "click", ".meeting.moved"));
  await page.close();

  const { page: campus } = await visit(browser);
  const fewest = `^${CAMPUS_FEWEST_UNPLACED}$`;
  note("The campus: from the drop to 42 unplaced", await drop(campus, "ist-alameda-1.xlsx", ".panel .alarm", fewest));
  note("A frame, scrolling while it solves", ...(await scroll(campus)));
  await campus.close();
}
await browser.close();

console.log("| Milliseconds | Median | 95% | Worst |\n| --- | ---: | ---: | ---: |");
for (const [what, all] of times) {
  const sorted = all.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))]?.toFixed(0);
  console.log(`| ${what} | ${at(0.5)} | ${at(0.95)} | ${at(1)} |`);
}
