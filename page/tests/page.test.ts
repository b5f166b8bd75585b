// The page as staff use it. All the data is made up.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { cost, download, ensala, launch, scratch, solved, visit } from "./browser";
import {
  assertAccessible,
  assertNothingMoves,
  assertUnclipped,
  button,
  drag,
  drop,
  give,
  pasteInto,
  row,
} from "./clerk";

const ROOMS = "Room,Seats\nA,20\nB,40\nC,60\nD,45";
const CLASSES = "Code,Students,Time 1\nsmall,18,Monday 08:00-10:00\nlarge,58,Monday 08:00-10:00";
const GRID = `Room 101,Monday,Tuesday,Wednesday
08:00-10:00,MAT101,PHY101,MAT101
10:00-12:00,CHE101,,PHY101
14:00-16:00,BIO101,CHE101,
16:00-18:00,,BIO101,ART101

Room 102,Monday,Tuesday,Wednesday
08:00-10:00,MAT102,PHY102,MAT102
10:00-12:00,CHE102,,PHY102
14:00-16:00,BIO102,CHE102,
16:00-18:00,,BIO102,ART102`;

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

async function open(page: Page, classes = CLASSES): Promise<void> {
  await give(page, { "rooms.csv": ROOMS, "classes.csv": classes });
  await solved(page);
}

function inRoom(page: Page, room: string, name: string): Promise<void> {
  return row(page, room).locator(".meeting", { hasText: name }).waitFor();
}

async function pick(page: Page, name: string): Promise<void> {
  await page.locator(".meeting, .entry.listed", { hasText: name }).first().click();
  await page.locator(".picked .entry").first().waitFor();
}

async function moveSmallToB(page: Page): Promise<void> {
  await drag(page, row(page, "A").locator(".meeting"), row(page, "B"));
  await inRoom(page, "B", "small");
}

function kept(page: Page): Promise<void> {
  return page.locator(".kept[aria-busy=false]").waitFor();
}

