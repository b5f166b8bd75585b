// Times the page on the real institute, campus and university, by the page's own clock, and prints a Markdown table.

import type { Page } from "playwright-core";
import { launch, real, realFolder, solved, visit } from "./browser";

const REPEATS = 5;
const MOVES = 3;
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

/** Picks meetings of the day on show, and moves each that has a free room. */
async function moveSome(page: Page, place: string, count: number): Promise<void> {
  const choice = page.locator(".entry.choice.free").first();
  for (let position = 0, moves = 0; moves < count; position++) {
    const meeting = page.locator(".meeting:not(.moved)").nth(position);
    note(`${place}: picking a meeting`, await timed(page, () => meeting.click(), "click", ".picked .entry"));
    if ((await choice.count()) > 0) {
      // The message comes in the same frame as the board.
      note(`${place}: moving it`, await timed(page, () => choice.click(), "click", ".toast", "Pinned|Fixada"));
      moves++;
    } else {
      await page.keyboard.press("Escape");
    }
    await page.locator(".picked").waitFor({ state: "detached" });
  }
}

async function stopSolving(page: Page): Promise<void> {
  await page.locator(".verdict .solving button").evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
  await solved(page);
}

const browser = await launch();
for (let repeat = 0; repeat < REPEATS; repeat++) {
  const { page } = await visit(browser);
  note("The institute: from the drop to its board", await drop(page, "icmc-2025-1.xlsx", ".verdict"));
  await solved(page);
  await moveSome(page, "The institute", MOVES);
  await page.close();

  const { page: campus } = await visit(browser);
  const fewest = `^${CAMPUS_FEWEST_UNPLACED}$`;
  note("The campus: from the drop to 42 unplaced", await drop(campus, "ist-alameda-1.xlsx", ".panel .alarm", fewest));
  note("The campus: a frame, scrolling while it solves", ...(await scroll(campus)));
  await stopSolving(campus);
  await moveSome(campus, "The campus", MOVES);
  await campus.close();
}

const { page: university } = await visit(browser);
await university.locator("input[type=file]").setInputFiles(realFolder("strangers/edinburgh"));
await solved(university);
await moveSome(university, "Edinburgh", REPEATS * MOVES);
await browser.close();

console.log("| Milliseconds | Median | 95% | Worst |\n| --- | ---: | ---: | ---: |");
for (const [what, all] of times) {
  const sorted = all.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))]?.toFixed(0);
  console.log(`| ${what} | ${at(0.5)} | ${at(0.95)} | ${at(1)} |`);
}
