import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { readRecording, writeRecording } from "../../web/src/recording/file";
import { pictureChecksum, scriptedInputs, testText } from "../../web/src/recording/test-text";

const machine = { hasKeyboard: true, padCount: 2, takesArguments: false };

test("a recording's file reads back, and a bad one says what is wrong", () => {
  const recording = { end: [9, 8, 7, 1], inputs: [[1, 2, 3, "down", "KeyA", 97]] };
  expect(readRecording(writeRecording(recording))).toEqual(recording);
  expect(() => readRecording("nop")).toThrow("no JSON");
  expect(() => readRecording('{"v": 2}')).toThrow("version 2");
  expect(() => readRecording('{"v": 1, "main": "a"}')).toThrow("no recording");
  const broken = { ...recording, inputs: [...recording.inputs, [1, 2, 3, "pad", -1, 0]] };
  expect(() => readRecording(writeRecording(broken))).toThrow("number 2");
});

test("a test has the settings, and the input that it can give before its end", () => {
  const played = [
    [1, 50, 5, "down", "KeyA", 97],
    [2, 0, 0, "down", "KeyQ", 65],
    [2, 0, 0, "down", "NumLock", 0],
    [3, 0, 0, "up", "NumLock"],
    [3, 0, 0, "edit", 1, 2],
    ...[..."a =>)\n"].map((letter) => [4, 0, 0, "text", letter.codePointAt(0)]),
    [5, 0, 0, "pad", 1, 0b100000000100],
    [6, 0, 0, "pad", 0, 0],
    [6, 0, 0, "pad", 2, 1],
    [7, 0, 0, "up", "KeyA"],
  ];
  const settings = { language: "basm", main: "src/a.asm", include: ["lib"], define: ["A=1"] };
  const inputs = scriptedInputs(played, 7, machine);
  const play = { machine, inputs, frames: 7, checksum: "0badf00d" };
  const syntax = { lineComments: [";"], blockComments: [] };
  expect(inputs[0]).toEqual([1, 0, 0, "down", "KeyA", 97]);
  expect(testText(settings, syntax, play).split("\n").slice(1, -1)).toEqual(
    [
      "program a.asm",
      "language basm",
      "include ../lib",
      "define A=1",
      "at 1 press KeyA",
      "at 2 press KeyQ=A",
      "at 2 press NumLock=",
      "at 3 release NumLock=",
      "at 4 type a\\s=\\u{3e}\\u{29}\\n",
      "at 5 pad 2 left start",
      "at 6 pad none",
      "frames 7",
      "picture 0badf00d",
    ].map((text) => `; => ${text}`),
  );
});

test("a picture that is larger than the machine's screenshots is averaged down", () => {
  const image = { width: 2, height: 1, data: Uint8Array.of(10, 0, 255, 255, 21, 0, 1, 255) };
  const sum = (screenshotWidth) =>
    Number.parseInt(pictureChecksum(image, { screenshotWidth, screenshotHeight: 0 }), 16);
  expect(sum(0)).toBe(crc32(Uint8Array.of(10, 0, 255, 21, 0, 1)));
  expect(sum(1)).toBe(crc32(Uint8Array.of(15, 0, 128)));
});
