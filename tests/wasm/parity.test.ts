import { spawnSync } from "node:child_process";
import {
  closeSync,
  cpSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { afterAll, describe, expect, test } from "vitest";
import { core, root } from "./core";

const examplesFolder = join(root, "web/examples");
const scratch = mkdtempSync(join(tmpdir(), "byteyard-parity-"));
const typed = "Native and WebAssembly\nagree.";
const checkpoints = [1, 2, 25, 300];

afterAll(() => rmSync(scratch, { recursive: true }));

const examples = readdirSync(examplesFolder).map((name) => {
  const folder = join(examplesFolder, name);
  return { name, folder, ...JSON.parse(readFileSync(join(folder, "example.json"), "utf8")) };
});

function runNatively({ folder, main, language }, frames) {
  const [input, output, screenshot] = ["in.txt", "out.bin", "out.png"].map((name) =>
    join(scratch, name),
  );
  // A program may write files beside itself.
  const copy = mkdtempSync(join(scratch, "example-"));
  cpSync(folder, copy, { recursive: true });
  // From a file, so that all of it is there before the first frame.
  writeFileSync(input, typed);
  const keyboard = openSync(input, "r");
  const options = ["--lang", language, "--strict", "--stats", "--frames", `${frames}`];
  const { status, stdout, stderr } = spawnSync(
    join(root, "build/native/byteyard"),
    ["run", main, ...options, "-o", output, "--screenshot", screenshot],
    { cwd: copy, stdio: [keyboard, "pipe", "pipe"], encoding: "utf8", maxBuffer: 1 << 28 },
  );
  closeSync(keyboard);
  expect(status, stderr).toBe(0);
  return {
    text: stdout,
    stats: stderr,
    bytes: readFileSync(output),
    picture: PNG.sync.read(readFileSync(screenshot)),
  };
}

function startInWebAssembly({ folder, main, language }) {
  const workbench = new core.Workbench();
  for (const path of readdirSync(folder, { recursive: true })) {
    if (statSync(join(folder, path)).isFile()) {
      workbench.setFile(path, new Uint8Array(readFileSync(join(folder, path))));
    }
  }
  const { diagnostics, printed } = workbench.build({ language, main, dialect: "" });
  expect(diagnostics).toEqual([]);
  workbench.start();
  workbench.type(typed);
  return { workbench, printed };
}

describe("native and WebAssembly give the same bytes, text and frames", () => {
  test.each(examples)("$name", (example) => {
    const { workbench, printed } = startInWebAssembly(example);
    let text = printed;
    for (const checkpoint of checkpoints) {
      while (
        workbench.counters().frames < checkpoint &&
        ["running", "waiting"].includes(workbench.activity())
      ) {
        workbench.runFrame();
        text += workbench.takeText();
      }
      const native = runNatively(example, checkpoint);
      const { instructions, cycles, frames } = workbench.counters();
      expect(native.bytes.length).toBeGreaterThan(0);
      expect(native.bytes.equals(workbench.output())).toBe(true);
      expect(native.text).toBe(text);
      expect(native.stats).toBe(
        `instructions: ${instructions}\ncycles: ${cycles}\nframes: ${frames}\n`,
      );
      const { width, height, pixels } = workbench.picture();
      expect([native.picture.width, native.picture.height]).toEqual([width, height]);
      expect(native.picture.data.equals(pixels), `frame ${checkpoint}`).toBe(true);
    }
    workbench.delete();
  });
});

test.each(core.languages())("$name has at least four examples", ({ id }) => {
  expect(examples.filter(({ language }) => language === id).length).toBeGreaterThanOrEqual(4);
});
