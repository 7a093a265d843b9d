// Where the debugger meets editing, slow speeds and a second processor.

import { expect, test } from "./playground";
import { linkTo } from "./programs";

const stop = (page) => page.getByRole("status", { name: "Stop" });
const project = (language, main, source, more = {}) =>
  linkTo({ language, main, files: { [main]: source }, ...more });
const at = (path, line, condition = "") => ({ path, line, condition });
const loop = "  org #4000\n  di\nagain: inc a\n  inc b\n  jp again";

async function typeAtTheTop(playground, text) {
  await playground.focusEnd();
  await playground.page.keyboard.press("ControlOrMeta+Home");
  await playground.page.keyboard.insertText(text);
}

test("while the build is stale, breakpoints, the profile and links keep to their lines", async ({
  playground,
  page,
}) => {
  await playground.open(project("basm", "main.asm", loop));
  await playground.button("Debug").click();
  await page.getByLabel("Profile").check();
  await typeAtTheTop(playground, "  ld a,\n");
  await expect(playground.buildStatus).toContainText("main.asm:1");
  await expect(playground.code).toContainText(/jp\sagain\s+60\.0%/);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("F9");
  await expect(stop(page)).toHaveText("At a breakpoint, main.asm:4");
  await page.getByLabel("Inspect").fill("pc - again");
  await expect(page.getByLabel("Value")).toHaveText(/^0/);

  await playground.button("Share this moment").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("about:blank");
  await playground.open(new URL(link).hash);
  await expect(page.getByLabel("Condition of main.asm:3")).toBeVisible();
});

test("conditions move with their lines", async ({ playground, page }) => {
  const breakpoints = [at("main.asm", 3, "a == 256"), at("main.asm", 4, "b == 257")];
  await playground.open(project("basm", "main.asm", loop, { breakpoints }));
  await typeAtTheTop(playground, "\n");
  await expect(page.getByLabel("Condition of main.asm:5")).toHaveValue("b == 257");
  await expect(page.getByLabel("Condition of main.asm:4")).toHaveValue("a == 256");
});

test("the timeline works at a slow speed, and an edit stays where it was rewound to", async ({
  playground,
  page,
}) => {
  await playground.open(project("baslike", "a.b", "DEF TOP\nADD 1\nJMP TOP", { speed: 60 }));
  await playground.button("Debug").click();
  await expect.poll(() => playground.counter("instructions")).toBeGreaterThan(9);
  await page.getByLabel("Timeline").press("Home");
  await expect.poll(() => playground.counter("instructions")).toBe(0);
  await page.getByLabel("Timeline").press("ArrowRight");
  await expect.poll(() => playground.counter("instructions")).toBe(1);
  await typeAtTheTop(playground, "PRN edited\n");
  await expect(playground.terminal).toContainText("edited");
  expect(await playground.counter("instructions")).toBe(1);
});

test("a pause in the library shows the caller, whose arrays can be seen whole", async ({
  playground,
  page,
}) => {
  const source =
    'import "lib/startup.i"\nvar row[12], last;\nmain() { [ row -> 11 ] = 77; puts("in"); getc(); }';
  await playground.open(project("bsimple", "main.bs", source));
  await playground.button("Debug").click();
  await expect(playground.terminal).toContainText("in");
  await playground.button("Pause").click();
  const stack = page.getByRole("list", { name: "Call stack" });
  await stack.getByRole("button", { name: "4 more" }).click();
  await expect(stack).toContainText(", 77]");
  await expect(playground.code).toContainText("var row[12]");

  await page.getByLabel("Inspect").fill("&row");
  await page.locator(".memory-words button").nth(5).click();
  await page.getByLabel("Inspect").fill("&last");
  await expect(page.locator(".memory-words button").first()).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("a breakpoint in SPC700 code stops, steps and steps back", async ({ playground, page }) => {
  const source = `arch snes.cpu; base $8000; nop; arch snes.smp; origin $100; base $0200
again:; inx
iny
bra again
arch snes.cpu; origin 0; base $8000
lda #$AA; -; cmp $2140; bne -
lda #$02; sta $2143; stz $2142; sta $2141
lda #$CC; sta $2140; -; cmp $2140; bne -
ldx #$00
next:; lda $8100,x; sta $2141; stx $2140; -; cpx $2140; bne -
inx; cpx #$04; bne next
stz $2141; inx; stx $2140
stay:; bra stay`;
  const breakpoints = [at("main.asm", 3, "x == 9")];
  await playground.open(project("bass", "main.asm", source, { breakpoints }));
  await expect(stop(page)).toHaveText("At a breakpoint, main.asm:3");
  const registers = page.getByRole("region", { name: "Registers" });
  await expect(registers).toContainText(/SPC700.*X09Y08/);
  await playground.button("Step over").click();
  await expect(stop(page)).toHaveText("Paused, main.asm:4");
  await expect(registers).toContainText("X09Y09");
  await playground.button("Back one instruction").click();
  await expect(stop(page)).toHaveText("Paused, main.asm:3");
  await expect(registers).toContainText("X09Y08");
});
