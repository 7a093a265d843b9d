import { readdirSync, readFileSync } from "node:fs";
import { reach } from "./blog";
import { expect, test } from "./playground";

const docs = new URL("../../docs/", import.meta.url);
const sources = readdirSync(docs).filter((name) => name.endsWith(".md"));
const pages = sources.map((name) => name.replace(/md$/, "html"));

test("Help leads to the manual, which lists every page", async ({ playground, context }) => {
  await playground.open();
  await playground.button("Help").click();
  const [manual] = await Promise.all([
    context.waitForEvent("page"),
    playground.page.getByRole("link", { name: "The manual" }).click(),
  ]);
  await expect(manual.getByRole("heading", { level: 1 })).toHaveText("Byteyard");
  const links = manual.getByRole("navigation").getByRole("link");
  const listed = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  expect(listed.sort()).toEqual(["index.html", ...pages].sort());
});

test("every link and picture within the manual leads somewhere", async ({ playground, page }) => {
  const targets = new Set();
  for (const name of ["index.html", ...pages]) {
    await page.goto(`${playground.address}docs/${name}`);
    const found = await page
      .locator("a, img")
      .evaluateAll((all) => all.map(({ href, src }) => href ?? src));
    for (const address of found.filter((address) => address.includes("//127.0.0.1"))) {
      targets.add(address);
    }
  }
  expect(targets.size).toBeGreaterThan(pages.length);
  const broken = [];
  for (const address of targets) {
    const response = await page.request.get(address);
    const anchor = new URL(address).hash.slice(1);
    if (!response.ok() || (anchor && !(await response.text()).includes(`id="${anchor}"`))) {
      broken.push(address);
    }
  }
  expect(broken).toEqual([]);
});

for (const name of ["asb", "baslike", "basm", "bass", "bsimple", "ez80"]) {
  test(`every example on the page of ${name} is live`, async ({ playground, page }) => {
    const markdown = readFileSync(new URL(`${name}.md`, docs), "utf8");
    const examples = markdown.split(`\n\`\`\`${name}\n`).slice(1);
    await page.goto(`${playground.address}docs/${name}.html`);
    await expect(page.locator("byteyard-demo")).toHaveCount(examples.length);
    for (const index of examples.keys()) {
      const demo = await reach(page, index);
      await expect(demo.activity).toHaveText(/Running|Ended|Built/);
      await expect(demo.problems).toBeEmpty();
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test("no page is wider than the screen, and the contents open", async ({ playground, page }) => {
    for (const name of ["index.html", ...pages]) {
      await page.goto(`${playground.address}docs/${name}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
    await page.getByText("Contents").tap();
    await page.getByRole("navigation").getByRole("link", { name: "Live demos" }).tap();
    await expect((await reach(page)).terminal).toHaveText("MDS: 42");
  });
});
