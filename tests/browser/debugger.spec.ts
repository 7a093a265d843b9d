import { expect, test } from "./playground";
import { basm, echo, linkTo } from "./programs";

/**
 * Each counts for ever. `line` is the one after the count goes up, `value` reads the count, and
 * `symbol` is used on the last line and defined on `definedOn`.
 */
const programs = [
  {
    language: "basm",
    main: "main.asm",
    source: "  org #4000\nlooping: inc e\n  nop\n  jp looping",
    value: "e",
  },
  {
    language: "bass",
    main: "main.asm",
    source: "arch snes.cpu\nlooping:; inx\n  nop\n  bra looping",
    value: "x",
  },
  {
    language: "ez80",
    main: "main.s",
    source: "  ld e, 0\nlooping: inc e\n  nop\n  jp looping",
    value: "e",
  },
  {
    language: "bsimple",
    main: "main.bs",
    source:
      'import "lib/startup.i"\nvar looping, seen; main() { looping = 0; while 1 { looping = looping + 1;\n' +
      "  seen = 1;\n} } other() { return\nlooping; }",
    value: "[looping]",
    tail: 3,
  },
  {
    language: "asb",
    main: "main.asb",
    source:
      ".register n ''8; .define up { &add n, n, 1; }; .define go /label to { &set_pc to; }; .define idle { &mov n, n; }\n" +
      "looping: up\n  idle\n  go looping",
    value: "n",
  },
  {
    language: "baslike",
    main: "main.b",
    source: "SET 0\nDEF looping ADD 1\nMDX 0\nJMP looping",
    value: "[0]",
  },
];

const stop = (page) => page.getByRole("status", { name: "Stop" });

async function goToLine(playground, line) {
  await playground.focusEnd();
  await playground.page.keyboard.press("ControlOrMeta+Home");
  for (let count = 1; count < line; count++) {
    await playground.page.keyboard.press("ArrowDown");
  }
}

for (const { language, main, source, value, tail = 0 } of programs) {
  const link = linkTo({ language, main, files: { [main]: source } });

  test(`${language}: a breakpoint is hit, a value read, and a step undone`, async ({
    playground,
    page,
  }) => {
    await playground.open(link);
    await goToLine(playground, 3);
    await page.keyboard.press("F9");
    await page.getByLabel("Condition of").fill(`${value} == 5`);
    await page.getByLabel("Inspect").fill(value);
    await playground.button("Run").click();
    await expect(stop(page)).toHaveText(`At a breakpoint, ${main}:3`);
    await expect(page.getByLabel("Value")).toHaveText("5 ($5)");

    await playground.button("Back one line").click();
    await expect(stop(page)).toHaveText(`Paused, ${main}:2`);
    await expect(page.getByLabel("Value")).toHaveText("4 ($4)");
  });

  test(`${language}: a symbol is explained, found and completed`, async ({ playground, page }) => {
    await playground.open(link);
    await expect(playground.buildStatus).toContainText("Built");
    await playground.focusEnd();
    for (let count = 0; count <= tail; count++) {
      await page.keyboard.press("ArrowLeft");
    }
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.press("ControlOrMeta+i");
    await expect(page.locator(".monaco-hover-content:visible")).toContainText(/looping = \d+/i);
    await page.keyboard.press("F12");
    await expect(page.locator(".editor-body .active-line-number")).toHaveText("2");

    await playground.append("\n  loopi");
    await expect(page.locator(".suggest-widget .focused")).toContainText(/looping/i);
    await page.keyboard.press("Tab");
    await expect(playground.code).toContainText(/(looping.*){3}/i);
  });
}

test("a breakpoint follows its line through an edit", async ({ playground, page }) => {
  await playground.open(basm(programs[0].source));
  await goToLine(playground, 3);
  await page.keyboard.press("F9");
  await expect(stop(page)).toHaveText("At a breakpoint, main.asm:3");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText("; one\n; two\n");
  await playground.button("Run").click();
  await expect(stop(page)).toHaveText("At a breakpoint, main.asm:5");
});

test("the terminal follows the timeline", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await playground.button("Debug").click();
  await playground.screen.click();
  await page.keyboard.type("a");
  await expect(playground.terminal).toHaveText("[a]");
  await playground.letFramesPass();
  await page.getByLabel("Timeline").press("Home");
  await expect(playground.terminal).toHaveText("");
  await page.getByLabel("Timeline").press("End");
  await expect(playground.terminal).toHaveText("[a]");
});

test("going back finds the line that overwrote a byte", async ({ playground, page }) => {
  const source = `        org #4000
        ld hl, stars
        ld b, 5
fill:   ld (hl), '*'
        inc hl
        djnz fill
        ld a, (lives)
        jp #BB5A
stars:  ds 4
lives:  db '3'`;
  await playground.open(basm(source));
  await expect(playground.terminal).toHaveText("*");
  await playground.button("Debug").click();
  await page.getByLabel("Inspect").fill("lives");
  await playground.button("Who changed this?").click();
  await expect(stop(page)).toHaveText("At a change of memory, main.asm:4");
  await page.getByLabel("Inspect").fill("b");
  await expect(page.getByLabel("Value")).toHaveText("1 ($1)");
});

test("the profile shades the lines that take the time", async ({ playground, page }) => {
  await playground.open(basm("  org #4000\n  di\nagain: nop\n  jp again"));
  await playground.button("Debug").click();
  await page.getByLabel("Profile").check();
  await expect(playground.code).toContainText(/nop\s+25\.0%/);
  await expect(playground.code).toContainText(/again\s+75\.0%/);
});
