import { expect, test } from "vitest";
import { nudged, numeralAt } from "../../web/src/editor/numbers";
import { core } from "../wasm/core";

/** The caret is where the bar is. */
function numeralIn(language, marked) {
  const { syntax } = core.languages().find(({ id }) => id === language);
  return numeralAt(marked.replace("|", ""), marked.indexOf("|"), syntax)?.text ?? null;
}

test.each([
  ["basm", "JUMP = 1|2 ; high", "12"],
  ["basm", "JUMP = 12| ; high", "12"],
  ["basm", "ld a, #1|0", "#10"],
  ["bass", "lda #1|0", "10"],
  ["bass", "lda #$1|0", "$10"],
  ["bass", "dw -|2, -1", "-2"],
  ["bass", "constant y = top-|2", "2"],
  ["bsimple", "x = y - |5;", "5"],
  ["bsimple", "x = -|5;", "-5"],
  ["asb", "set x = -2|4", "-24"],
  ["baslike", "ADD -|1", "-1"],
  ["basm", "ld a, level|2", null],
  ["basm", "nop ; 1|2", null],
  ["basm", 'db "1|2"', null],
  ["basm", "db 1|2x", null],
])("in %s, %s has the number %s", (language, marked, found) => {
  expect(numeralIn(language, marked)).toBe(found);
});

test.each([
  ["9", 1, "10"],
  ["0", -1, "-1"],
  ["-1", 1, "0"],
  ["007", 1, "008"],
  ["$0f", 11, "$1a"],
  ["#09", 1, "#0A"],
  ["0x01", -5, "0x00"],
  ["9Fh", 1, "0A0h"],
  ["%0011", 1, "%0100"],
  ["0b11", 1, "0b100"],
  ["0.95", 10, "1.05"],
  ["0.1", -2, "-0.1"],
  ["1_000", 1, null],
  ["99999999999999999999", 1, null],
])("%s and %i steps make %s", (text, steps, result) => {
  expect(nudged(text, steps)).toBe(result);
});