function asksBeforeLeaving(page: Page): Promise<boolean> {
  return page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

onPage("the sample is moved, repaired, undone and downloaded", async (page) => {
  await button(page, "Try the sample").click();
  await solved(page);
  const best = await cost(page);

  const meeting = page.locator(".meeting", { hasText: "MAT0113-1" });
  await meeting.click();
  await page.locator(".entry.choice").first().click();
  await page.locator(".meeting.moved[aria-label*=pinned]").waitFor();
  const byHand = await cost(page);
  assert.ok(byHand >= best);

  await drag(page, meeting, page.locator(".room.nearest").first());
  assert.match(await page.locator("dialog .question").innerText(), /^Room /);
  await button(page, "Leave it as it is").click();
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

onPage("the keyboard alone moves a meeting, and stays with it through undoing", async (page) => {
  await open(page);
  await page.getByRole("searchbox").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.locator(".entry.choice").first().waitFor();
  for (let presses = 0; presses < 9 && (await page.locator(".entry.choice:focus").count()) === 0; presses++) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await row(page, "B").locator(".meeting:focus").waitFor();
  await page.keyboard.press("Control+z");
  await row(page, "A").locator(".meeting:focus").waitFor();
  await page.keyboard.press("ArrowDown");
  await row(page, "C").locator(".meeting:focus").waitFor();
  await button(page, "Redo").press("Enter");
  await inRoom(page, "B", "small");
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Redo");
});

onPage("a class named with HTML tags shows as typed, and is found by a search", async (page) => {
  const name = "<img src=x onerror=alert(1)><b>a</b>";
  await open(page, CLASSES.replace("small", name));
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
  await open(page);
});

onPage("two files in turn add up, and each can be removed", async (page) => {
  await give(page, { "classes.csv": CLASSES });
  await page.locator(".review .notice.error").waitFor();
  await assertAccessible(page);
  await drop(page, "rooms.csv", ROOMS);
  await solved(page);
  await inRoom(page, "C", "large");
  await assertNothingMoves(page);
  await page.locator(".files").click();
  await assertAccessible(page);
  await button(page, "Remove: rooms.csv").click();
  await button(page, "Go on anyway").click();
  await page.locator(".review .notice.error").waitFor();
  await button(page, "Undo").click();
  await inRoom(page, "C", "large");
});

onPage("a question is answered beside its rows", async (page) => {
  const twins = "Module,Section,Students,Day,Start,End\nMA1,A,25,Mon,9,10\nMA1,A,30,Mon,9,10\nMA2,A,10,Tue,9,10";
  await give(page, { "rooms.csv": ROOMS, "classes.csv": twins });
  await page.locator("tr.lit").first().waitFor();
  assert.deepEqual(await page.locator("tr.lit th").allTextContents(), ["2", "3"]);
  await assertAccessible(page);
  await page.locator(".option", { hasText: "One class" }).click();
  await inRoom(page, "B", "MA1-A");
  const again = await assertNothingMoves(page);
  assert.deepEqual([again.meetings, again.questions], [2, []]);
});

onPage("a grid is kept as it is", async (page) => {
  await give(page, { "grid.csv": GRID });
  await page.locator(".line input").first().fill("50");
  await button(page, "Keep today's rooms").click();
  await page.locator(".deeds li").nth(1).waitFor();
  await page.locator(".room[aria-label*='50 seats']").waitFor();
  await solved(page);
  await page.locator(".room[aria-label*='102'] .meeting", { hasText: "CHE102" }).waitFor();
  assert.equal((await assertNothingMoves(page)).meetings, 18);
});

onPage("missing seats and sizes are pasted and typed, and outlive a reload", async (page) => {
  await give(page, { "classes.csv": "Code,Time 1,Current room\na,Monday 08:00-10:00,B\nb,Monday 08:00-10:00,A" });
  await pasteInto(page.locator(".line input").first(), "Room\tSeats\r\nb\t40\r\nA\t20\r\nHall\t90\r\n");
  await page.getByRole("textbox", { name: "a", exact: true }).fill("15");
  await page.keyboard.press("Enter");
  await page.keyboard.type("80");
  await kept(page);
  await page.reload();
  await button(page, "Continue").click();
  await page.getByRole("textbox", { name: "b", exact: true }).focus();
  await assertAccessible(page);
  await page.keyboard.press("Enter");
  await inRoom(page, "Hall", "b");
  await inRoom(page, "A", "a");
  await assertNothingMoves(page);
});

onPage("a misread column is corrected over the sheet, or the workbook to complete is downloaded", async (page) => {
  await give(page, { "rooms.csv": ROOMS, "classes.csv": "Code,q1,q2,Time 1\na,18,50,Monday 08:00-10:00" });
  assert.match(await download(page, button(page, "Download the workbook to complete")), /complete\.xlsx$/);
  await button(page, "Ignore: q2").click();
  await page.getByLabel("Read as: q2").selectOption("Students");
  await inRoom(page, "C", "a");
});

onPage("a size is edited, a class is added and cancelled, and all of it is listed", async (page) => {
  await open(page);
  await pick(page, "small");
  await button(page, "Edit").click();
  await page.getByRole("textbox", { name: "Students" }).fill("many");
  await page.keyboard.press("Enter");
  await page.locator("dialog .notice.error").waitFor();
  await assertAccessible(page);
  await page.getByRole("textbox", { name: "Students" }).fill("42");
  await page.keyboard.press("Enter");
  await inRoom(page, "D", "42/45");
  await solved(page);
  await assertNothingMoves(page);

  await button(page, "New class").click();
  await page.getByRole("textbox", { name: "Code" }).fill("new");
  await page.getByRole("textbox", { name: "Students" }).fill("30");
  await assertAccessible(page);
  await button(page, "Add it and find a room").click();
  await inRoom(page, "B", "new");
  await pick(page, "large");
  await button(page, "Edit").click();
  await button(page, "Cancel the class").click();
  await row(page, "C").locator(".meeting").waitFor({ state: "detached" });
  assert.equal(await page.locator(".deeds li").count(), 3);
  assert.equal((await assertNothingMoves(page)).meetings, 2);
});

onPage("a suggestion is applied", async (page) => {
  await open(page, `${CLASSES}\nrival,57,Monday 08:00-10:00`);
  await pick(page, "rival");
  await assertAccessible(page);
  await page.locator(".way", { hasText: "Tuesday" }).click();
  await page.locator(".verdict.whole").waitFor();
  assert.equal((await assertNothingMoves(page)).unplaced, 0);
});

onPage("a drag that takes another's room asks first, and an overfilled room shows in the banner", async (page) => {
  await open(page);
  await drag(page, row(page, "C").locator(".meeting"), row(page, "A"));
  assert.match(await page.locator("dialog .question").innerText(), /20 seats for 58.*small would have to leave/);
  await assertAccessible(page);
  await button(page, "Use it anyway").click();
  await inRoom(page, "B", "small");
  await page.locator(".verdict.strained", { hasText: "20 seats for 58 students" }).waitFor();
});

onPage("an event is booked in a free room", async (page) => {
  await open(page);
  await button(page, "Free room").click();
  await page.getByLabel("People").fill("41");
  await page.keyboard.press("Enter");
  await page.getByLabel("Name of the event").fill("Talk");
  assert.deepEqual(await page.locator(".free-rooms strong").allTextContents(), ["D"]);
  await assertAccessible(page);
  await button(page, "Book").click();
  await row(page, "D").locator(".visit", { hasText: "Talk" }).waitFor();
  await assertNothingMoves(page);
  await page.locator(".panel button", { hasText: "Dates" }).click();
  await assertAccessible(page);
  await button(page, "Cancel").click();
  await page.locator(".visit").waitFor({ state: "detached" });
});

onPage("closing a room releases its pin, and the seats and the weights are changed", async (page) => {
  await open(page);
  await moveSmallToB(page);
  await row(page, "B").locator(".room-name").click();
  await button(page, "Closures").click();
  await assertAccessible(page);
  await button(page, "Close the room").click();
  await button(page, "Unpin and close the room").click();
  await page.locator(".week-entry.closure").first().waitFor();
  await page.getByLabel("Whose week").selectOption("A");
  await page.locator(".week-entry", { hasText: "small" }).waitFor();
  await assertAccessible(page);
  await button(page, "Change the seats").click();
  await page.getByRole("textbox", { name: "Seats" }).fill("10");
  await page.keyboard.press("Enter");
  await page.locator(".week-entry").waitFor({ state: "detached" });
  await page.locator(".verdict.whole").waitFor();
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

onPage("a newer export shows what it changes before it is applied", async (page) => {
  await open(page);
  for (const [answer, room] of [
    ["Leave it as it is", "A"],
    ["Apply", "B"],
  ] as const) {
    await drop(page, "classes.csv", CLASSES.replace("18", "35"));
    await page.locator("dialog td", { hasText: "From 18 to 35 students" }).waitFor();
    await assertAccessible(page);
    await button(page, answer).click();
    await page.locator("dialog").waitFor({ state: "detached" });
    await inRoom(page, room, "small");
  }
  await assertNothingMoves(page);
  await button(page, "Undo").click();
  await inRoom(page, "A", "small");
});

onPage("a reload is continued, until the work is forgotten", async (page) => {
  await open(page);
  await moveSmallToB(page);
  await kept(page);
  assert.equal(await asksBeforeLeaving(page), false);
  await page.reload();
  await button(page, "Continue").waitFor();
  await assertAccessible(page);
  await button(page, "Continue").click();
  await inRoom(page, "B", "small");
  assert.equal(await page.locator(".deeds li").count(), 1);
  await assertNothingMoves(page);
  await button(page, "Undo").click();
  await inRoom(page, "A", "small");
  await page.locator(".kept").click();
  await button(page, "Forget it").click();
  await page.locator("dialog", { hasText: "not kept" }).waitFor();
  await page.reload();
  await page.locator(".start[aria-busy=false]").waitFor();
  assert.equal(await button(page, "Continue").count(), 0);
});

onPage("a tab whose work another has written over no longer says that it is kept", async (page) => {
  await open(page);
  await moveSmallToB(page);
  await kept(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await button(other, "Continue").click();
  await page.locator(".kept").waitFor({ state: "detached" });
  assert.equal(await asksBeforeLeaving(page), true);
  await other.close();
});

onPage("the page's own download is opened in place of its files, and nothing joins the sample", async (page) => {
  await button(page, "Try the sample").click();
  await solved(page);
  await page.locator(".files").click();
  await open(page);
  await page.locator(".verdict", { hasText: "All 2 meetings" }).waitFor();
  const result = await download(page);
  await page.locator(".files").click();
  await page.getByLabel("Add a file").setInputFiles(result);
  await button(page, "Open it by itself").click();
  await page.locator(".files", { hasText: "allocation.xlsx" }).waitFor();
  await page.locator(".verdict", { hasText: "All 2 meetings" }).waitFor();
});

onPage("an edit that puts a teacher in two rooms says so", async (page) => {
  await open(
    page,
    "Code,Students,Teacher,Time 1\na,18,Teacher 1,Monday 08:00-10:00\nb,38,Teacher 1,Monday 10:00-12:00",
  );
  await pick(page, "38/40");
  await button(page, "Edit").click();
  await page.getByLabel("Start").fill("09:00");
  await button(page, "Save").click();
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.locator(".toast.error", { hasText: "Teacher 1" }).waitFor();
});

onPage("where storage is refused, leaving asks first while a change is not downloaded", async (page) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("refused", "SecurityError");
    };
  });
  await page.reload();
  await open(page);
  assert.equal(await asksBeforeLeaving(page), false);
  await moveSmallToB(page);
  assert.deepEqual([await asksBeforeLeaving(page), await page.locator(".kept").count()], [true, 0]);
  await download(page);
  assert.equal(await asksBeforeLeaving(page), false);
});

onPage("a week prints alone, on one sheet of A4", async (page) => {
  await button(page, "Try the sample").click();
  await solved(page);
  await button(page, "Week").click();
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  assert.deepEqual(pdf.match(/(?<=MediaBox \[0 0 )\d+/g), ["841"]);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(".bar:visible, .verdict:visible, .side:visible").count(), 0);
});

// The second is a screen of 1366 by 768 at 125%.
for (const size of [
  { width: 768, height: 1024 },
  { width: 1093, height: 510 },
]) {
  onPage(`every view is accessible and unclipped, in Portuguese, at ${size.width} pixels`, async (page) => {
    const check = async (selector: string): Promise<void> => {
      await page.locator(selector).first().waitFor();
      await assertUnclipped(page);
      await assertAccessible(page);
    };
    await page.setViewportSize(size);
    await button(page, "Português").click();
    await check(".start");
    await button(page, "Ver o exemplo").click();
    await solved(page);
    await check(".grid");
    await pick(page, "MAT0113-1");
    await check(".picked");
    for (const name of ["Editar", "Sala livre", "Nova turma", "Bloqueios", "Pesos"]) {
      await button(page, name).click();
      await check("dialog");
      await page.keyboard.press("Escape");
    }
    for (const [name, selector] of Object.entries({ Semana: ".week", Planejamento: ".chart", Leitura: ".sheet" })) {
      await button(page, name).click();
      await check(selector);
    }
  });
}
