// What has room, on a desk and on a phone.

import { expect, test } from "./playground";
import { basm, linkTo, spaceBar } from "./programs";

const heightOf = async (locator) => (await locator.boundingBox())?.height ?? 0;

test("the source keeps its room with Bytes on, and the debugger can be resized", async ({
  playground,
  page,
}) => {
  await playground.open("#example=first-words");
  await playground.button("Bytes").click();
  await expect(page.locator(".editor-body .margin")).toContainText(/[\dA-F]{5}/);
  const text = page.locator(".editor-body .editor-scrollable");
  const columnPixels = 8.1;
  await expect
    .poll(async () => (await text.boundingBox()).width / columnPixels)
    .toBeGreaterThan(44);
  await expect(page.getByRole("region", { name: "Assembly" })).toBeVisible();

  await playground.button("Debug").click();
  const memory = page.locator(".inspector");
  const before = await heightOf(memory);
  await page.getByRole("separator", { name: "Debugger height" }).hover();
  await page.mouse.down();
  await page.mouse.move(300, 250);
  await page.mouse.up();
  await expect.poll(() => heightOf(memory)).toBeGreaterThan(before + 200);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 553 }, isMobile: true, hasTouch: true });

  test("a game opens with a large picture clear of its pad, either way up", async ({
    playground,
    page,
  }) => {
    const files = { "main.asm": "arch snes.cpu\nbase $8000\n-; bra -" };
    await playground.open(linkTo({ language: "bass", main: "main.asm", files }));
    for (const viewport of [
      { width: 375, height: 553 },
      { width: 844, height: 340 },
      { width: 568, height: 320 },
    ]) {
      await page.setViewportSize(viewport);
      await expect.poll(() => heightOf(playground.screen)).toBeGreaterThan(195);
      for (const name of ["Directions", "A", "Y", "L", "Start", "Full screen", "Code"]) {
        await expect(playground.button(name)).toBeInViewport({ ratio: 0.99 });
        await playground.button(name).tap({ trial: true });
      }
      const picture = await playground.screen.boundingBox();
      const cross = await playground.button("Directions").boundingBox();
      expect(cross.x + cross.width <= picture.x || cross.y >= picture.y + picture.height).toBe(
        true,
      );
    }
  });

  test("a project names its keys, and its link keeps them", async ({ playground, page }) => {
    await playground.open(basm(spaceBar));
    await page.getByTitle("Project settings").tap();
    await page.getByLabel("Keys on a touch screen").fill("Spase");
    await expect(page.getByRole("dialog")).toContainText("“Spase” is no key");
    await page.getByLabel("Keys on a touch screen").fill("Space=Jump");
    await playground.button("Done").tap();

    await page.goto(await playground.shareLink());
    await playground.button("Jump").tap();
    await expect(playground.button("Left")).toHaveCount(0);
    await playground.button("Terminal").tap();
    await expect(playground.terminal).toHaveText("DU");
  });
});
