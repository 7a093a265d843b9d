// Demos among other people's markup, and under their readers' keys and fingers.

import { DemoFrame, expect, inline, test } from "./blog";
import { Playground } from "./playground";

test("Tab passes a demo's editor both ways, and Enter goes back in", async ({ blog, page }) => {
  await blog.publish(`${inline("baslike", "PRN one")}<a href="#">After</a>`);
  const demo = await blog.demo();
  await demo.replaceCode("PRN two");
  await page.keyboard.press("Escape");
  const after = page.getByRole("link", { name: "After" });
  await expect(async () => {
    await page.keyboard.press("Tab");
    expect(await after.evaluate((link) => link === document.activeElement)).toBe(true);
  }).toPass({ intervals: [0], timeout: 10_000 });

  const editor = demo.frame.getByRole("region", { name: "Editor" });
  for (const stop of [demo.terminal, demo.button("Full screen"), editor]) {
    await page.keyboard.press("Shift+Tab");
    await expect(stop).toBeFocused();
  }
  await page.keyboard.press("Enter");
  await page.keyboard.type("s");
  await expect(demo.terminal).toHaveText("OUT: twos");
});

test("an element whose tags Markdown has put in paragraphs holds its code and no more", async ({
  blog,
  page,
}) => {
  const start = '<byteyard-demo language="baslike">';
  const pandoc = (code) => `${start}\n<pre>${code}</pre>\n<p></byteyard-demo></p>`;
  const mkDocs = (code) => `<p>${start}\n<br>\n<pre>${code}</pre></p>\n<p></byteyard-demo></p>`;
  const forms = [pandoc, pandoc, mkDocs];
  const article = forms.map((form, index) => `${form(`PRN n${index}`)}<pre>Text ${index}</pre>`);
  await blog.publish(article.join(""));
  for (const index of forms.keys()) {
    await expect((await blog.demo(index)).terminal).toHaveText(`OUT: n${index}`);
    await expect(page.getByText(`PRN n${index}`)).toBeHidden();
    await expect(page.getByText(`Text ${index}`)).toBeVisible();
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 553 }, isMobile: true, hasTouch: true });

  test("a swipe scrolls a demo's editor while it can, and else the page", async ({
    blog,
    page,
  }) => {
    const source = Array.from({ length: 26 }, (_, line) => `SET ${line}`).join("\n");
    const head = '<meta name="viewport" content="width=device-width">';
    await blog.publish(`${head}${inline("baslike", source)}<div style="height: 3000px"></div>`);
    const demo = await blog.demo();
    await expect(demo.activity).toHaveText("Ended");
    await demo.button("Edit").tap();
    await expect(demo.frame.getByRole("textbox", { name: "Source code" })).toBeFocused();

    await demo.editor.getByText("12", { exact: true }).tap();
    await page.keyboard.type("x");
    await expect(demo.editor).toContainText(/SET.(x12|1x2|12x)/);
    await page.keyboard.press("Backspace");

    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const swipeUp = async () => {
      await touch("touchStart", { x: 200, y: 480 });
      for (const y of [450, 400, 350, 300]) {
        await touch("touchMove", { x: 200, y });
      }
      await touch("touchEnd");
    };
    const scrolled = () => page.evaluate(() => scrollY);
    const before = await scrolled();
    await swipeUp();
    await expect(demo.editor).toContainText("25");
    expect(await scrolled()).toBe(before);
    await swipeUp();
    await expect.poll(scrolled).toBeGreaterThan(before + 50);
  });

  test("Share's iframe gives a game its picture and keys, and the code on request", async ({
    blog,
    page,
    site,
  }) => {
    await new Playground(page, site.address).open("#example=invaders");
    await page.getByRole("button", { name: "Share" }).tap();
    const snippet = await page.getByRole("textbox", { name: "Iframe" }).inputValue();
    await blog.publish(snippet, '<meta name="viewport" content="width=device-width">');
    const demo = new DemoFrame(page.locator("iframe"));
    await expect(demo.terminal).toContainText("SCORE");
    await expect.poll(async () => (await demo.screen.boundingBox()).height).toBeGreaterThan(240);
    await expect(demo.button("Fire")).toBeInViewport({ ratio: 0.99 });
    await demo.button("Show the code").tap();
    await expect.poll(async () => (await demo.listing.boundingBox()).height).toBeGreaterThan(200);
  });
});
