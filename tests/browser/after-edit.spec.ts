import { expect, test } from "./playground";
import { baslike, basm, border, counting, linkTo } from "./programs";

/** Prints each key with STEP added to it. It ends with that number. */
const shifter = `  org #4000
again:
  call #BB06 ; KM WAIT CHAR
  add a, STEP
  call #BB5A ; TXT OUTPUT
done:
  jr again
STEP equ 1`;

/** Sets the border at each frame. It ends with the colour. */
const steadyBorder = `  org #4000
again:
  ld b, colour
  ld c, b
  call #BC38 ; SCR SET BORDER
  call #BD19 ; MC WAIT FLYBACK
  jr again
colour equ 8`;

const keeping = (source) =>
  linkTo({ language: "basm", main: "main.asm", files: { "main.asm": source }, afterEdit: "keep" });

async function typeInto(playground, keys, printed) {
  await playground.screen.click();
  await playground.page.keyboard.type(keys, { delay: 80 });
  await expect(playground.terminal).toHaveText(printed);
}

async function retypeLastDigit(playground, digit) {
  await playground.focusEnd();
  await playground.page.keyboard.press("Shift+ArrowLeft");
  await playground.page.keyboard.type(digit);
}

test("an edit replays the input, through errors too, and Run starts afresh", async ({
  playground,
}) => {
  await playground.open(basm(shifter));
  await typeInto(playground, "ab", "bc");
  await playground.append("+");
  await expect(playground.activity).toContainText("last good program");
  await playground.page.keyboard.type("2");
  await expect(playground.terminal).toHaveText("de");
  await expect(playground.activity).toHaveText("Waiting for a key");
  await typeInto(playground, "c", "def");

  await playground.button("Run").click();
  await expect(playground.terminal).toHaveText("");
});

test("a paused run stays at its frame through a program that ends at once", async ({
  playground,
}) => {
  await playground.open(basm(shifter));
  await typeInto(playground, "a", "b");
  await playground.button("Pause").click();
  await playground.letFramesPass();
  const frames = await playground.counter("frames");
  await playground.replaceCode("org #4000\nret");
  await expect(playground.activity).toHaveText("Ended");
  await playground.replaceCode(`${shifter}+1`);
  await expect(playground.terminal).toHaveText("c");
  expect(await playground.counter("frames")).toBe(frames);
  await expect(playground.activity).toHaveText("Paused");
});

test("Restart drops the input, and the project keeps the choice", async ({ playground, page }) => {
  await playground.open(basm(shifter));
  await page.getByLabel("After an edit").selectOption("Restart");
  await typeInto(playground, "a", "b");
  await retypeLastDigit(playground, "2");
  await expect(playground.terminal).toHaveText("");
  await playground.saved();
  await page.reload();
  await expect(page.getByLabel("After an edit")).toHaveValue("restart");
});

test("Keep playing patches, marks the timeline, and says why when it cannot", async ({
  playground,
  page,
}) => {
  await playground.open(keeping(shifter));
  await playground.button("Debug").click();
  await typeInto(playground, "a", "b");
  await retypeLastDigit(playground, "3");
  const marks = page.getByRole("img", { name: "Patched at frame" });
  await expect(marks).toHaveCount(1);
  await typeInto(playground, "a", "bd");

  await page.getByLabel("Timeline").press("Home");
  await expect(playground.terminal).toHaveText("");
  await page.getByLabel("Timeline").press("End");
  await expect(playground.terminal).toHaveText("bd");

  await playground.replaceCode(shifter.replace("done:", "  nop\ndone:"));
  await expect(playground.activity).toContainText("Replayed, since 'done' has moved");
  await expect(playground.terminal).toHaveText("bb");
  await expect(marks).toHaveCount(0);
});

