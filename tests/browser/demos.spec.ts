import { DemoFrame, escaped, expect, inline, test } from "./blog";
import { Playground } from "./playground";
import { baslike, echo, linkTo, readLink, spaceBar } from "./programs";

const product = "SET 6 MUL 7 PRN MDS";
const redBackdrop = `arch snes.cpu
base $8000
lda.b #$1f; sta.w $2122; stz.w $2122
lda.b #$0f; sta.w $2100`;

test("every language runs on another origin, and an edit opens in the playground", async ({
  blog,
  context,
  site,
}) => {
  const printing = [
    ["baslike", product, "MDS: 42"],
    ["basm", "org #4000\nld a, 'a' + 2\njp #BB5A", "c"],
    ["bsimple", 'import "lib/startup.i"\nmain() { printn(11 * 11, 10); }', "121"],
    ["ez80", "ld a, 'x' + 2\nrst.lil $10\nret", "z"],
    ["asb", ".register r ''8\n&println 0xFF", "255"],
  ];
  await blog.publish(
    printing.map(([language, source]) => inline(language, source)).join("") +
      inline("bass", redBackdrop),
  );
  for (const [index, [, , output]] of printing.entries()) {
    await expect((await blog.demo(index)).terminal).toHaveText(output);
  }
  const snes = await blog.demo(printing.length);
  await expect.poll(() => snes.middlePixel()).toEqual([255, 0, 0]);
  await expect(snes.terminal).toHaveCount(0);

  const demo = await blog.demo(0);
  await demo.replaceCode("SET 9 MUL 9 PRN MDS");
  await expect(demo.terminal).toHaveText("MDS: 81");
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    demo.frame.getByRole("link", { name: "Open in the playground" }).click(),
  ]);
  const playground = new Playground(tab, site.address);
  await expect(playground.code).toHaveText("SET 9 MUL 9 PRN MDS");
  await expect(playground.terminal).toContainText("MDS: 81");
  expect(readLink(tab.url()).main).toBe("main.b");
});

test("a program comes from a URL, a permalink, an example, bare text or several blocks", async ({
  blog,
  site,
}) => {
  blog.files["code/first.asm"] = 'org #4000\ninclude "parts/letter.asm"\nld a, letter\njp #BB5A';
  blog.files["code/parts/letter.asm"] = "letter equ 'U'";
  const cases = [
    ['<byteyard-demo src="code/first.asm" files="parts/letter.asm">', "U"],
    [`<byteyard-demo link="${site.address}${baslike("PRN linked")}">Fallback`, "OUT: linked"],
    ['<byteyard-demo example="hello">', /Hello from the Amstrad/],
    ['<byteyard-demo language="baslike">\n    PRN bare\n  ', "OUT: bare"],
    [
      `<byteyard-demo language="basm"><pre>include "x.asm" : org #4000 : ld a, x : jp #BB5A</pre>
       <pre data-file="x.asm">x equ 'Q'</pre>`,
      "Q",
    ],
  ];
  await blog.publish(cases.map(([start]) => `${start}</byteyard-demo>`).join(""));
  for (const [index, [, output]] of cases.entries()) {
    await expect((await blog.demo(index)).terminal).toHaveText(output);
  }

  const demo = await blog.demo(4);
  await demo.frame.getByLabel("File").selectOption("x.asm");
  await demo.replaceCode("x equ 'R'");
  await expect(demo.terminal).toHaveText("R");
});

test("a demo that cannot start says why, and its source stays in view", async ({ blog, page }) => {
  const cases = [
    ['src="missing.asm"', "missing.asm could not be downloaded (HTTP 404)"],
    ['link="#p=AAAA"', "This link is damaged"],
    ['link="https://example.org/"', "names no program"],
    ['example="nothing"', "There is no example called “nothing”"],
    ['language="cobol"', "does not know the language “cobol”. Choose from basm"],
    ["", "needs a language attribute"],
  ];
  await blog.publish(cases.map(([words]) => `<byteyard-demo ${words}>?</byteyard-demo>`).join(""));
  for (const [index, [, message]] of cases.entries()) {
    await expect((await blog.demo(index)).frame.locator("body")).toContainText(message);
  }
  const contentHeight = (demo) => {
    const range = new Range();
    range.selectNode(demo.firstChild);
    return range.getBoundingClientRect().height;
  };
  for (const demo of (await page.locator("byteyard-demo").all()).slice(0, 4)) {
    await expect(demo.locator(".live")).toBeAttached();
    expect(await demo.evaluate(contentHeight)).toBeGreaterThan(0);
  }
});

