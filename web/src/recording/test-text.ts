// A recording as the text of a test, in the words of docs/testing.md.

import type { MachineInfo, RecordedInput, Syntax } from "@core/core.js";
import { buf as crc32 } from "crc-32";
import { baseName } from "../project/paths";
import type { Settings } from "../project/project";

/** From bit 0. */
const buttonNames = [
  ..."up down left right south east west north".split(" "),
  ..."left_shoulder right_shoulder select start".split(" "),
];

const escapes = new Map([
  ["\n", "\\n"],
  ["\t", "\\t"],
  [" ", "\\s"],
  ["\x7f", "\\b"],
  ["\x1b", "\\e"],
]);

/** The rest could end a comment or start an expectation, in one language or another. */
const harmless = /^[\w.,:!?+=<@$%&[\]-]$/;

const lastCodePoint = 0x10ffff;

const namedKeys = new Map([
  ["Space", " "],
  ["Enter", "\n"],
  ["Tab", "\t"],
  ["Backspace", "\x7f"],
  ["Escape", "\x1b"],
]);

/** What a test takes the key to type, for the commoner of those that it knows by name. */
function usualCharacter(key: string): string | undefined {
  if (/^(Key[A-Z]|Digit\d)$/.test(key)) {
    return key.slice(-1).toLowerCase();
  }
  return /^(Arrow(Up|Down)|(Arrow|Shift|Control|Alt)(Left|Right))$/.test(key)
    ? ""
    : namedKeys.get(key);
}

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return harmless.test(character)
    ? character
    : (escapes.get(character) ?? `\\u{${code.toString(16)}}`);
}

/** Null if a test has no words for it. */
function actionOf(input: RecordedInput, machine: MachineInfo): string | null {
  if (input[3] === "pad") {
    const [, , , , pad, bits] = input;
    const held = buttonNames.filter((_, bit) => bits & (1 << bit)).join(" ") || "none";
    return pad < machine.padCount ? `pad ${pad > 0 ? `${pad + 1} ` : ""}${held}` : null;
  }
  if (input[3] === "edit" || !machine.hasKeyboard) {
    return null;
  }
  if (input[3] === "text") {
    return input[4] <= lastCodePoint ? `type ${spell(input[4])}` : null;
  }
  const key = input[4];
  const usual = usualCharacter(key);
  if (!/^\w*$/.test(key)) {
    return null;
  }
  if (input[3] === "up") {
    return `release ${key}${usual === undefined ? "=" : ""}`;
  }
  const code = input[5];
  if (usual !== undefined && code === (usual.codePointAt(0) ?? 0)) {
    return `press ${key}`;
  }
  return code <= lastCodePoint ? `press ${key}=${code === 0 ? "" : spell(code)}` : null;
}

/** The inputs as a test of `frames` frames can give them: each at the start of its frame. */
export function scriptedInputs(
  inputs: RecordedInput[],
  frames: number,
  machine: MachineInfo,
): RecordedInput[] {
  return inputs
    .filter((input) => input[0] < frames && actionOf(input, machine) !== null)
    .map(([frame, , , ...event]) => [frame, 0, 0, ...event] as RecordedInput);
}

function cuesOf(inputs: RecordedInput[], machine: MachineInfo): string[] {
  const cues: string[] = [];
  for (const [index, input] of inputs.entries()) {
    const previous = inputs[index - 1];
    if (input[3] === "text" && previous?.[3] === "text" && previous[0] === input[0]) {
      cues.push(`${cues.pop()}${spell(input[4])}`);
    } else {
      cues.push(`at ${input[0]} ${actionOf(input, machine)}`);
    }
  }
  return cues;
}

/** As `=> picture` has it. Where a machine's screenshots have one size, blocks are averaged. */
export function pictureChecksum(
  { width, height, data }: Pick<ImageData, "width" | "height" | "data">,
  machine: Pick<MachineInfo, "screenshotWidth" | "screenshotHeight">,
): string {
  const columns = Math.min(width, machine.screenshotWidth || width);
  const rows = Math.min(height, machine.screenshotHeight || height);
  const [across, down] = [Math.floor(width / columns), Math.floor(height / rows)];
  const average = (column: number, row: number, channel: number): number => {
    let sum = 0;
    for (let y = row * down; y < (row + 1) * down; y++) {
      for (let x = column * across; x < (column + 1) * across; x++) {
        sum += data[(y * width + x) * 4 + channel] ?? 0;
      }
    }
    return Math.floor(sum / (across * down));
  };
  const rgb = new Uint8Array(columns * rows * 3).map((_, index) => {
    const pixel = Math.floor(index / 3);
    return average(pixel % columns, Math.floor(pixel / columns), index % 3);
  });
  return (crc32(rgb) >>> 0).toString(16).padStart(8, "0");
}

export interface Play {
  machine: MachineInfo;
  /** As `scriptedInputs` gives them. */
  inputs: RecordedInput[];
  frames: number;
  checksum: string;
}

/** For a file beside the main one. */
export function testText(settings: Settings, syntax: Syntax, play: Play): string {
  const toTop = "../".repeat(settings.main.split("/").length - 1);
  const expectations = [
    `program ${baseName(settings.main)}`,
    ...(["language", "dialect", "machine", "arguments"] as const).flatMap((word) =>
      settings[word] && (word !== "arguments" || play.machine.takesArguments)
        ? [`${word} ${settings[word]}`]
        : [],
    ),
    ...(settings.include ?? []).map((folder) => `include ${toTop}${folder}`),
    ...(settings.define ?? []).map((definition) => `define ${definition}`),
    ...cuesOf(play.inputs, play.machine),
    `frames ${play.frames}`,
    `picture ${play.checksum}`,
  ];
  const [line] = syntax.lineComments;
  const [block] = syntax.blockComments;
  const comment = (text: string): string =>
    line ? `${line} ${text}\n` : `${block?.open} ${text} ${block?.close}\n`;
  return ["A recorded play, for `byteyard test`.", ...expectations.map((text) => `=> ${text}`)]
    .map(comment)
    .join("");
}
