// What demos cost the page that has them, and how they keep to themselves.

import { expect, inline, test } from "./blog";

const product = inline("baslike", "SET 6 MUL 7 PRN MDS");
const gap = '<div style="height: 3000px"></div>';
/** Prints the number of each frame. */
const clock = inline(
  "asb",
  `.register n ''32
.register zero ''64
.define tick { &add n, n, 1; &println n; &wait_frame; &set_pc zero; }
tick`,
);

function letFramesPass(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 30; frame++) {
      await new Promise(requestAnimationFrame);
    }
  });
}

const count = (site, pattern) => site.requests.filter((path) => pattern.test(path)).length;

test("the core loads when a demo is seen, and Monaco when it is edited", async ({
  blog,
  page,
  site,
}) => {
  await blog.publish(gap + product);
  await letFramesPass(page);
  expect(site.requests).toEqual(["demo.js"]);

  const demo = await blog.demo();
  await expect(demo.terminal).toHaveText("MDS: 42");
  const colourOf = (word) =>
    demo.listing.getByText(word, { exact: true }).evaluate((span) => getComputedStyle(span).color);
  expect(await colourOf("SET")).not.toBe(await colourOf("6"));
  expect(count(site, /monaco|xterm|service-worker/)).toBe(0);
  expect(count(site, /\/worker-/)).toBe(1);

  await demo.replaceCode("PRN edited");
  await expect(demo.terminal).toHaveText("OUT: edited");
  expect(count(site, /monaco.*js/)).toBe(1);
});

// A browser itself stops the animation frames of a hidden frame only if it is of another origin.
test("a demo pauses out of view, and by its button", async ({ page, site }) => {
  await page.route(`${site.address}own.html`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<script src=demo.js></script>${clock}${gap}`,
    }),
  );
  await page.goto(`${site.address}own.html`);
  const frame = page.frameLocator("iframe");
  const printed = () => frame.getByRole("region", { name: "Terminal" }).textContent();
  const moves = async () => {
    const before = await printed();
    await letFramesPass(page);
    return before !== (await printed());
  };
  await expect.poll(moves).toBe(true);
  await page.evaluate(() => scrollTo(0, 2000));
  await expect.poll(moves).toBe(false);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(moves).toBe(true);
  await frame.getByRole("button", { name: "Pause" }).click();
  await expect.poll(moves).toBe(false);
});

test("twenty demos share one download and one compilation", async ({ blog, page, site }) => {
  const compilations = [];
  await page.exposeFunction("noteCompilation", (name) => compilations.push(name));
  await page.addInitScript(() => {
    for (const name of ["compile", "compileStreaming"]) {
      const original = WebAssembly[name];
      WebAssembly[name] = (source) => {
        window.noteCompilation(name);
        return original(source);
      };
    }
  });
  const numbers = Array.from({ length: 20 }, (_, index) => index);
  await blog.publish(numbers.map((n) => inline("baslike", `SET ${n} MUL 3 PRN MDS`)).join(""));
  for (const n of numbers) {
    await expect((await blog.demo(n)).terminal).toHaveText(`MDS: ${n * 3}`);
  }
  expect(compilations).toHaveLength(1);
  expect(count(site, /\.wasm$/)).toBe(1);
  expect(count(site, /\/worker-/)).toBe(20);
});

test("a demo that has ended gives up its worker, and can run again", async ({ blog, page }) => {
  await blog.publish(inline("basm", "org #4000\ncall #BB06\njp #BB5A"));
  const demo = await blog.demo();
  const field = demo.frame.getByLabel("Type into the program");
  await expect(field).toBeVisible();
  expect(page.workers()).toHaveLength(1);
  await field.press("a");
  await expect(demo.terminal).toHaveText("a");
  await expect.poll(() => page.workers().length).toBe(0);
  await demo.button("Run from the start").click();
  await field.press("b");
  await expect(demo.terminal).toHaveText("b");
});

test("a demo still starts if the one that was fetching the core is removed", async ({
  blog,
  page,
}) => {
  const held = [];
  await page.route("**/*.wasm", (route) => held.push(route) > 1 && route.continue());
  await blog.publish(product + gap + product);
  await expect.poll(() => held.length).toBe(1);
  const second = await blog.demo(1);
  await expect.poll(() => second.activity.evaluate(() => window.byteyardModules?.size)).toBe(1);
  await page.evaluate(() => document.querySelector("byteyard-demo").remove());
  await expect((await blog.demo(0)).terminal).toHaveText("MDS: 42");
});

test("a failed download can be tried again", async ({ blog, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await blog.publish(product);
  const demo = await blog.demo();
  await expect(demo.problems).toContainText("HTTP 503");
  await demo.button("Run from the start").click();
  await expect(demo.terminal).toHaveText("MDS: 42");
  await expect(demo.problems).toBeEmpty();
});

test("styles leak neither way", async ({ blog, page }) => {
  const hostile = `<style>
    iframe, button, pre, div { border: 9px solid red !important; height: 5px !important }
    iframe { display: none !important; filter: blur(9px) }
  </style>`;
  const measure = (demo) =>
    demo.element.evaluate((frame) => {
      const { borderTopWidth, filter, height, width } = getComputedStyle(frame);
      return { borderTopWidth, filter, height, width };
    });
  const pageStyles = () =>
    page.locator("#own").evaluate((own) => {
      const style = getComputedStyle(own);
      return [...style].map((name) => style.getPropertyValue(name));
    });
  const own = '<button id="own" class="button demo window live">Mine</button>';

  await blog.publish(own, "");
  const alone = await pageStyles();
  await blog.publish(own + product);
  await expect((await blog.demo()).activity).toHaveText("Ended");
  await letFramesPass(page);
  expect(await pageStyles()).toEqual(alone);
  const plain = await measure(await blog.demo());

  await blog.publish(hostile + product);
  const demo = await blog.demo();
  await expect(demo.terminal).toBeVisible();
  await expect.poll(() => measure(demo)).toEqual(plain);
});

test("a demo follows the page from light to dark", async ({ blog, page }) => {
  await blog.publish(`<style>.night { color: oklch(0.95 0 0) }</style>${product}`);
  const demo = await blog.demo();
  await expect(demo.terminal).toHaveText("MDS: 42");
  await expect(demo.frame.locator("html")).toHaveAttribute("data-theme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(demo.frame.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the code stays readable if the frame cannot load", async ({ blog, page }) => {
  await page.route("**/embed.html", (route) => route.abort());
  await blog.publish(product);
  await expect(page.locator("iframe")).toBeAttached();
  await letFramesPass(page);
  await expect(page.getByText("SET 6 MUL 7")).toBeVisible();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the code is readable, in a blog and in the manual", async ({ blog, page, site }) => {
    await blog.publish(product);
    await expect(page.getByText("SET 6 MUL 7")).toBeVisible();
    await page.goto(`${site.address}docs/baslike.html`);
    await expect(page.locator("pre").first()).toBeVisible();
    await expect(page.locator("pre").first()).toContainText("DEF AGAIN");
  });
});
