import { expect, test } from "vitest";
import { mapLines } from "../../web/src/project/line-map";

test("lines are followed through several edits, and one changed in place keeps its partner", () => {
  const { forwards, backwards } = mapLines("a\nb\nc\nd\ne\nf", "new\r\na\r\nB!\r\nc\r\ne\r\nf");
  expect([1, 2, 3, 4, 5, 6].map((line) => forwards.get(line))).toEqual([2, 3, 4, undefined, 5, 6]);
  expect([1, 2, 3].map((line) => backwards.get(line))).toEqual([undefined, 1, 2]);
});
