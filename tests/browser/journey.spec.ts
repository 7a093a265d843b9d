import { expect, Playground, test } from "./playground";
import { basm, border, echo } from "./programs";

test("the first visit shows a colourful, moving program", async ({ playground }) => {
  await playground.open();
  await expect(playground.activity).toHaveText("Running");
  await expect
    .poll(async () => new Set(new Uint32Array((await playground.pixels()).data.buffer)).size)
    .toBeGreaterThan(5);
  await playground.expectMotion();
});

test("the program starts without the editor or the terminal", async ({ playground, page }) => {
  await page.route(/assets\/(editor|xterm)-/, () => {});
  await page.goto(playground.address + basm(border), { waitUntil: "commit" });
  await expect.poll(() => playground.cornerColour()).toBe("red");
  await expect(page.getByText("SCR SET BORDER")).toBeVisible();
  await expect(playground.code).toHaveCount(0);
});

test("edit, break, mend, reload and share", async ({ playground, page, browser, context }) => {
  await playground.open(basm(border));
  await expect.poll(() => playground.cornerColour()).toBe("red");

  await test.step("a change shows on the canvas", async () => {
    await playground.append("*3");
    await expect.poll(() => playground.cornerColour()).toBe("green");
  });

  await test.step("an error appears, and the last good program stays", async () => {
    await page.keyboard.insertText("+nowhere");
    await expect(playground.underlines).not.toHaveCount(0);
    await expect(playground.buildStatus).toContainText("nowhere");
    await expect(playground.terminal).toContainText(/main\.asm:\d+:\d+: error/);
    await expect(playground.activity).toContainText(/Running.*last good program/);
    expect(await playground.cornerColour()).toBe("green");
  });

  await test.step("the error clears", async () => {
    for (const _ of "+nowhere") {
      await page.keyboard.press("Backspace");
    }
    await expect(playground.buildStatus).toContainText("Built");
    await expect(playground.underlines).toHaveCount(0);
    await expect(playground.terminal).not.toContainText("error");
  });

  await test.step("a reload loses nothing", async () => {
    await page.keyboard.type("-16");
    await page.reload();
    await expect(playground.code).toContainText("colour equ 6*3-16");
    await expect.poll(() => playground.cornerColour()).toBe("blue");
  });

  await test.step("the shared link opens in a fresh profile", async () => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await playground.button("Share").click();
    await expect(page.getByText("Copied to the clipboard")).toBeVisible();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const profile = await browser.newContext();
    const friend = new Playground(await profile.newPage(), link);
    await friend.open();
    await expect(friend.code).toContainText("colour equ 6*3-16");
    await expect.poll(() => friend.cornerColour()).toBe("blue");
    await profile.close();
  });
});

test("a running program reads the canvas and the terminal", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await expect(playground.activity).toHaveText("Waiting for a key");
  const blank = await playground.picture();

  await playground.screen.click();
  await page.keyboard.type("Hi");
  await expect(playground.terminal).toContainText("[H][i]");

  await page.getByRole("region", { name: "Terminal" }).click();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("yo!");
  await expect(playground.terminal).toContainText("[H][i][y][o][!]");
  expect((await playground.picture()) === blank).toBe(false);
});
