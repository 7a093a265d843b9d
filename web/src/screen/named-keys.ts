// A project's `keys` setting, as docs/links.md defines it.

import type { MachineInfo } from "@core/core.js";
import { padKeys } from "../engine/pads";
import { quoted } from "../format";
import type { Settings } from "../project/project";

export interface Key {
  /** As in a KeyboardEvent. */
  code: string;
  face: string;
  /** For screen readers. */
  name: string;
  /** What it types, or the empty string. */
  character: string;
  /** `Left`, `Up`, `Down` or `Right`, if it is that cursor key or is called so. */
  direction?: string;
}

/** More would not fit beside a picture. */
const mostKeys = 12;

const keyboardDefault = "ArrowLeft ArrowUp ArrowDown ArrowRight Space Enter";

/** For a pad where there is no room for all of it. */
const padDefault = "ArrowLeft ArrowUp ArrowDown ArrowRight KeyZ KeyX Enter";

export const padFaces = {
  leftShoulder: "L",
  rightShoulder: "R",
  select: "Select",
  start: "Start",
  north: "X",
  west: "Y",
  east: "A",
  south: "B",
} as const;

const arrows = new Map(Object.entries({ Left: "←", Up: "↑", Down: "↓", Right: "→" }));

const characters = new Map(
  Object.entries({
    Space: " ",
    Enter: "\n",
    Tab: "\t",
    Backspace: "\x7f",
    Escape: "\x1b",
    Minus: "-",
    Equal: "=",
    BracketLeft: "[",
    BracketRight: "]",
    Backslash: "\\",
    Semicolon: ";",
    Quote: "'",
    Backquote: "`",
    Comma: ",",
    Period: ".",
    Slash: "/",
  }),
);

const silentKeys =
  /^(Arrow(Left|Up|Down|Right)|(Shift|Control|Alt)(Left|Right)|F[1-9]|F1[0-2]|CapsLock|Insert|Delete|Home|End|Page(Up|Down))$/;

/** On such a machine, the keys stand for the first pad's buttons. */
export function isPlayedByPad(machine: MachineInfo | undefined): boolean {
  return !!machine && !machine.hasKeyboard && machine.padCount > 0;
}

/** On a phone, a game's picture and controls come before its code. */
export function isGame({ keys }: Settings, machine: MachineInfo | undefined): boolean {
  return !!keys || isPlayedByPad(machine);
}

/** Unshifted. Undefined if there is no such key. */
function characterOfKey(code: string): string | undefined {
  const [, letter, digit] = code.match(/^(?:Key([A-Z])|(?:Digit|Numpad)(\d))$/) ?? [];
  const silence = silentKeys.test(code) ? "" : undefined;
  return letter?.toLowerCase() ?? digit ?? characters.get(code) ?? silence;
}

function readKey(word: string, isPad: boolean): Key | null {
  const [code = "", ...rest] = word.split("=");
  const character = characterOfKey(code);
  const button = padKeys[code];
  if (character === undefined || (isPad && !button)) {
    return null;
  }
  const faces: Record<string, string> = isPad ? padFaces : {};
  const plain = (button && faces[button]) ?? code.replace(/^(Key|Digit|Arrow)/, "");
  const name = rest.join("=").replaceAll("_", " ") || plain;
  const direction = [name, plain].find((word) => arrows.has(word));
  return { code, name, character, direction, face: arrows.get(name) ?? name };
}

/** The keys that can be used, and what is wrong with the others. */
export function readKeys(setting: string, isPad: boolean): { keys: Key[]; problem: string } {
  const words = setting.match(/\S+/g) ?? [];
  const read = words.flatMap((word) => readKey(word, isPad) ?? []);
  const keys = [...new Set(read.map(({ code }) => code))].flatMap(
    (code) => read.find((key) => key.code === code) ?? [],
  );
  const wrong = words.find((word) => !readKey(word, isPad));
  let problem = keys.length > mostKeys ? `Only the first ${mostKeys} keys are shown.` : "";
  if (wrong !== undefined) {
    problem = isPad
      ? `${quoted(wrong)} is no key of the pad. It has ${Object.keys(padKeys).join(", ")}.`
      : `${quoted(wrong)} is no key. Write keys as in ArrowLeft Space Digit1 KeyZ=Fire.`;
  }
  return { keys: keys.slice(0, mostKeys), problem };
}

/** The project's keys, or else the few that most programs need. */
export function keysToShow(setting: string | undefined, isPad: boolean): Key[] {
  const { keys } = readKeys(setting ?? "", isPad);
  return keys.length > 0 ? keys : readKeys(isPad ? padDefault : keyboardDefault, isPad).keys;
}
