import { describe, expect, test } from "vitest";
import { dedent } from "../../web/src/demo/offer";
import { elementSnippet } from "../../web/src/dialogs/snippets";
import { colour } from "../../web/src/embed/colouring";
import { describeBytes, withPrinted } from "../../web/src/embed/printout";
import { core } from "../wasm/core";

function marked(text, id) {
  const { syntax } = core.languages().find((language) => language.id === id);
  const tokens = colour(text, syntax);
  expect(tokens.map((token) => token.text).join("")).toBe(text);
  return tokens.filter(({ kind }) => kind).map(({ kind, text }) => `${kind} ${text}`);
}

describe("colouring", () => {
  test("finds words in any case, numbers and comments", () => {
    expect(marked("LD a, #10 ; ld", "basm")).toEqual([
      "instruction LD",
      "register a",
      "number #10",
      "comment ; ld",
    ]);
  });

  test("ends an open string with its line, and a block comment with its mark", () => {
    expect(marked('"a;\r\n/* b\nc */ 1 /* d\n', "basm")).toEqual([
      'string "a;',
      "comment /* b\nc */",
      "number 1",
      "comment /* d\n",
    ]);
  });

  test("finds no word inside another", () => {
    expect(marked("held old2", "basm")).toEqual([]);
  });
});

describe("a demo's terminal", () => {
  test("takes back characters, but not past the start of a line", () => {
    expect(withPrinted("ab", "\b \bc\r\n\bd\x07")).toBe("ac\nd");
  });

  test("keeps the end of a flood", () => {
    const shown = withPrinted("first\n", `${"x\n".repeat(100_000)}last`);
    expect(shown.split("\n").length).toBeLessThan(600);
    expect(shown.endsWith("x\nlast")).toBe(true);
  });

  test("says how many bytes it leaves out", () => {
    expect(describeBytes(new Uint8Array(513))).toMatch(/01F8 {2}(00 ){7}00\nand 1 more byte\n$/);
  });
});

test("inline source loses the page's indent and keeps its own", () => {
  expect(dedent("\n    a\n\n      b\n  ")).toBe("a\n\n  b\n");
});

test("Share's snippet is one line in a div, with nothing for Markdown or a template to read", () => {
  const files = new Map([["a.asm", new TextEncoder().encode("db {{x}}\n\n{% y")]]);
  const snippet = elementSnippet({ main: "a.asm", files }, "https://example.org/#p=A");
  expect(snippet).toMatch(/^<div><script [^\n{]*<\/byteyard-demo><\/div>$/);
});
