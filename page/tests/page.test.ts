// The page as staff use it. All the data is made up.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { cost, download, ensala, launch, scratch, solved, visit } from "./browser";

const ROOMS = "Room,Seats\nA,20\nB,40\nC,60\nD,45";
const CLASSES = "Code,Students,Time 1\nsmall,18,Monday 08:00-10:00\nlarge,58,Monday 08:00-10:00";

const browser = await launch();
after(() => browser.close());

function onPage(name: string, steps: (page: Page) => Promise<void>): void {
  test(name, async () => {
    const { page, troubles } = await visit(browser);
    await steps(page);
    await page.close();
    assert.deepEqual(troubles, []);
  });
}

function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

async function choose(page: Page, ...tables: string[]): Promise<void> {
  const file = (text: string, index: number) => ({ name: `${index}.csv`, mimeType: "", buffer: Buffer.from(text) });
  await page.locator("input[type=file]").setInputFiles(tables.map(file));
}

function row(page: Page, room: string): Locator {
  return page.locator(`.room[aria-label^="${room},"]`);
}

/** With the mouse, pausing as a hand does, so that the rooms can show their answers. */
async function drag(page: Page, meeting: Locator, room: Locator): Promise<void> {
  await meeting.hover();
  await page.mouse.down();
  await meeting.hover({ position: { x: 3, y: 3 } });
  await page.locator(".picked .entry").first().waitFor();
  await room.locator(".room-name").hover();
  await room.locator(".room-name").hover({ position: { x: 30, y: 5 } });
  await page.mouse.up();
}

async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`),
    [],
  );
}

onPage("the sample is moved, refused, repaired, undone and downloaded", async (page) => {
  await button(page, "Try the sample").click();
  await solved(page);
  const best = await cost(page);

  const meeting = page.locator(".meeting", { hasText: "MAT0113-1" });
  await meeting.click();
  const choice = page.locator(".entry.choice").first();
  const promised = Number((await choice.locator(".price").innerText()).replace("−", "-").replace(",", ""));
  await choice.click();
  await page.locator(".meeting.moved[aria-label*=pinned]").waitFor();
  const byHand = await cost(page);
  assert.ok(Math.abs(byHand - best - promised) < 0.06);

  await drag(page, meeting, page.locator(".room.blocked, .room.misfit").first());
  assert.match(await page.locator(".toast.error").innerText(), /^Room /);
  assert.equal(await cost(page), byHand);

  await button(page, "Rearrange the rest").click();
  await page.locator(".verdict", { hasNotText: "by hand" }).waitFor();
  await solved(page);
  assert.ok((await cost(page)) <= byHand);
  const repaired = await download(page);

  await button(page, "Undo").click();
  await page.locator(".verdict", { hasText: "by hand" }).waitFor();
  assert.equal(await cost(page), byHand);

  for (const file of [repaired, await download(page)]) {
    assert.equal(ensala("check", file).broken, 0);
    const again = ensala(file);
    assert.deepEqual([again.moved, again.unplaced], [0, 0]);
  }
});

onPage("a meeting is dragged to a free room, and the move is undone and redone", async (page) => {
  await choose(page, ROOMS, CLASSES);
  await solved(page);
  await drag(page, row(page, "A").locator(".meeting"), row(page, "B"));
  await row(page, "B").locator(".meeting").waitFor();
  await page.keyboard.press("Control+z");
  await row(page, "A").locator(".meeting").waitFor();
  await button(page, "Redo").click();
  await row(page, "B").locator(".meeting").waitFor();
});

onPage("the keyboard alone moves a meeting, and stays with it", async (page) => {
  await choose(page, ROOMS, CLASSES);
  await solved(page);
  await page.getByRole("searchbox").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.locator(".entry.choice").first().waitFor();
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) {
    await page.keyboard.press(key);
  }
  await row(page, "B").locator(".meeting:focus").waitFor();
  await page.keyboard.press("ArrowDown");
  await row(page, "C").locator(".meeting:focus").waitFor();
});

onPage("a room is closed and the weights are changed", async (page) => {
  await choose(page, ROOMS, CLASSES);
  await solved(page);
  await button(page, "Close a room").click();
  await assertAccessible(page);
  await button(page, "Close it and rearrange").click();
  await row(page, "B").locator(".meeting.moved").waitFor();
  await solved(page);
  const before = await cost(page);
  await button(page, "Weights").click();
  await assertAccessible(page);
  await page.getByLabel("Weight of empty seats").fill("2");
  await button(page, "Apply with few moves").click();
  await page.locator("dialog").waitFor({ state: "detached" });
  await solved(page);
  assert.ok(Math.abs((await cost(page)) - 2 * before) < 1e-6);
  assert.ok(Math.abs(Number(ensala(await download(page), "--fresh").cost) - 2 * before) < 1e-3);
});

onPage("a class named with HTML tags shows as typed, and is found by a search", async (page) => {
  const name = "<img src=x onerror=alert(1)><b>a</b>";
  await choose(page, ROOMS, CLASSES.replace("small", name));
  await solved(page);
  await page.getByRole("searchbox").fill("<b>");
  await row(page, "C").waitFor({ state: "detached" });
  assert.equal(await page.locator(".meeting strong").textContent(), name);
  await page.locator(".entry.listed").click();
  assert.equal(await page.locator(".picked h2").textContent(), name);
  assert.equal(await page.locator("main img, main b").count(), 0);
});

onPage("a bad file gets the executable's message, and the page goes on", async (page) => {
  const path = join(scratch, "cut short.xlsx");
  writeFileSync(path, readFileSync("sample.xlsx").subarray(0, 3000));
  await page.locator("input[type=file]").setInputFiles(path);
  assert.equal((await page.locator(".toast.error").innerText()).trim(), ensala(path, "--lang", "en").error);
  await assertAccessible(page);
  await choose(page, ROOMS, CLASSES);
  await solved(page);
});

onPage("missing sizes lead to the workbook to complete, or to a corrected column", async (page) => {
  await choose(page, ROOMS, "Code,q1,q2,Time 1\na,18,50,Monday 08:00-10:00");
  assert.match(await download(page, button(page, "Download the workbook to complete")), /complete\.xlsx$/);
  await assertAccessible(page);
  await page.getByLabel("Read as: q2").selectOption("Students");
  await row(page, "C").locator(".meeting").waitFor();
});

onPage("leaving asks first only while a change is not downloaded", async (page) => {
  const asksFirst = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await choose(page, ROOMS, CLASSES);
  await solved(page);
  assert.equal(await asksFirst(), false);
  await drag(page, row(page, "A").locator(".meeting"), row(page, "B"));
  await row(page, "B").locator(".meeting").waitFor();
  assert.equal(await asksFirst(), true);
  await download(page);
  assert.equal(await asksFirst(), false);
});

onPage("the first screen and the board are accessible, in both languages", async (page) => {
  await assertAccessible(page);
  await button(page, "Português").click();
  await button(page, "Ver o exemplo").click();
  await solved(page);
  await button(page, "Baixar a planilha").waitFor();
  await assertAccessible(page);
  await page.locator(".meeting", { hasText: "MAT0113-1" }).click();
  await page.locator(".entry.choice").first().waitFor();
  await assertAccessible(page);
  await button(page, "Leitura").click();
  await assertAccessible(page);
});
