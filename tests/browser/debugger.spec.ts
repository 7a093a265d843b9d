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
    value: "looping",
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
    await expect(page.locator(".monaco-hover-content:visible")).toContainText(
      /looping (=|at) \d+/i,
    );
    await page.keyboard.press("F12");
    await expect(page.locator(".editor-body .active-line-number")).toHaveText("2");

    await playground.append("\n  loopi");
    await expect(page.locator(".suggest-widget")).toContainText(/looping/i);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Tab");
    await expect(playground.code).toContainText(/(looping.*){3}/i);
  });
}

test("a pause shows the file that the program is in", async ({ playground }) => {
  await playground.open(basm('  org #4000\n  include "loop.asm"', { "loop.asm": "spin: jr spin" }));
  await playground.button("Debug").click();
  await expect(playground.activity).toContainText("Running");
  await playground.letFramesPass();
  await playground.button("Pause").click();
  await expect(playground.code).toHaveText("spin: jr spin");
});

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
  await playground.button("Who wrote this?").click();
  await expect(stop(page)).toHaveText("At a use of memory, main.asm:4");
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

test("memory is edited, and a watch stops at a read", async ({ playground, page }) => {
  const source = "  org #4000\nagain: ld a, (key)\n  or a\n  jr z, again\n  jp #BB5A\nkey: db 0";
  await playground.open(basm(source));
  await playground.button("Debug").click();
  await page.getByLabel("Inspect").fill("key");
  await playground.button("Watch").click();
  await page.getByLabel("When $4009 is").selectOption("read");
  await expect(stop(page)).toHaveText("At a use of memory, main.asm:3");
  await expect(page.getByRole("list", { name: "Flags" })).toContainText("Z1");
  await playground.button("Remove").click();
  await page.getByLabel("Set to").fill("4b");
  await page.keyboard.press("Enter");
  await playground.button("Resume").click();
  await expect(playground.terminal).toHaveText("K");
});

test("a pixel leads to the line that wrote it", async ({ playground, page }) => {
  const fill = "  ld hl, #C000\n  ld de, #C001\n  ld bc, #3FFF\n  ld (hl), 15\n  ldir";
  await playground.open(basm(`  org #4000\n${fill}\n  ret`));
  await expect(playground.activity).toContainText("Ended");
  await playground.button("Debug").click();
  await playground.button("Who wrote a pixel?").click();
  await playground.screen.click();
  await expect(stop(page)).toHaveText("At a use of memory, main.asm:6");
  await page.getByLabel("Show", { exact: true }).selectOption("Code");
  await expect(page.getByRole("table", { name: "Disassembly" })).toContainText("EDB0ldir");
  await page.getByLabel("Show", { exact: true }).selectOption("CRTC");
  await expect(page.getByRole("region", { name: "Views" })).toContainText("displayed40");
});

test("BSimple shows its calls and variables", async ({ playground, page }) => {
  const source =
    'import "lib/startup.i"\nvar seen; twice(n) {\n  return n + n;\n}\nmain() { seen = 4; twice(21); }';
  const breakpoints = [{ path: "main.bs", line: 3 }];
  await playground.open(
    linkTo({ language: "bsimple", main: "main.bs", files: { "main.bs": source }, breakpoints }),
  );
  await expect(page.getByRole("list", { name: "Call stack" }).getByRole("listitem")).toHaveText([
    "twicemain.bs:3n = 21",
    "mainmain.bs:5",
    "Globalsseen = 4",
  ]);
});

test("a link opens on the moment that was shared", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await goToLine(playground, 10);
  await page.keyboard.press("F9");
  await playground.screen.click();
  await page.keyboard.type("q");
  await expect(stop(page)).toHaveText("At a breakpoint, main.asm:10");
  const cycles = await playground.counter("cycles");
  await playground.button("Share this moment").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  await page.goto("about:blank");
  await playground.open(new URL(link).hash);
  await expect(stop(page)).toHaveText("Paused, main.asm:10");
  await expect(playground.terminal).toHaveText("[q");
  expect(await playground.counter("cycles")).toBe(cycles);
  await expect(page.getByLabel("Condition of main.asm:10")).toBeVisible();
});

test("a link with a broken recording says so", async ({ playground }) => {
  const recording = { end: [1, 2, 3], inputs: [[0, 0, 0, "down", 7]] };
  await playground.open(
    linkTo({ language: "baslike", main: "a.b", files: { "a.b": "" }, recording }),
  );
  await expect(playground.alert.first()).toContainText("recording cannot be read");
});

test("references, the outline and each line's cost are there while the file has errors", async ({
  playground,
  page,
}) => {
  await playground.open(basm("  org #4000\ntop: ld a, 5 ; <b>x</b>\n  jp tpo\n  djnz top"));
  await expect(playground.buildStatus).toContainText("did you mean 'top'?");
  await playground.focusEnd();
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(page.locator(".monaco-hover-content:visible")).toContainText("<b>x</b>");
  await page.keyboard.press("Shift+F12");
  await expect(page.getByRole("list", { name: "Places" }).getByRole("listitem")).toHaveCount(2);
  await page.keyboard.press("Escape");
  await playground.button("Outline").click();
  await page.getByLabel("Filter").press("Enter");
  await expect(page.locator(".editor-body .active-line-number")).toHaveText("2");

  await playground.button("Bytes").click();
  await expect(page.locator(".editor-body .active-line-number")).toHaveText(/4000\s+3E05\s+2\s+2/);
  await playground.focusEnd();
  await page.keyboard.press("ControlOrMeta+a");
  await expect(page.getByRole("status", { name: "Selection" })).toHaveText("7 bytes, 8-9 µs");
});
