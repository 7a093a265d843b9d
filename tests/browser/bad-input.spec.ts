import { expect, test } from "./playground";
import { baslike, basm, border, counting, linkTo } from "./programs";

const badLinks = {
  "cut short": [baslike("PRN something PRN longer").slice(0, -12), /damaged/],
  "of a later version": [baslike("", { v: 2 }), /version 2/],
  "in an unknown language": [baslike("", { language: "cobol" }), /language “cobol”/],
  "with no main file": [linkTo({ language: "baslike", main: "x.b", files: {} }), /“x\.b”/],
  "that unpacks without end": [baslike(" ".repeat(40_000_000)), /too large/],
  "to an unknown example": ["#example=nothing", /no example called “nothing”/],
  "to someone else's saved project": ["#project=abc", /not saved in this browser/],
};

for (const [name, [hash, message]] of Object.entries(badLinks)) {
  test(`a link ${name} says so`, async ({ playground }) => {
    await playground.open(hash);
    await expect(playground.alert.filter({ hasText: message })).toBeVisible();
    await expect(playground.buildStatus).toContainText("Built");
  });
}

test("a damaged link leaves the open project alone", async ({ playground, page }) => {
  await playground.open(baslike("PRN kept"));
  await page.goto(`${playground.address}#p=!!!`);
  await expect(playground.alert.filter({ hasText: "damaged" })).toBeVisible();
  await page.reload();
  await expect(playground.terminal).toHaveText("OUT: kept");
});

test("a program that prints without end can still be edited", async ({ playground }) => {
  await playground.open(baslike("DEF AGAIN ADD 1 PRN MDS JMP AGAIN"));
  await expect(playground.terminal).toContainText(/MDS: \d{4}/);
  await playground.replaceCode("PRN calm");
  await expect(playground.terminal).toHaveText("OUT: calm");
});

test("an endless loop at build time ends in a located error", async ({ playground }) => {
  await playground.open(basm(border));
  await playground.replaceCode("repeat 60000\nrepeat 60000\nrepeat 60000\nx = 1\nrend\nrend\nrend");
  await expect(playground.buildStatus).toContainText(/error.*main\.asm:\d/);
  await expect(playground.activity).toContainText(/Running.*last good program/);
});

async function coreWorkers(page) {
  const find = () => page.workers().filter((worker) => /\/worker-/.test(worker.url()));
  await expect.poll(() => find().length).toBe(2);
  const [runner, builder] = find();
  return { runner, builder };
}

test("a build that hangs stalls neither the program nor the next", async ({ playground, page }) => {
  await playground.open(baslike(counting));
  const { builder } = await coreWorkers(page);
  await builder.evaluate(() => {
    addEventListener("message", ({ data }) => {
      while (data.path?.[0] === "storeFiles") {}
    });
  });
  await playground.replaceCode("PRN stuck");
  await expect(playground.buildStatus).toContainText("Building");
  await playground.expectMotion();
  await playground.replaceCode("PRN free");
  await expect(playground.terminal).toHaveText("OUT: free");
});

test("a worker that dies is replaced, and the text is kept", async ({ playground, page }) => {
  await playground.open(baslike(counting));
  const { runner } = await coreWorkers(page);
  await runner.evaluate(() => {
    setTimeout(() => {
      throw new Error("on purpose");
    });
  });
  await expect(playground.activity).toHaveText("Stopped");
  await playground.button("Run again").click();
  await expect(playground.activity).toHaveText("Running");
  await playground.replaceCode("PRN again");
  await expect(playground.terminal).toHaveText("OUT: again");
});

test("a core that cannot be fetched says so", async ({ playground, page }) => {
  await page.route(/\.wasm$/, (route) => route.fulfill({ status: 404 }));
  await page.goto(playground.address);
  await expect(playground.buildStatus).toContainText("could not be downloaded");
  await page.unroute(/\.wasm$/);
  await playground.button("Run").click();
  await expect(playground.activity).toContainText("Running");
});

test("names and output stay text", async ({ playground, page }) => {
  const markup = "<img src=x id=injected>";
  const source = `PRN "\x1b]8;;page.html\x07link\x1b[2J${markup}"`;
  const main = `${markup}.b`;
  await playground.open(baslike("", { name: markup, main, files: { [main]: source } }));
  await expect(playground.terminal).toHaveText(/\]8;;page.html.?link.\[2J<img src=x id=injected>/);
  await expect(playground.files).toHaveText([main]);
  await expect(page.locator("#injected")).toHaveCount(0);
});

test("messages and hovers stay text", async ({ playground, page }) => {
  const markup = "<img src=x id=injected> ![a](x) [b](page.html) ```";
  await playground.open(basm(`  org #4000\ntop: nop ; ${markup}\n  fail "${markup}"\n  jp top`));
  await expect(playground.buildStatus).toContainText(markup);
  await playground.focusEnd();
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.press("ControlOrMeta+i");
  const hover = page.locator(".monaco-hover-content:visible");
  await expect(hover).toContainText(markup);
  await expect(hover.locator("img, a")).toHaveCount(0);
  await expect(page.locator("#injected")).toHaveCount(0);
});

for (const path of ["index.html", "embed.html#example=hello"]) {
  test(`${path} runs no script that is made from text`, async ({ page, address }) => {
    await page.goto(address + path);
    // A timer's text is compiled by the page, and not with the test's own rights.
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const found = [];
          document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
            found.push(blockedURI);
            if (found.length === 2) {
              resolve(found.sort());
            }
          });
          window.ran = () => resolve("it ran");
          setTimeout("ran()");
          const script = document.createElement("script");
          script.text = "ran()";
          document.body.append(script);
        }),
    );
    expect(refused).toEqual(["eval", "inline"]);
  });
}

test("a link with endless breakpoints keeps the first, and says so", async ({ playground }) => {
  const breakpoints = Array.from({ length: 5000 }, (_, line) => ({ path: "main.b", line }));
  await playground.open(baslike("PRN hi", { breakpoints }));
  await expect(playground.alert.filter({ hasText: "Only the first 1000" })).toBeVisible();
});
