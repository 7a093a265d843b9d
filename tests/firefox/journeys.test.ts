import { expect } from "vitest";
import { basm, border, echo, readLink } from "../browser/programs";
import { serve } from "../browser/site-server";
import { test, View } from "./firefox";

const code = ".editor-body .view-lines";
const terminal = ".xterm-rows";
const screen = "canvas[aria-label=Screen]";

async function selectAll({ keyboard }) {
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await keyboard.down(modifier);
  await keyboard.press("a");
  await keyboard.up(modifier);
}

test("edit, break, mend, reload and share", async ({ page, open }) => {
  const playground = await open(basm(border));
  await playground.expectCorner().toBe("red");
  await playground.click(`${code} .view-line`);
  await selectAll(page);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("*3");
  await playground.expectCorner().toBe("green");

  await page.keyboard.type("+");
  await playground.expectText(terminal).toMatch(/main\.asm:\d+:\d+: error/);
  await playground.expectText(".activity").toContain("last good program");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("-16");
  await playground.expectCorner().toBe("blue");

  await page.reload();
  await playground.expectText(code).toContain("colour equ 6*3-16");
  await playground.press("Share");
  const field = await page.waitForSelector("input[aria-label=Link]");
  const link = await field.evaluate(({ value }) => value);
  expect(readLink(link).files["main.asm"]).toBe(`${border}*3-16`);
});

test("a program reads keys from the screen and the terminal, and can be rewound", async ({
  page,
  open,
}) => {
  const playground = await open(basm(echo));
  await playground.expectText(".activity").toBe("Waiting for a key");
  await playground.click(screen);
  await page.keyboard.type("a");
  await playground.expectText(terminal).toContain("[a]");
  await playground.click(".xterm-screen");
  await page.keyboard.type("b");
  await playground.expectText(terminal).toContain("[a][b]");

  await playground.press("Debug");
  await playground.press("Run back to a breakpoint");
  await playground.expectText(".whereabouts").toContain("As far back as is kept");
  await playground.expectText(terminal).not.toContain("[a]");
});

test("a game moves, and its sound is connected", async ({ page, open }) => {
  await page.evaluateOnNewDocument(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (destination) {
      window.isConnected = true;
      return connect.call(this, destination);
    };
  });
  const playground = await open("#example=bricks");
  await playground.expectText(".activity").toBe("Running");
  await playground.click(screen);
  await expect.poll(() => page.evaluate(() => window.isConnected)).toBe(true);
  const picture = () => page.$eval(screen, (canvas) => canvas.toDataURL());
  const before = await picture();
  await expect.poll(async () => (await picture()) !== before).toBe(true);
});

test("demos run on another origin, and one is edited and left", async ({
  page,
  site,
  onTestFinished,
}) => {
  const programs = [
    ["baslike", "SET 6 MUL 7 PRN MDS", "MDS: 42"],
    ["bsimple", 'import "lib/startup.i"\nmain() { printn(11 * 11, 10); }', "121"],
    ["asb", ".register r ''8\n&amp;println 0xFF", "255"],
  ];
  const elements = programs.map(
    ([language, source]) =>
      `<byteyard-demo language=${language}><pre>${source}</pre></byteyard-demo>`,
  );
  const article = `<!doctype html><script src="${site}demo.js"></script>${elements.join("")}`;
  const blog = await serve((path) => path === "index.html" && article);
  onTestFinished(blog.close);
  await page.goto(blog.address);
  const demos = [];
  for (const [index, element] of (await page.$$("byteyard-demo")).entries()) {
    await element.scrollIntoView();
    await element.waitForSelector(">>> .live");
    demos.push(new View(await (await element.$("iframe")).contentFrame()));
    await demos[index].expectText(".printout").toContain(programs[index][2]);
  }

  const demo = demos.at(-1);
  await demo.press("Edit");
  await demo.frame.waitForSelector("textarea:focus");
  await selectAll(page);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("&println 7");
  await demo.expectText(".printout").toBe("255\n7\n");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await demo.frame.waitForSelector(".output :focus");
});
