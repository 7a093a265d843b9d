import { execFileSync } from "node:child_process";
import { mkdir, readdir, rm } from "node:fs/promises";
import { expect, test } from "./disk";
import { border, echo } from "./programs";

const [red, green, blue] = [6, 18, 2].map((colour) => `colour equ ${colour}`);
const game = {
  "main.asm": border.replace(red, 'include "colour.asm"'),
  "colour.asm": red,
};
const asBasm = ["game/main.asm", "--lang", "basm"];

const expectColour = (served, colour) => expect.poll(() => served.cornerColour()).toBe(colour);
const expectFile = (served, name, text) => expect.poll(() => served.read(name)).toBe(text);
const warning = (served) => served.page.locator(".save-warning");

test("the page follows saves, renamings and a checkout", async ({ served }) => {
  await served.serve(game, ...asBasm);
  await expectColour(served, "red");
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  const git = (...words) => execFileSync("git", [...identity, ...words], { cwd: served.path("") });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message", "Red");

  await served.write("colour.asm", green);
  await expectColour(served, "green");
  await served.saveByRenaming("colour.asm", blue);
  await expectColour(served, "blue");
  git("checkout", "--quiet", ".");
  await expectColour(served, "red");
  await expect(served.files).toHaveText(["main.asm", "colour.asm"]);
});

test("a half-written, vanished or missed file is a message until the next save", async ({
  served,
}) => {
  await served.serve(game, ...asBasm);
  await expectColour(served, "red");
  await served.write("colour.asm", "colour equ (");
  await expect(served.buildStatus).toContainText("error");
  await rm(served.path("colour.asm"));
  await expect(served.terminal).toContainText("cannot find the file 'colour.asm'");
  expect(await served.cornerColour()).toBe("red");

  // No walk of the folder goes there, so only the build's asking can find it.
  await served.write("colour.asm", 'include "node_modules/deep.asm"');
  await expect(served.terminal).toContainText("cannot find the file 'node_modules/deep.asm'");
  await mkdir(served.path("node_modules"));
  await served.write("node_modules/deep.asm", green);
  await expectColour(served, "green");

  await rm(served.path("main.asm"));
  await expect(warning(served)).toContainText("“main.asm” is gone from the disk");
  await served.write("main.asm", border);
  await expectColour(served, "red");
  await expect(warning(served)).toBeHidden();
});

test("edits, new files, renamings and deletions are written back", async ({ served, page }) => {
  const saving = `${border}\n  save "saved.bin", #4000, 1`;
  await served.serve({ "main.asm": saving }, ...asBasm);
  await expectColour(served, "red");
  await served.append("\n; note");
  await expect.poll(() => served.read("main.asm")).toMatch(/#4000, 1\n *; note$/);
  await expect(served.saveState).toHaveText("Saved on disk");

  await served.choose("Add a file", "New file…");
  await page.getByLabel("File name").fill("lib/new.asm");
  await served.button("Create").click();
  await served.replaceCode("nop");
  await expectFile(served, "lib/new.asm", "nop");
  await served.choose("This file", "Rename…");
  await page.getByLabel("File name").fill("other.asm");
  await served.button("Rename").click();
  await expectFile(served, "lib/new.asm", null);
  await expectFile(served, "other.asm", "nop");
  await served.choose("This file", "Delete");
  await expectFile(served, "other.asm", null);
  expect(await readdir(served.path(""))).toEqual(["lib", "main.asm"]);
});

test("edits outlast a stopped server and a reload, and a conflict loses neither side", async ({
  served,
  page,
}) => {
  await served.serve({ "main.b": "PRN first" }, "game/main.b");
  await served.stop();
  await expect(warning(served)).toContainText("The server does not answer");
  await served.replaceCode("PRN waited");
  await expect(served.saveState).toHaveText("Not saved on disk");
  await served.start("game/main.b");
  await expectFile(served, "main.b", "PRN waited");
  await expect(warning(served)).toBeHidden();

  await served.stop();
  await served.replaceCode("PRN ours");
  await served.write("main.b", "PRN theirs");
  await served.start("game/main.b");
  await expect(warning(served)).toContainText("changed both here and on disk");
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(served.terminal).toHaveText("OUT: ours");
  expect(await served.read("main.b")).toBe("PRN theirs");
  await served.button("Use the disk's").click();
  await expect(served.terminal).toHaveText("OUT: theirs");
  await expectFile(served, "main.b.from-page", "PRN ours");
});

test("a folder's settings follow its manifest, both ways", async ({ served, page }) => {
  const manifest = { v: 1, language: "baslike", main: "a.b" };
  const files = { "a.b": "PRN a", "b.b": "PRN b", "byteyard.json": JSON.stringify(manifest) };
  await served.serve(files, "game");
  await expect(served.terminal).toHaveText("OUT: a");
  await served.write("byteyard.json", JSON.stringify({ ...manifest, main: "b.b" }));
  await expect(served.terminal).toHaveText("OUT: b");
  await page.getByTitle("Project settings").click();
  await page.getByLabel("Name").fill("Mine");
  const written = async () => JSON.parse(await served.read("byteyard.json"));
  await expect.poll(written).toEqual({ ...manifest, main: "b.b", name: "Mine" });
});

test("breakpoints follow their lines, and survive a reload with the watches and the recording", async ({
  served,
  page,
}) => {
  const stop = page.getByRole("status", { name: "Stop" });
  await served.serve({ "main.asm": echo }, ...asBasm);
  await served.focusEnd();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("F9");
  await served.write("main.asm", `; one\n; two\n${echo}`);
  await expect(page.getByLabel("Condition of main.asm:13")).toBeVisible();
  await page.getByLabel("Inspect").fill("#5000");
  await served.button("Watch").click();
  await served.screen.click();
  await page.keyboard.type("q");
  await expect(stop).toHaveText("At a breakpoint, main.asm:13");
  const cycles = await served.counter("cycles");
  await served.letFramesPass();

  await page.reload();
  await expect(stop).toHaveText("Paused, main.asm:13");
  await expect(served.terminal).toHaveText("[q]");
  expect(await served.counter("cycles")).toBe(cycles);
  await expect(page.getByLabel("Condition of main.asm:13")).toBeVisible();
  await expect(page.getByLabel("When $5000 is")).toBeVisible();
});

test("a wrong secret opens nothing, and a link does not hold the right one", async ({
  served,
  page,
}) => {
  await served.serve({ "main.b": "PRN mine" }, "game/main.b");
  const [site, secret] = served.address.split("#disk=");
  expect(await served.shareLink()).not.toContain(secret);
  await page.goto("about:blank");
  await page.goto(`${site}#disk=${"0".repeat(32)}`);
  await expect(served.alert.first()).toContainText("not being served here");
  await expect(served.files.first()).not.toHaveText("main.b");
});

test("the page builds with the command line's options", async ({ served }) => {
  await mkdir(served.path("../lib"), { recursive: true });
  await served.write("../lib/colour.asm", "colour equ CHOSEN");
  const options = (colour) => [...asBasm, "-I", "lib", "-D", `CHOSEN=${colour}`];
  await served.serve({ "main.asm": game["main.asm"] }, ...options(18));
  await expectColour(served, "green");
  await served.stop();
  await served.start(...options(2));
  await expectColour(served, "blue");
  await served.write("../lib/colour.asm", red);
  await expectColour(served, "red");
});