test("a stop at a breakpoint is there again after an edit above it", async ({
  playground,
  page,
}) => {
  await playground.open(basm(shifter));
  await playground.focusEnd();
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "F9"]) {
    await page.keyboard.press(key);
  }
  await playground.screen.click();
  await page.keyboard.press("a");
  const stop = page.getByRole("status", { name: "Stop" });
  await expect(stop).toHaveText("At a breakpoint, main.asm:5");
  await playground.focusEnd();
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "End"]) {
    await page.keyboard.press(key);
  }
  await page.keyboard.insertText("\n  inc a");
  await expect(playground.code).toContainText(/inc\sa/);
  await expect(stop).toHaveText("At a breakpoint, main.asm:6");
  await playground.button("Resume").click();
  await expect(playground.terminal).toHaveText("c");
});

test("a long catch-up shows, leaves the old run playing, and can be skipped", async ({
  playground,
  page,
}) => {
  const recording = { end: [600, 0, 0], inputs: [[1, 0, 0, "text", 97]] };
  await playground.open(baslike(counting, { recording }));
  await expect.poll(() => playground.counter("frames"), { timeout: 20_000 }).toBe(600);
  await playground.button("Resume").click();
  await playground.replaceCode(counting.replace("1", "2"));
  await expect(page.getByRole("progressbar", { name: "Replaying" })).toBeVisible();
  await playground.button("Skip").click();
  await expect.poll(() => playground.counter("frames")).toBeLessThan(600);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(playground.activity).toHaveText("Running");
});

test("while paused, Alt and the arrows change a number and the picture follows", async ({
  playground,
  page,
}) => {
  await playground.open(basm(border));
  await expect.poll(() => playground.cornerColour()).toBe("red");
  await playground.button("Pause").click();
  await playground.focusEnd();
  await page.keyboard.press("Alt+Shift+ArrowUp");
  await page.keyboard.press("Alt+ArrowUp");
  await page.keyboard.press("Alt+ArrowUp");
  await expect(playground.code).toContainText(/colour\sequ\s18$/);
  await expect.poll(() => playground.cornerColour()).toBe("green");
});

test("a dragged number shows in a paused patched run, and is undone at once", async ({
  playground,
  page,
}) => {
  await playground.open(keeping(steadyBorder));
  await expect.poll(() => playground.counter("frames")).toBeGreaterThan(10);
  await playground.button("Pause").click();
  const { x, y, height } = await playground.code.getByText("8", { exact: true }).boundingBox();
  await page.keyboard.down("Alt");
  await page.mouse.move(x + 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 3 + 62, y + height / 2, { steps: 10 });
  await page.mouse.up();
  await page.keyboard.up("Alt");
  await expect(playground.code).toContainText(/colour\sequ\s18$/);
  await expect.poll(() => playground.cornerColour()).toBe("green");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(playground.code).toContainText(/colour\sequ\s8$/);
});

for (const choice of ["Replay", "Keep playing"]) {
  test(`a loop repeats its input as a number changes: ${choice}`, async ({ playground, page }) => {
    const recording = { end: [60, 0, 0], inputs: [[30, 0, 0, "text", 97]] };
    const files = { "main.asm": shifter };
    await playground.open(linkTo({ language: "basm", main: "main.asm", files, recording }));
    await expect.poll(() => playground.counter("frames")).toBe(60);
    await page.getByLabel("After an edit").selectOption(choice);
    await playground.button("Loop the last seconds").click();
    await expect(playground.terminal).toHaveText("");
    await retypeLastDigit(playground, "4");
    const printed = () => playground.terminal.textContent().then((text) => text.trim());
    for (const text of ["e", "", "e"]) {
      await expect.poll(printed, { intervals: [50] }).toBe(text);
    }
    await playground.button("Loop the last seconds").click();
    await expect.poll(() => playground.counter("frames")).toBeGreaterThan(70);
  });
}

test("an edit that loops long while it is built still takes over the run", async ({
  playground,
}) => {
  await playground.open(basm(shifter));
  await typeInto(playground, "a", "b");
  await playground.replaceCode(`n = 0\nwhile n < 1500000\nn = n + 1\nwend\n${shifter}+1`);
  await expect(playground.terminal).toHaveText("c", { timeout: 20_000 });
});
