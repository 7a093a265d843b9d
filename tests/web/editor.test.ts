import { expect, test } from "vitest";
import { marginOf } from "../../web/src/editor/margin";
import { matchesWord } from "../../web/src/editor/word-match";

test.each([
  ["TXT_OUTPUT", ["", "t", "out", "txtout", "txt_o", "_"], ["put", "to", "txt_outputs"]],
  ["drawSprite", ["DRAWS", "spr"], ["raw", "ds"]],
  ["&println", ["&", "&pr", "pr"], ["ln", "."]],
  ["main.loop2", ["main.l", ".lo", "loop2"], ["2"]],
])("completion finds %s by the start of a part", (name, found, missed) => {
  expect([...found, ...missed].filter((typed) => matchesWord(name, typed))).toEqual(found);
});

test("the margin gives up its time, then its address, to leave the source 40 columns", () => {
  const facts = [{ line: 2, address: 0x4000, size: 2, firstBytes: [0x10, 0xfe], time: [3, 4] }];
  const shown = (room, line = 2) => marginOf(facts, 10, room)(line).replaceAll("\xa0", " ");
  expect(shown(57)).toBe("4000 10FE 3-4   2");
  expect(shown(57, 10)).toBe("               10");
  expect(shown(56)).toBe("4000 10FE   2");
  expect(shown(52)).toBe("10FE   2");
});
