import { expect, test } from "./playground";
import { basm, readLink } from "./programs";

const start = "  org #4000\nzz_inc_score: ret\n";

async function typedText(playground) {
  return readLink(await playground.shareLink()).files["main.asm"].slice(start.length);
}

test("a list that opens by itself takes Tab and Enter only once an entry is chosen", async ({
  playground,
  page,
}) => {
  const list = page.locator(".suggest-widget.visible");
  const offered = async (text, word) => {
    await page.keyboard.type(text);
    await expect(list).toContainText(word);
  };
  await playground.open(basm(start));
  await expect(playground.buildStatus).toContainText("Built");
  await playground.focusEnd();

  await offered(" call zz", "zz_inc_score");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
  await offered("\ninc", "Adds 1");
  await page.keyboard.press("Tab");
  await offered("a\nret", "reti");
  await page.keyboard.press("Enter");
  await offered("jp zz", "zz_inc_score");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  expect(await typedText(playground)).toMatch(
    /^ call zz_inc_score\n inc\s+a\n ret\n jp zz_inc_score$/,
  );
});

test("the list keeps the core's order, which has the program's own names first", async ({
  playground,
  page,
}) => {
  const rows = page.locator(".suggest-widget .monaco-list-row");
  await playground.open(basm(start));
  await expect(playground.buildStatus).toContainText("Built");
  await playground.append("  dw inc");
  await expect(rows.filter({ hasText: "Adds 1" })).toHaveCount(1);
  await expect(rows.and(page.locator('[data-index="0"]'))).toContainText("zz_inc_score");
  await page.keyboard.type("bi");
  await expect(rows).toHaveText([/^incbin/]);
});

test("a firmware name is written as a name, and defined", async ({ playground, page }) => {
  await playground.open(basm("  org #4000\n  ld a, 'K'\n"));
  await expect(playground.buildStatus).toContainText("ran into empty memory");
  await playground.focusEnd();
  await page.keyboard.type("jp txt_outp");
  await expect(page.locator(".suggest-widget.visible")).toContainText("TXT_OUTPUT");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
  await expect(playground.terminal).toHaveText("K");
  await expect(playground.code).toContainText(/TXT_OUTPUT\sequ.*jp\sTXT_OUTPUT/);
});
