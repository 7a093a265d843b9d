import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../web/src/project/link";
import { keysToShow, readKeys } from "../../web/src/screen/named-keys";
import { core } from "../wasm/core";
import { exampleNames, examplesFolder, readExample, startProject } from "../wasm/examples";

const keysOf = (name) => JSON.parse(readFileSync(`${examplesFolder}${name}/example.json`)).keys;

test("a key has a face, a spoken name and the character that it types", () => {
  expect(readKeys(" ArrowLeft  KeyZ=Fire_now\tDigit1 Equal== ", false)).toEqual({
    keys: [
      { code: "ArrowLeft", face: "←", name: "Left", character: "", direction: "Left" },
      { code: "KeyZ", face: "Fire now", name: "Fire now", character: "z" },
      { code: "Digit1", face: "1", name: "1", character: "1" },
      { code: "Equal", face: "=", name: "=", character: "=" },
    ],
    problem: "",
  });
});

test("a key is a direction by its name, or else by its code", () => {
  const { keys } = readKeys("KeyO=Left ArrowUp=Jump ArrowDown=Right ShiftLeft", false);
  expect(keys.map(({ direction }) => direction)).toEqual(["Left", "Up", "Right", undefined]);
});

test("on a pad, a key is called after the button that it stands for", () => {
  const { keys, problem } = readKeys("KeyZ ArrowUp Enter Space", true);
  expect(keys.map(({ face }) => face)).toEqual(["B", "↑", "Start"]);
  expect(problem).toContain("“Space” is no key of the pad");
});

test.each(["z", "Keyz", "=Fire", "constructor", "F13"])("%s is named as no key", (word) => {
  expect(readKeys(`Space ${word}`, false)).toMatchObject({
    keys: [{ code: "Space" }],
    problem: expect.stringContaining(`“${word}”`),
  });
  expect(keysToShow(word, false)).toEqual(keysToShow(undefined, false));
});

test("a key is shown once, and too many are cut with a word", () => {
  expect(readKeys("Space=A Space=B", false).keys).toMatchObject([{ name: "A" }]);
  const letters = [..."ABCDEFGHIJKLM"].map((letter) => `Key${letter}`);
  const { keys, problem } = readKeys(letters.join(" "), false);
  expect([keys.length, problem]).toEqual([12, "Only the first 12 keys are shown."]);
});

test("a link keeps the keys", () => {
  const files = new Map([["a.b", new Uint8Array()]]);
  const project = { name: "a", language: "baslike", main: "a.b", dialect: "", files };
  expect(decodeLink(encodeLink({ ...project, keys: "KeyZ=Fire" })).keys).toBe("KeyZ=Fire");
  expect(decodeLink(encodeLink(project))).toEqual(project);
});

test("the examples name only keys that there are", () => {
  const settings = exampleNames.flatMap((name) => keysOf(name) ?? []);
  expect(settings.length).toBeGreaterThan(0);
  expect(settings.map((keys) => readKeys(keys, false).problem).join("")).toBe("");
});

test("the button of Invaders that says Fire starts a game", () => {
  const { code, character } = keysToShow(keysOf("invaders"), false).find(
    ({ name }) => name === "Fire",
  );
  const printedAfter = (press) => {
    const workbench = startProject(core, readExample("invaders"));
    for (let frame = 0; frame < 200; frame++) {
      if (frame === 180) {
        workbench.takeText();
        press(workbench);
      }
      workbench.runFrame();
    }
    const text = workbench.takeText();
    workbench.delete();
    return text;
  };
  expect(printedAfter(() => {})).not.toContain("SCORE 0");
  expect(printedAfter((workbench) => workbench.keyDown(code, character))).toContain("SCORE 0");
});
