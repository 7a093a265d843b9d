import { randomBytes } from "node:crypto";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { importProject } from "../../web/src/project/import";
import { newPath, normalizePath } from "../../web/src/project/paths";
import { readZip, writeZip } from "../../web/src/project/zip";
import { core } from "../wasm/core";

const filesOf = (texts) =>
  new Map(Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]));
const open = (files) =>
  importProject(files, "", async (found, name) => {
    const workbench = new core.Workbench();
    for (const [path, bytes] of found) {
      workbench.setFile(path, bytes);
    }
    return workbench.guessProject(name);
  });
const settings = { name: "Game", language: "second", main: "b.asm", dialect: "old", speed: 4 };
const zipOf = (texts) => Buffer.from(writeZip({ ...settings, files: filesOf(texts) }));

test("a zip reopens as the same project", async () => {
  const texts = { "main.asm": "", "b.asm": "x", "art/é 😀.bin": "\0" };
  expect(await open(readZip(zipOf(texts)))).toEqual({
    project: { ...settings, files: filesOf(texts) },
    guessed: false,
  });
});

test("a zip entry cannot leave the project", () => {
  expect(() => readZip(zipOf({ "a/../../b": "" }))).toThrow(/outside the project/);
});

test("a zip that declares too much is refused before it is inflated", () => {
  const zip = zipOf({ "a.bin": randomBytes(300_000).toString("base64") });
  const uncompressedSize = zip.indexOf("PK\x01\x02") + 24;
  zip.writeUInt32LE(200_000_000, uncompressedSize);
  expect(() => readZip(zip)).toThrow(/at most 128 MiB/);
});

test("the main file is the one that no other includes", async () => {
  const files = filesOf({
    "game/src/start.asm": 'include "../main.asm"',
    "game/main.asm": "architecture snes.cpu // a much longer file, with a likelier name",
    "game/README": "",
  });
  const { project } = await open(files);
  expect(project).toMatchObject({ name: "game", main: "src/start.asm", language: "bass" });
});

test("a manifest of a later version falls back to a guess, and says so", async () => {
  const imported = await open(filesOf({ "a.asm": "", "byteyard.json": '{"v": 2}' }));
  expect(imported.project).toMatchObject({ main: "a.asm", language: "basm" });
  expect(imported.manifestProblem).toMatch(/only version 1/);
});

test("files with no source among them are refused", async () => {
  await expect(open(filesOf({ "a.png": "\0" }))).rejects.toThrow(/no source file/);
});

test("a path has one spelling", () => {
  expect(normalizePath("/.\\lib//a b.asm")).toBe("lib/a b.asm");
});

test.each(["", "..", "C:\\a", "a\nb", "lib", "lib/a.asm/b", "byteyard.json", "x".repeat(256)])(
  "bad name %# is refused",
  (name) => {
    expect(() => newPath(name, ["lib/a.asm"])).toThrow();
  },
);

test("a built file is the main file only when there is no source", async () => {
  const built = { "game.sfc": "\0", "notes.txt": "words" };
  expect((await open(filesOf(built))).project.main).toBe("game.sfc");
  expect((await open(filesOf({ ...built, "a.asm": "" }))).project.main).toBe("a.asm");
});

test("a changed byte in a zip is noticed", () => {
  const zip = Buffer.from(zipSync({ "a.b": Buffer.from("PRN Hello") }, { level: 0 }));
  zip.write("J", zip.indexOf("Hello"));
  expect(() => readZip(zip)).toThrow(/a\.b. in it is damaged/);
});

test("a project of 5,000 files reopens from its zip, and one more is refused", () => {
  const texts = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`${index}.b`, ""]));
  expect(readZip(zipOf(texts)).size).toBe(5001);
  expect(() => readZip(zipOf({ ...texts, more: "" }))).toThrow(/at most 5000 files/);
});
