import { expect, test } from "vitest";
import { findUnusedFiles } from "../../web/src/project/unused-files";
import { core } from "../wasm/core";

async function build({ language, main, files }) {
  const workbench = new core.Workbench();
  for (const [path, bytes] of files) {
    workbench.setFile(path, bytes);
  }
  const { succeeded } = workbench.build({ language, main, dialect: "" });
  const output = succeeded ? workbench.output().slice() : null;
  workbench.delete();
  return output;
}

function unusedIn(language, texts, settings = {}) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
  return findUnusedFiles({ language, main: Object.keys(texts)[0], files, ...settings }, build);
}

test("a file that only a comment names is unused, and one whose name is computed is not", async () => {
  const spare = Array.from({ length: 40 }, (_, index) => `spare${index}.bin`);
  const unused = await unusedIn("bass", {
    "main.asm": '// from art.psd\ndefine number(2)\ninsert "level{number}.bin"\ninclude "a.inc"',
    "a.inc": "db 1",
    ...Object.fromEntries(spare.map((path) => [path, "x"])),
    "level2.bin": "x",
    "art.psd": "the largest",
  });
  expect(unused).toEqual(["art.psd", ...spare]);
});

test("a file that the program may open as it runs is kept", async () => {
  const texts = { "main.asm": 'org #4000\ndb "SCORES.DAT"', "scores.dat": "", "in.txt": "", x: "" };
  const unused = await unusedIn("basm", { ...texts, "old.dat": "" }, { arguments: "x in.txt" });
  expect(unused).toEqual(["old.dat"]);
});

test("nothing is known of a project that does not build", async () => {
  expect(await unusedIn("basm", { "main.asm": "ld a, nowhere", "a.bin": "" })).toEqual([]);
});
