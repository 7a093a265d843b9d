import { cp, readFile, writeFile } from "node:fs/promises";
import { byteyard, expect, test } from "./disk";
import { onDisk } from "./playground";
import { basm, echo } from "./programs";

async function hold(playground, key) {
  await playground.page.keyboard.down(key);
  const frames = await playground.counter("frames");
  await expect.poll(() => playground.counter("frames")).toBeGreaterThan(frames + 20);
  await playground.page.keyboard.up(key);
}

async function openRecording(playground, path) {
  const [chooser] = await Promise.all([
    playground.page.waitForEvent("filechooser"),
    playground.choose("Recording", "Open a recording…"),
  ]);
  await chooser.setFiles(path);
}

for (const [machine, example, main, saved, keys] of [
  ["SNES", "bricks", "main.asm", "main-1.test.asm", ["ArrowLeft", "ArrowRight"]],
  ["CPC", "snake", "main.asm", "main-1.test.asm", ["ArrowUp", "ArrowLeft"]],
  ["Agon", "invaders", "main.bs", "main-1.test.bs", ["ArrowLeft", "z"]],
]) {
  test(`${machine}: what was played becomes a test that passes`, async ({ served }) => {
    const source = new URL(`../../web/examples/${example}`, import.meta.url);
    await cp(source, served.path(""), { recursive: true });
    await served.serve({}, `game/${main}`);
    await expect.poll(() => served.counter("frames")).toBeGreaterThan(60);
    await served.screen.click();
    for (const key of keys) {
      await hold(served, key);
    }
    await served.choose("Recording", "Save as a test");
    await expect(served.page.locator(".notices")).toContainText(`Saved “${saved}”`);
    await expect.poll(() => served.read(saved)).toMatch(/=> at \d+ .*left[\s\S]*=> picture/i);
    expect(byteyard("test", "game").stdout).toBe("2 passed, 0 failed\n");

    await served.write(saved, (await served.read(saved)).replace(/^.*=> at .*\n/gm, ""));
    expect(byteyard("test", `game/${saved}`).stdout).toContain("checksum differs");
  });
}

test("a test of typing goes in the zip, and passes there", async ({ playground, page }) => {
  await playground.open(basm(echo));
  await playground.screen.click();
  await page.keyboard.type("a;", { delay: 80 });
  await page.keyboard.press("Shift+KeyB", { delay: 80 });
  await expect(playground.terminal).toContainText("[B]");
  await playground.choose("Recording", "Save as a test");
  await expect(page.locator(".notices")).toContainText("Saved “main-1.test.asm”");
  const { bytes } = await playground.download("Download", "Project as a zip");
  await onDisk("", { "game.zip": bytes });
  const { stdout } = byteyard("test", "-v", "game.zip");
  expect(stdout).toContain("ok   game.zip (main-1.test.asm)");
});

test("the page and the command line play each other's recordings", async ({ playground, page }) => {
  await onDisk("", { "main.asm": echo });
  const path = test.info().outputPath("play.json");
  const run = (...words) => byteyard("run", "--lang", "basm", "main.asm", ...words);
  await playground.open(basm(echo));
  await playground.screen.click();
  await page.keyboard.type("q");
  await expect(playground.terminal).toHaveText("[q]");
  await playground.button("Pause").click();
  const { name, bytes } = await playground.download("Recording", "Download the recording");
  await writeFile(path, bytes);
  const replayed = run("--replay", path, "--stats", "--record", "again.json");
  expect([name, replayed.stdout]).toEqual(["main.recording.json", "[q]"]);
  expect(replayed.stderr).toContain(`cycles: ${await playground.counter("cycles")}\n`);
  expect(await readFile(test.info().outputPath("again.json"))).toEqual(bytes);

  await writeFile(path, '{"v": 1, "end": [20, 0, 0], "inputs": [[5, 0, 0, "text", 122]]}');
  run("--replay", path, "--frames", "33", "--record", path);
  await openRecording(playground, path);
  await expect(playground.terminal).toHaveText("[z]");
  await expect.poll(() => playground.counter("frames")).toBe(33);

  await openRecording(playground, test.info().outputPath("main.asm"));
  await expect(playground.alert.first()).toContainText("“main.asm” cannot be replayed");
});
