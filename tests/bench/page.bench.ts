// What a user waits for in the page, in Chromium on loopback.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { Playground, test } from "../browser/playground";
import { root } from "../wasm/core";
import { exampleNames } from "../wasm/examples";
import { installStopwatch, median, time } from "./stopwatch";

const oneOfEachMachine = ["plasma", "bricks", "invaders", "comet", "hailstones"];

test.beforeEach(({ context }) => context.addInitScript(installStopwatch));

test("cold load", async ({ browser, address }) => {
  const rows = [];
  for (const example of ["", ...oneOfEachMachine]) {
    const times = [];
    let kilobytes = 0;
    for (let round = 0; round < 5; round++) {
      const context = await browser.newContext({ serviceWorkers: "block" });
      await context.addInitScript(installStopwatch);
      const requests = new Map();
      context.on(
        "request",
        (request) => requests.has(request.url()) || requests.set(request.url(), Date.now()),
      );
      const page = await context.newPage();
      await page.goto(address + (example && `#example=${example}`), { waitUntil: "commit" });
      times.push(await page.evaluate(() => window.drawn));
      // What loads after the program has started is the editor and the terminal. Nothing waits for a font.
      const late =
        [...requests].find(([url]) => /\/(editor|xterm|monaco)-/.test(url))?.[1] ?? Infinity;
      const files = [...requests]
        .filter(([url, at]) => at < late && !url.endsWith(".woff2"))
        .map(([url]) => url.split("#")[0].slice(address.length) || "index.html");
      kilobytes =
        files.reduce(
          (sum, file) => sum + gzipSync(readFileSync(`${root}build/site/${file}`)).length,
          0,
        ) / 1000;
      await context.close();
    }
    rows.push({
      example: example || "(first visit)",
      "median ms": median(times),
      "gzipped kB": Math.round(kilobytes),
    });
  }
  console.table(rows);
});

test("keystroke to first frame", async ({ page, address }) => {
  const rows = [];
  const playground = new Playground(page, address);
  for (const example of exampleNames) {
    await playground.open(`#example=${example}`);
    await page.waitForTimeout(400);
    await playground.focusEnd();
    const times = [];
    for (let round = 0; round < 9; round++) {
      times.push(await time(page, "start", () => page.keyboard.press("Space")));
      await page.waitForTimeout(120);
    }
    rows.push({ example, "median ms": median(times) });
  }
  console.table(rows);
});

test("a step back", async ({ page, address }) => {
  const rows = [];
  const playground = new Playground(page, address);
  for (const example of oneOfEachMachine) {
    await playground.open(`#example=${example}`);
    if (rows.length === 0) {
      await playground.button("Debug").click();
    }
    await page.waitForTimeout(3000);
    await playground.button("Step one instruction").click();
    const row = { example };
    for (const label of ["Back one instruction", "Back one line"]) {
      const times = [];
      for (let round = 0; round < 15; round++) {
        times.push(await time(page, "goBack", () => playground.button(label).click()));
      }
      row[label] = `${median(times)} ms, at most ${Math.round(Math.max(...times))}`;
    }
    rows.push(row);
  }
  console.table(rows);
});

test("a thousand rebuilds", async ({ browser, page, address }) => {
  const playground = new Playground(page, address);
  const system = await browser.newBrowserCDPSession();
  const session = await page.context().newCDPSession(page);
  const measure = async (rebuilds) => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { processInfo } = await system.send("SystemInfo.getProcessInfo");
    const residents = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) =>
        Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]),
      );
    return {
      rebuilds,
      "page's heap, MB": Number((usedSize / 1e6).toFixed(1)),
      "tab with its workers, MB": Math.round(Math.max(...residents) / 1000),
    };
  };
  await playground.open("#example=snake");
  await playground.focusEnd();
  const rows = [];
  for (let count = 1; count <= 1000; count++) {
    await time(page, "start", () => page.keyboard.press(count % 2 ? "Space" : "Backspace"));
    if (count % 200 === 0) {
      rows.push(await measure(count));
    }
  }
  console.table(rows);
});
