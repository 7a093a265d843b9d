// Prints what twenty moving demos cost a page.

import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { expect, test } from "../browser/blog";
import { readSite } from "../browser/site-server";

const examples = ["plasma", "bricks", "bouncer", "comet", "raster-bars"];
const seconds = 5;

async function compressedKilobytes(paths) {
  const files = await Promise.all([...new Set(paths)].map(readSite));
  return Math.round(files.reduce((sum, file) => sum + gzipSync(file ?? "").length, 0) / 1000);
}

/** Shared pages are split among the processes that share them. Linux only. */
async function browserMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const sizes = await Promise.all(
    processInfo.map(async ({ id }) => {
      const summary = await readFile(`/proc/${id}/smaps_rollup`, "utf8").catch(() => "");
      return Number(summary.match(/^Pss: +(\d+)/m)?.[1] ?? 0);
    }),
  );
  return Math.round(sizes.reduce((sum, size) => sum + size, 0) / 1024);
}

/** The page's own frames a second, and the pictures a second of each demo. */
async function measureRates(page) {
  const demos = page.frames().slice(1);
  const pictures = () => Promise.all(demos.map((demo) => demo.evaluate(() => window.pictures)));
  const before = await pictures();
  const start = Date.now();
  const frames = await page.evaluate(async (milliseconds) => {
    let count = 0;
    for (const end = performance.now() + milliseconds; performance.now() < end; count++) {
      await new Promise(requestAnimationFrame);
    }
    return count;
  }, seconds * 1000);
  const elapsed = (Date.now() - start) / 1000;
  const rates = (await pictures()).map((count, index) => (count - before[index]) / elapsed);
  return `page ${Math.round(frames / seconds)}, demos ${rates.map(Math.round).join(" ")}`;
}

test("twenty demos", async ({ blog, browser, page, site }) => {
  await page.addInitScript(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    window.pictures = 0;
    CanvasRenderingContext2D.prototype.putImageData = function (...values) {
      window.pictures++;
      putImageData.apply(this, values);
    };
  });
  const names = Array.from({ length: 20 }, (_, index) => examples[index % examples.length]);
  const listing = `<pre>${"code\n".repeat(30)}</pre>`;
  const demos = names.map((name) => `<byteyard-demo example="${name}">${listing}</byteyard-demo>`);
  await blog.publish(`<main style="width: 860px; padding-top: 2000px">${demos.join("")}</main>`);
  console.log(`unseen: ${await compressedKilobytes(site.requests)} kB`);
  console.log(`browser before: ${await browserMegabytes(browser)} MB`);
  for (const index of names.keys()) {
    await expect((await blog.demo(index)).activity).toHaveText("Running");
    if (index === 0) {
      console.log(`first seen: ${await compressedKilobytes(site.requests)} kB`);
    }
  }
  const demo = await blog.demo(5);
  console.log(`a second: ${await measureRates(page)}`);
  console.log(`browser with twenty: ${await browserMegabytes(browser)} MB`);
  const beforeEditing = site.requests.length;
  await demo.replaceCode("ret");
  console.log(`editing: ${await compressedKilobytes(site.requests.slice(beforeEditing))} kB`);
});
