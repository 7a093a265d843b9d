import { expect, test } from "vitest";
import { buildTree, filterPaths, visibleRows } from "../../web/src/project/file-tree";

const paths = ["z.asm", "art/level10.bin", "art/level2.bin", "src/lib/deep/Math.asm", "a.asm"];
const outline = (isOpen) =>
  visibleRows(buildTree(paths), isOpen).map(({ node, depth }) => " ".repeat(depth) + node.name);

test("folders come first, numbers count, and a chain of folders is one row", () => {
  expect(outline(() => true)).toEqual([
    "art",
    " level2.bin",
    " level10.bin",
    "src/lib/deep",
    " Math.asm",
    "a.asm",
    "z.asm",
  ]);
});

test("a closed folder hides its rows, but still stands for its files", () => {
  expect(outline(() => false)).toEqual(["art", "src/lib/deep", "a.asm", "z.asm"]);
  expect(buildTree(paths)[0].files).toEqual(["art/level10.bin", "art/level2.bin"]);
});

test("a filter's words match anywhere in a path", () => {
  expect(filterPaths(paths, " math SRC\\lib")).toEqual(["src/lib/deep/Math.asm"]);
  expect(filterPaths(paths, "")).toEqual(paths);
});
