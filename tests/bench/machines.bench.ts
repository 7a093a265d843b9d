// Each machine in WebAssembly beside the native build, in CPU time.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "@playwright/test";
import { linkTo } from "../browser/programs";
import { core, root } from "../wasm/core";
import { readExample, startProject } from "../wasm/examples";

const frames = 1500;
const rounds = 3;
const busy = (language, main, text) => ({
  name: `busy ${language}`,
  language,
  main,
  files: { [main]: text },
});
const projects = [
  ...["plasma", "raster-bars", "bricks", "islands", "tunnel", "invaders"].map(readExample),
  busy(
    "ez80",
    "a.s",
    "again: ld hl, $50000\nld b, 0\n@each: inc (hl)\nld a, (hl)\ninc hl\ndjnz @each\njr again",
  ),
  busy(
    "asb",
    "a.asb",
    ".register n ''32\n.define turn /label to { &add n, n, 7; &xor n, n, 99; &set_pc to; }\nagain: turn again",
  ),
  busy("baslike", "a.b", "DEF A ADD 7 MUL 3 IFL 0 NEG ENF JMP A"),
];

const best = (measure) => Math.min(...Array.from({ length: rounds }, measure));

function webAssemblySeconds(project) {
  const workbench = startProject(core, project);
  const before = process.cpuUsage();
  for (let frame = 0; frame < frames; frame++) {
    workbench.runFrame();
    workbench.takeSound();
    workbench.takeText();
  }
  const { user, system } = process.cpuUsage(before);
  workbench.delete();
  return (user + system) / 1e6;
}

function nativeSeconds(project, count) {
  const command = 'TIMEFORMAT="%U %S"; time "$0" run "$1" --frames "$2"';
  const words = [join(root, "build/native/byteyard"), linkTo(project), `${count}`];
  const { status, stderr } = spawnSync("bash", ["-c", command, ...words], {
    encoding: "utf8",
    input: "",
  });
  if (status !== 0) {
    throw new Error(stderr);
  }
  return stderr
    .trim()
    .split(" ")
    .reduce((sum, part) => sum + Number(part), 0);
}

test("machines in WebAssembly", () => {
  const rows = projects.map((project) => {
    const { machine } = core.languages().find(({ id }) => id === project.language);
    // Without the time to start and to build.
    const native =
      best(() => nativeSeconds(project, frames)) - best(() => nativeSeconds(project, 0));
    const seconds = best(() => webAssemblySeconds(project));
    return {
      program: project.name,
      machine: machine.id,
      "native frames/s": Math.round(frames / native),
      "frames/s": Math.round(frames / seconds),
      "% of native": Math.round((100 * native) / seconds),
      "times real time": Math.round(frames / seconds / machine.framesPerSecond),
    };
  });
  console.table(rows);
});
