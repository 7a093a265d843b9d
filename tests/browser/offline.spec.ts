import { test as base, expect } from "@playwright/test";
import { reach } from "./blog";
import { Playground } from "./playground";
import { baslike } from "./programs";
import { readSite, serve } from "./site-server";

const test = base.extend({
  /** `release` changes the page, and its revision in the service worker, as a new build would. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  site: async ({}, use) => {
    const changes = {};
    const server = await serve(async (path) => {
      const content = await readSite(path);
      return changes[path]?.(content.toString()) ?? content;
    });
    const release = () => {
      changes["index.html"] = (text) => text.replace("<body>", '<body data-version="2">');
      changes["service-worker.js"] = (text) => text.replace(/(url:"index.html",revision:")/, "$&2");
    };
    await use({ ...server, release });
    server.close();
  },
});

test.use({ serviceWorkers: "allow" });

async function visit(page, site, hash = "") {
  const playground = new Playground(page, site.address);
  await playground.open(hash);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return playground;
}

test("after one visit, examples, the editor and the manual work with no server", async ({
  page,
  context,
  site,
}) => {
  await visit(page, site);
  const firstOf = (pattern) => site.requests.findIndex((path) => pattern.test(path));
  expect(firstOf(/service-worker/)).toBeGreaterThan(firstOf(/\.wasm$/));
  await page.close();
  site.close();

  const playground = new Playground(await context.newPage(), site.address);
  await playground.open("?from=elsewhere#example=first-cells");
  await playground.replaceCode("PRN offline");
  await expect(playground.terminal).toContainText("OUT: offline");
  await playground.open("#example=sunset");
  await expect.poll(() => playground.cornerColour()).not.toBe("black");

  await playground.page.goto(`${site.address}docs/demos.html`);
  await expect((await reach(playground.page)).terminal).toHaveText("MDS: 42");
});

test("open tabs are offered a new version, and keep their work", async ({
  page,
  context,
  site,
}) => {
  const first = await visit(page, site, baslike("PRN one"));
  const second = await visit(await context.newPage(), site, baslike("PRN two"));
  await expect(first.button("Reload")).toHaveCount(0);

  site.release();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(first.button("Reload")).toBeVisible();
  await expect(page.locator("body")).not.toHaveAttribute("data-version");
  await second.replaceCode("PRN second");

  await first.replaceCode("PRN first");
  await first.button("Reload").click();
  await expect(page.locator("body")).toHaveAttribute("data-version", "2");
  await expect(first.terminal).toContainText("OUT: first");
  await expect(first.button("Reload")).toHaveCount(0);

  await expect(second.page.locator("body")).not.toHaveAttribute("data-version");
  await second.button("Reload").click();
  await expect(second.page.locator("body")).toHaveAttribute("data-version", "2");
  await expect(second.terminal).toContainText("OUT: second");
});

test("a demo does not store the site", async ({ page, site }) => {
  await page.clock.install();
  await page.goto(`${site.address}embed.html${baslike("PRN light")}`);
  await expect(page.getByRole("region", { name: "Terminal" })).toHaveText("OUT: light");
  await page.clock.fastForward(60_000);
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
