// From a keystroke or a save to the new build's picture, after two minutes of play.

import { expect, test } from "../browser/disk";
import { onDisk, Playground } from "../browser/playground";
import { linkTo } from "../browser/programs";
import { games, playedGame, playedSeconds } from "./games";
import { installStopwatch, median, time } from "./stopwatch";

test.beforeEach(({ context }) => context.addInitScript(installStopwatch));

const spread = (times) => `${median(times)}, at most ${Math.round(Math.max(...times))}`;
const digitOf = (round) => `${6 + (round % 2)}`;

/** Paused at the end of the play, with the debugger closed. */
async function openAtEnd(playground, played, afterEdit) {
  await playground.page.goto("about:blank");
  await playground.open(linkTo({ ...played, afterEdit }));
  await reachEnd(playground, played);
  await playground.button("Close the debugger").click();
}

async function reachEnd(playground, played) {
  const frames = () => playground.counter("frames");
  await expect.poll(frames, { timeout: 60_000 }).toBe(played.recording.end[0]);
  // The debugger has shown the file of the next line.
  await playground.files.filter({ hasText: played.main }).click();
}

/** Types another last digit each round. */
async function timeEdits(playground, source, ending, rounds) {
  const { page } = playground;
  const lines = source.slice(0, source.indexOf(ending) + ending.length).split("\n");
  await page.getByRole("textbox", { name: "Source code" }).focus();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let line = 1; line < lines.length; line++) {
    await page.keyboard.press("ArrowDown");
  }
  for (const _ of lines.at(-1)) {
    await page.keyboard.press("ArrowRight");
  }
  const times = [];
  for (let round = 0; round < rounds; round++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(300);
    times.push(await time(page, "finishHandover", () => page.keyboard.press(digitOf(round))));
  }
  return times;
}

test("an edit while playing", async ({ page, address }) => {
  const playground = new Playground(page, address);
  const rows = [];
  for (const game of games) {
    const played = playedGame(game);
    const source = played.files[played.main];
    await openAtEnd(playground, played, "replay");
    const late = await timeEdits(playground, source, game.late, 9);
    const whole = await timeEdits(playground, source, game.steady, 3);

    await openAtEnd(playground, played, "keep");
    await playground.button("Resume").click();
    const patched = await timeEdits(playground, source, game.steady, 9);
    await expect(playground.activity).toHaveText("Running");
    rows.push({
      game: game.name,
      "keep playing, ms": spread(patched),
      "replay of a late change, ms": spread(late),
      "whole replay, ms": median(whole),
      "times real time": Math.round((playedSeconds * 1000) / median(whole)),
    });
  }
  console.table(rows);
});

for (const game of games) {
  test(`a save on disk while playing ${game.name}`, async ({ served, page }) => {
    const played = playedGame(game);
    const { language, main, files, recording } = played;
    const manifest = JSON.stringify({ v: 1, language, main, afterEdit: "keep" });
    await served.serve({ ...files, "byteyard.json": manifest }, "game");
    await expect(served.activity).toHaveText("Running");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      served.choose("Recording", "Open a recording…"),
    ]);
    const text = JSON.stringify({ v: 1, ...recording });
    await chooser.setFiles(await onDisk("play.json", { "play.json": text }));
    await reachEnd(served, played);
    await served.button("Resume").click();
    const times = [];
    for (let round = 0; round < 9; round++) {
      await page.waitForTimeout(300);
      await page.evaluate(() => window.expectCall("finishHandover"));
      const drawn = page.evaluate(() => window.drawn.then(Date.now));
      const changed = game.steady.slice(0, -1) + digitOf(round);
      const began = Date.now();
      await served.saveByRenaming(main, files[main].replace(game.steady, changed));
      times.push((await drawn) - began);
    }
    await expect(served.activity).toHaveText("Running");
    console.log(`${game.name}: keep playing, from a save, ms: ${spread(times)}`);
  });
}