test("errors are located, the last good output stays, and edits can be reverted", async ({
  blog,
}) => {
  await blog.publish(inline("baslike", "PRN one\nJMP NOWHERE"));
  const demo = await blog.demo();
  await expect(demo.problems).toContainText("main.b:2:");
  await expect(demo.activity).toHaveText("Build failed");

  await demo.replaceCode("PRN two\nDIV 0");
  await expect(demo.activity).toHaveText("Faulted");
  await expect(demo.problems).toContainText(/main.b:2:.*zero/);

  await demo.replaceCode("WRONG");
  await expect(demo.frame.locator(".squiggly-error")).toBeAttached();
  await expect(demo.terminal).toHaveText("OUT: two");

  await demo.button("Revert the edits").click();
  await expect(demo.editor).toContainText("NOWHERE");
  await expect(demo.problems).toContainText("NOWHERE");
  await expect(demo.button("Revert the edits")).toHaveCount(0);
});

test("a click on the code edits at that place, and Escape leaves", async ({ blog, page }) => {
  await blog.publish(inline("baslike", "SET 6\nMUL 7\nPRN MDS"));
  const demo = await blog.demo();
  await expect(demo.terminal).toHaveText("MDS: 42");
  await demo.listing.click({ position: { x: 200, y: 42 } });
  await expect(demo.frame.getByRole("textbox", { name: "Source code" })).toBeFocused();
  await page.keyboard.type("0");
  await expect(demo.terminal).toHaveText("MDS: 420");
  await page.keyboard.press("Escape");
  await expect(demo.frame.getByRole("region", { name: "Editor" })).toBeFocused();
});

test("bytes are shown if there is no machine, or if they are asked for", async ({ blog }) => {
  await blog.publish(
    inline("bass", "arch gb.cpu\nld a,$42") + inline("basm", "ld a, 5", 'show="bytes"'),
  );
  const listed = await blog.demo(1);
  await expect(listed.terminal).toHaveText("0000 3E 05");
  await listed.replaceCode("nop");
  await expect(listed.terminal).toHaveText("0000 00");
  await expect(listed.screen).toHaveCount(0);
  await expect((await blog.demo()).terminal).toContainText(/0000 +3E 42.*gb\.cpu/s);
});

test("the screen fills the display on request", async ({ blog }) => {
  await blog.publish(inline("bass", redBackdrop));
  const demo = await blog.demo();
  const width = () => demo.screen.evaluate((canvas) => canvas.clientWidth);
  await expect.poll(width).toBeGreaterThan(0);
  const before = await width();
  await demo.button("Full screen").click();
  await expect.poll(width).toBeGreaterThan(before);
});

test("keys, typed text and the pad reach their programs", async ({ blog, page }) => {
  const padColour = `arch snes.cpu
    base $8000
    lda.b #1; sta.w $4200
    lda.b #$0f; sta.w $2100
    -; lda.w $4219; bpl -
    stz.w $2122; lda.b #$7c; sta.w $2122`;
  await blog.publish(inline("basm", spaceBar) + inline("basm", echo) + inline("bass", padColour));
  const keys = await blog.demo(0);
  await keys.screen.click();
  await page.keyboard.press("Space");
  await expect(keys.terminal).toHaveText("DU");

  const typing = await blog.demo(1);
  await typing.frame.getByLabel("Type into the program").pressSequentially("hi");
  await expect(typing.terminal).toHaveText("[h][i]");

  const pad = await blog.demo(2);
  await pad.screen.click();
  await page.keyboard.down("z");
  await expect.poll(() => pad.middlePixel()).toEqual([0, 0, 255]);
});

