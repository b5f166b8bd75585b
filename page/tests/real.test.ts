// On the real workbooks, the page must agree with the executable and with the independent referee.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { cost, download, ensala, launch, real, realFolder, run, solved, visit } from "./browser";
import { assertNothingMoves, button, pasteInto } from "./clerk";

const PROVEN = ["icmc-2025-1", "icmc-2025-1-true-enrolment", "icmc-with-graduate", "ist-taguspark-1"];

const browser = await launch();
after(() => browser.close());

function assertClose(found: unknown, wanted: unknown): void {
  assert.ok(Math.abs(Number(found) - Number(wanted)) < 0.01, `${found} is not ${wanted}`);
}

for (const name of PROVEN) {
  test(name, async () => {
    const input = real(`${name}.xlsx`);
    const { page, troubles } = await visit(browser);
    await page.locator("input[type=file]").setInputFiles(input);
    await solved(page);
    const wanted = ensala(input);
    assertClose(await cost(page), wanted.cost);

    const verdict = run("python3", "-B", real("../referee.py"), "check", input, await download(page));
    assert.deepEqual([verdict.broken, verdict.unplaced], [0, wanted.unplaced]);
    assertClose(verdict.cost, wanted.cost);
    assert.deepEqual(troubles, []);
    await page.close();
  });
}

test("stopping the campus's search keeps a valid allocation", async () => {
  const input = real("ist-alameda-1.xlsx");
  const { page, troubles } = await visit(browser);
  await page.locator("input[type=file]").setInputFiles(input);
  await page.locator(".verdict .solving button").click();
  await solved(page);
  const verdict = run("python3", "-B", real("../referee.py"), "check", input, await download(page));
  assert.deepEqual([verdict.broken, troubles], [0, []]);
  assertClose(verdict.cost, await cost(page));
});

test("an office that was misread reaches a full board by an answer, a paste and no spreadsheet", async () => {
  const { page, troubles } = await visit(browser);
  await page.locator("input[type=file]").setInputFiles(realFolder("offices/ade"));
  const classes = page.locator(".gaps legend .count");
  const asFirstRead = await classes.innerText();
  await page.locator(".option").nth(1).click();
  await classes.filter({ hasNotText: asFirstRead }).waitFor();

  const rooms = Array.from({ length: 20 }, (_, number) => `R${number}\t40`);
  await pasteInto(page.getByRole("textbox", { name: "Room", exact: true }), rooms.join("\n"));
  await pasteInto(page.locator("label.line input").first(), "25\n".repeat(Number(await classes.innerText())));
  await page.locator(".gaps footer button").click();
  await solved(page);
  await page.locator(".verdict.whole").waitFor();
  assert.deepEqual([(await assertNothingMoves(page)).unplaced, troubles], [0, []]);
  await page.close();
});

test("an office with no sizes reaches a full board, by keeping its rooms or by pasting the sizes", async () => {
  const { page, troubles } = await visit(browser);
  await page.locator("input[type=file]").setInputFiles(realFolder("offices/herald"));
  await button(page, "Keep today's rooms").click();
  await page.locator(".verdict.whole").waitFor();
  await assertNothingMoves(page);

  await button(page, "Undo").click();
  for (const [position, value] of ["60", "30"].entries()) {
    await pasteInto(page.locator(".gaps fieldset").nth(position).locator("input").first(), `${value}\n`.repeat(99));
  }
  await page.locator(".gaps footer button").click();
  await solved(page);
  await page.locator(".verdict.whole", { hasText: "Empty seats" }).waitFor();
  assert.deepEqual([(await assertNothingMoves(page)).meetings, troubles], [50, []]);
  await page.close();
});
