import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { PNG } from "pngjs";
import { afterAll, expect, test } from "vitest";
import { core, root } from "./core";
import { readExample, startProject } from "./examples";

const scratch = mkdtempSync(join(tmpdir(), "byteyard-replay-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const counter = { language: "baslike", main: "a.b", files: { "a.b": "DEF A ADD 1 JMP A" } };
const projects = [...["snake", "bricks", "invaders", "comet"].map(readExample), counter];
const keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "KeyZ"];

function seeded(seed) {
  return (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
}

/** Input of every kind, between frames and within them. */
function playAtRandom(workbench, random) {
  const gestures = [
    () => workbench.keyDown(keys[random(keys.length)], ""),
    () => workbench.keyUp(keys[random(keys.length)]),
    () => workbench.setPad(0, random(32)),
    () => workbench.type("z"),
    () => workbench.editMemory(random(8), random(100)),
  ];
  for (let turn = 0; turn < 30; turn++) {
    for (let frames = random(4); frames > 0; frames--) {
      workbench.runFrame();
    }
    workbench.step(random(200));
    gestures[random(gestures.length)]();
  }
}

function look(workbench) {
  const { instructions, cycles, frames } = workbench.counters();
  return {
    stats: `instructions: ${instructions}\ncycles: ${cycles}\nframes: ${frames}\n`,
    pixels: Buffer.from(workbench.picture().pixels),
  };
}

function replayNatively(project, recording) {
  const json = JSON.stringify({ v: 1, ...project, recording });
  const link = `#p=${deflateRawSync(json).toString("base64url")}`;
  const screenshot = join(scratch, "screen.png");
  const { stderr } = spawnSync(
    join(root, "build/native/byteyard"),
    ["run", link, "--stats", "--screenshot", screenshot],
    { encoding: "utf8", input: "" },
  );
  return { stats: stderr, pixels: PNG.sync.read(readFileSync(screenshot)).data };
}

test.each(projects)("a $language link replays to the same frames on both hosts", (project) => {
  const played = startProject(core, project);
  const random = seeded(11);
  for (let round = 0; round < 3; round++) {
    playAtRandom(played, random);
    const recording = played.recording();
    const expected = look(played);
    expect(recording.inputs.length).toBe(30 * (round + 1));

    const replayed = startProject(core, project);
    replayed.replay(recording);
    while (replayed.approach(recording.end)) {}
    for (const seen of [look(replayed), replayNatively(project, recording)]) {
      expect(seen.stats).toBe(expected.stats);
      expect(seen.pixels.equals(expected.pixels)).toBe(true);
    }
    replayed.delete();
  }
  played.delete();
});
