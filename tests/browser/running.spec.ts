import { expect, test } from "./playground";
import { baslike, basm, border, counting, echo, spaceBar } from "./programs";

test("pause holds through an edit, and resume goes on", async ({ playground }) => {
  await playground.open(basm(border));
  await expect.poll(() => playground.cornerColour()).toBe("red");
  await playground.button("Pause").click();
  await playground.append("*3");
  await expect.poll(() => playground.cornerColour()).toBe("green");
  await expect(playground.activity).toHaveText("Paused");
  await playground.letFramesPass();
  const frames = await playground.counter("frames");
  await playground.letFramesPass();
  expect(await playground.counter("frames")).toBe(frames);

  await playground.button("Resume").click();
  await expect.poll(() => playground.counter("frames")).toBeGreaterThan(frames);
});

test("stepping marks each line, and reset goes back", async ({ playground, page }) => {
  const markedLine = page.locator(".margin-view-overlays > :has(.next-line-arrow)");
  await playground.open(baslike("PRN one\nPRN two\nPRN three"));
  await expect(playground.activity).toHaveText("Ended");
  await playground.button("Step one instruction").click();
  await expect(markedLine).toHaveText("1");
  await playground.button("Step one instruction").click();
  await expect(markedLine).toHaveText("2");
  await expect(playground.terminal).toHaveText("OUT: one");

  await playground.button("Reset").click();
  await expect(markedLine).toHaveText("1");
  await expect(playground.terminal).toHaveText("");
  await expect(playground.activity).toHaveText("Paused");
});

test("a slow speed runs single instructions and marks the line", async ({ playground, page }) => {
  await playground.open(baslike(counting, { speed: 30 }));
  await expect(page.locator(".next-line")).toBeVisible();
  await expect.poll(() => playground.counter("instructions")).toBeGreaterThan(5);
  expect(await playground.counter("frames")).toBe(0);

  await page.getByLabel("Speed").selectOption("Real time");
  await expect.poll(() => playground.counter("frames")).toBeGreaterThan(5);
  await expect(page.locator(".next-line")).toHaveCount(0);
  await expect(playground.saveState).toHaveText("Edit to make it yours");
});

test("with auto-run off, errors show but only Ctrl+Enter runs", async ({ playground, page }) => {
  await playground.open(baslike("PRN before"));
  await page.getByLabel("Auto-run").uncheck();
  await playground.replaceCode("NONSENSE");
  await expect(playground.underlines).toHaveCount(1);
  await playground.replaceCode("PRN after");
  await expect(playground.activity).toContainText("Run to see the change");
  await expect(playground.terminal).toHaveText("OUT: before");

  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(playground.terminal).toHaveText("OUT: after");
  await expect(playground.code.locator(".view-line")).toHaveCount(1);
});

test("a fault is underlined, and its place can be clicked", async ({ playground, page }) => {
  await playground.open(baslike("SET 1\nMDX 1\nDIV MDX\n"));
  await expect(playground.activity).toHaveText("Faulted");
  await expect(playground.underlines).toHaveCount(1);
  await expect(playground.terminal).toContainText(/main\.b:3:1: error.*zero/);

  const { x, y } = await playground.terminal.boundingBox();
  await page.mouse.move(x + 20, y + 8, { steps: 3 });
  await expect(page.locator(".xterm-cursor-pointer")).toBeAttached();
  await page.mouse.click(x + 20, y + 8);
  await expect(page.getByRole("textbox", { name: "Source code" })).toBeFocused();
  await expect(page.locator(".active-line-number")).toHaveText("3");
});

test("an error in another file leads there", async ({ playground }) => {
  await playground.open(basm('  include "lib/part.asm"\n', { "lib/part.asm": "  jp nowhere\n" }));
  await expect(playground.activity).toContainText("Build failed");
  await playground.buildStatus.getByRole("button").click();
  await expect(playground.code).toContainText("jp nowhere");
  await expect(playground.underlines).toHaveCount(1);
});

test("a key is held until it is let go or the focus leaves", async ({ playground, page }) => {
  await playground.open(basm(spaceBar));
  await playground.screen.click();
  await expect(page.getByText("Keys go to the machine. Tab leaves.")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(playground.terminal).toHaveText("DU");
  await page.keyboard.down("Space");
  await expect(playground.terminal).toHaveText("DUD");
  await page.keyboard.press("Tab");
  await expect(playground.screen).not.toBeFocused();
  await expect(playground.terminal).toHaveText("DUDU");
});

test("the browser's key repeats do not reach the machine", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await expect(playground.activity).toHaveText("Waiting for a key");
  // While paused no machine time passes, so the machine's own repeat cannot start.
  await playground.button("Pause").click();
  await playground.screen.click();
  for (let repeat = 0; repeat < 3; repeat++) {
    await page.keyboard.down("a");
  }
  await page.keyboard.up("a");
  await page.keyboard.press("b");
  await playground.button("Resume").click();
  await expect(playground.terminal).toHaveText("[a][b]");
});