test("a demo is heard once it is used", async ({ blog, page }) => {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (destination) {
      window.listener = new AnalyserNode(this.context, { fftSize: 32768 });
      connect.call(this, window.listener);
      return connect.call(this, destination);
    };
  });
  await blog.publish('<byteyard-demo example="round"></byteyard-demo>');
  const demo = await blog.demo();
  const peak = () =>
    demo.activity.evaluate(() => {
      const wave = new Float32Array(32768);
      window.listener?.getFloatTimeDomainData(wave);
      return Math.max(...wave);
    });
  await expect(demo.button("Mute")).toBeVisible();
  expect(await peak()).toBe(0);
  await demo.screen.click();
  await expect.poll(peak).toBeGreaterThan(0.01);
});

test("the fenced blocks of each generator become demos", async ({ blog, page, site }) => {
  const numbers = "1\n2";
  const blocks = [
    (code) => `<pre><code class="language-baslike">${code}</code></pre>`,
    (code) =>
      `<div class="language-baslike highlighter-rouge"><div class="highlight"><pre class="highlight"><code><table><tr><td class="rouge-gutter"><pre class="lineno">${numbers}</pre></td><td><pre>${code}</pre></td></tr></table></code></pre></div></div>`,
    (code) =>
      `<div class="highlight-baslike notranslate"><div class="highlight"><pre><span></span><span class="linenos">1</span>${code}</pre></div></div>`,
    (code) =>
      `<div class="language-baslike highlight"><table><tr><td class="linenos"><pre>${numbers}</pre></td><td><pre><button>Copy</button><code>${code}</code></pre></td></tr></table></div>`,
    (code) => `<div class="highlight"><pre><code data-lang="baslike">${code}</code></pre></div>`,
    (code) =>
      `<div data-lang="baslike"><pre><code data-lang="fallback"><span style="white-space:pre;user-select:none">1</span><span>${code}</span></code></pre></div>`,
    (code) => `<pre class="baslike"><code>${code}</code></pre>`,
  ];
  const untouched = `<p><code class="language-baslike">PRN</code></p>
    <pre><code class="language-js">let a;</code></pre>
    <div class="no-demo">${blocks[0]("PRN still")}</div>`;
  await blog.publish(
    untouched + blocks.map((block, index) => block(escaped(`PRN <${index}>\nPRN end`))).join(""),
    `<script src="${site.address}demo.js" data-upgrade defer></script>`,
  );
  await expect(page.locator("byteyard-demo")).toHaveCount(blocks.length);
  for (const index of blocks.keys()) {
    await expect((await blog.demo(index)).terminal).toHaveText(`OUT: <${index}> OUT: end`);
  }
});

test("the iframe form needs no script of the page's", async ({ blog, page, site }) => {
  const link = linkTo({ language: "bass", main: "a.asm", files: { "a.asm": redBackdrop } });
  const frames = [`${link}&theme=dark`, "#example=hello&show=terminal"].map(
    (hash) =>
      `<iframe src="${site.address}embed.html${hash}" width="800" height="300"
        sandbox="allow-scripts allow-same-origin"></iframe>`,
  );
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'">`;
  await blog.publish(frames.join(""), policy);
  const [red, hello] = [0, 1].map((index) => new DemoFrame(page.locator("iframe").nth(index)));
  await expect.poll(() => red.middlePixel()).toEqual([255, 0, 0]);
  await expect(red.frame.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(hello.terminal).toContainText("Hello from the Amstrad");
  await expect(hello.screen).toHaveCount(0);
});

test("both of Share's snippets work when pasted into a page", async ({ blog, page, site }) => {
  await new Playground(page, site.address).open(baslike('PRN "<b>&"\n\nPRN two'));
  await page.getByRole("button", { name: "Share" }).click();
  const element = await page.getByRole("textbox", { name: "Script and element" }).inputValue();
  const frame = await page.getByRole("textbox", { name: "Iframe" }).inputValue();
  await blog.publish(element + frame, "");
  expect(await page.locator("pre").textContent()).toBe('PRN "<b>&"\n\nPRN two');
  await expect(page.locator("iframe")).toHaveCount(2);
  for (const iframe of await page.locator("iframe").all()) {
    await expect(new DemoFrame(iframe).terminal).toHaveText("OUT: <b>& OUT: two");
  }
});
