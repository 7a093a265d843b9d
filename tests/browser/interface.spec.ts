import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./playground";
import { baslike, basm, border, echo, spaceBar } from "./programs";

const exampleNames = readdirSync(new URL("../../web/examples", import.meta.url));

test("the gallery pictures every example, and opens one", async ({ playground, page }) => {
  await playground.open(baslike(""));
  await playground.button("Examples").click();
  await expect(page.locator(".card canvas")).toHaveCount(exampleNames.length);
  await page.getByRole("region", { name: "Basm" }).locator("[href='#example=hello']").click();
  await expect(page).toHaveURL(/#example=hello$/);
  await expect(playground.files.first()).toHaveText(/\.asm$/);
  await expect(playground.buildStatus).toContainText("Built");
});

for (const [language, link, words] of [
  ["Basm", basm('  ld a, 42 ; note\n  db "text"'), ["ld", "42", "note", "text", "db"]],
  ["BASLIKE", baslike('SET 42 (a\nnote) PRN "text"'), ["SET", "42", "note", "text"]],
]) {
  test(`${language} is highlighted`, async ({ playground }) => {
    await playground.open(link);
    const colourOf = (word) =>
      playground.code.getByText(word).evaluate((element) => getComputedStyle(element).color);
    await expect
      .poll(async () => new Set(await Promise.all(words.map(colourOf))).size)
      .toBe(words.length);
  });
}

test("the picture keeps its aspect as panes are resized", async ({ playground, page }) => {
  await playground.open(basm(border));
  await expect.poll(() => playground.cornerColour()).toBe("red");
  const before = await playground.screen.boundingBox();
  expect(before.width / before.height).toBeGreaterThan(1.25);
  expect(before.width / before.height).toBeLessThan(1.5);

  const splitter = page.getByRole("separator", { name: "Editor width" });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(850, 400);
  await page.mouse.up();
  await expect.poll(async () => (await playground.screen.boundingBox()).width).toBeLessThan(450);
  const after = await playground.screen.boundingBox();
  expect(after.width / after.height).toBeCloseTo(before.width / before.height, 1);

  const dragged = Number(await splitter.getAttribute("aria-valuenow"));
  await splitter.press("ArrowLeft");
  await page.reload();
  await expect(splitter).toHaveAttribute("aria-valuenow", String(dragged - 3));
});

test("full screen enlarges the picture and takes the keys", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await playground.button("Full screen").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect.poll(async () => (await playground.screen.boundingBox()).width).toBeGreaterThan(700);
  await page.keyboard.type("f");
  await playground.button("Leave full screen").click();
  await expect(playground.terminal).toHaveText("[f]");
});

test("the theme follows the system until it is chosen", async ({ playground, page }) => {
  const editor = page.locator(".monaco-editor").first();
  await playground.open(baslike(""));
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(editor).toHaveClass(/vs-dark/);
  await playground.button("Light theme").click();
  await page.reload();
  await expect(editor).not.toHaveClass(/vs-dark/);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("the keyboard alone reaches every pane, and leaves it", async ({ playground, page }) => {
  await playground.open(basm(echo));
  const tabTo = async (target) => {
    await expect(target).toBeAttached();
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) {
        return;
      }
    }
    throw new Error(`Tab never reached ${target}`);
  };
  await tabTo(playground.button("This file"));
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Download" })).toBeFocused();
  await page.keyboard.press("Escape");
  await tabTo(page.getByRole("textbox", { name: "Source code" }));
  await page.keyboard.press(process.platform === "darwin" ? "Control+Shift+m" : "Control+m");
  await tabTo(playground.screen);
  await tabTo(page.getByLabel("Program input"));
  await page.keyboard.press("Shift+Tab");
  await expect(page.getByRole("separator", { name: "Machine height" })).toBeFocused();
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no serious fault in the ${colorScheme} theme`, async ({ playground, page }) => {
    const seriousFaults = async () =>
      (await new AxeBuilder({ page }).analyze()).violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    await page.emulateMedia({ colorScheme });
    await playground.open(baslike('SET 1 (note) PRN "text" BAD'));
    await expect(playground.terminal).toContainText("error");
    expect(await seriousFaults()).toEqual([]);
    for (const name of ["Examples", "Projects", "Share", "Help"]) {
      await playground.button(name).click();
      expect(await seriousFaults()).toEqual([]);
      await page.keyboard.press("Escape");
      await expect(playground.button(name)).toBeFocused();
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test("every control fits, and a program can be typed into", async ({ playground, page }) => {
    await playground.open(basm(echo));
    for (const control of [
      playground.screen,
      playground.button("Help"),
      page.getByText("Auto-run"),
    ]) {
      await expect(control).toBeInViewport({ ratio: 0.99 });
    }
    await playground.button("Output").tap();
    await page.getByLabel("Type into the program").tap();
    await page.keyboard.insertText("ok");
    await expect(playground.terminal).toHaveText("[o][k]");
  });

  test("the source has the whole width, and the debugger leaves it room", async ({
    playground,
    page,
  }) => {
    await playground.open("#example=adventure");
    await expect(playground.button("Show assembly")).toBeVisible();
    await playground.button("Debug").tap();
    const close = await playground.button("Close the debugger").boundingBox();
    expect(close.y).toBe((await playground.button("Step over").boundingBox()).y);
    expect((await page.locator(".editor-body").boundingBox()).height).toBeGreaterThan(200);
  });

  test("the on-screen keys press the machine's", async ({ playground }) => {
    await playground.open(basm(spaceBar));
    await playground.button("Output").tap();
    await playground.button("Space").tap();
    await expect(playground.terminal).toHaveText("DU");
  });
});
