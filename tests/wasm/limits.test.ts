// Past a limit, a build ends in a message that names it. The native run has 1 GiB of memory.

import { describe, expect, test } from "vitest";
import { hosts } from "./hosts";

const many = 100_000;
const nested = (open, middle, close) => open.repeat(many) + middle + close.repeat(many);
const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
/** Each macro calls the one before it twice. */
const doubling = (first, next) =>
  first + numbered(60, (index) => next(`m${index + 1}`, `m${index}`));

const tooMuch = {
  basm: {
    parentheses: `db ${nested("(", "1", ")")}`,
    signs: `db ${"-~".repeat(many)}1`,
    lists: `db ${nested("[", "1", "]")}`,
    blocks: nested("if 1\n", "nop\n", "endif\n"),
    "a macro that calls itself": "macro m\nm (void)\nendm\nm (void)",
    "a function that calls itself": "function f, n\nreturn f({n})\nendfunction\ndb f(1)",
    "a file that includes itself": 'include "main"',
    "an endless loop": "while 1\nx = 1\nwend",
    "doubling macros": `${doubling("macro m0\nx = 1\nendm\n", (m, n) => `macro ${m}\n${n} (void)\n${n} (void)\nendm\n`)}m60 (void)`,
    "a doubling string": 's = "ab"\nrepeat 60\ns = s + s\nrend',
    "endless saving":
      'org 0\nds 65535\nrepeat 30000, i\nsave string_concat("f", {i}), 0, 65535\nrend',
    "endless printing": `while 1\nprint "${"x".repeat(200)}"\nwend`,
  },
  bass: {
    parentheses: `db ${nested("(", "1", ")")}`,
    signs: `db ${"-~".repeat(many)}1`,
    "a macro that calls itself": "macro m() {\nm()\n}\nm()",
    "an expression that calls itself": "expression f(n) = f(n)\ndb f(1)",
    "a define that names itself": "define f(n) = {f({n})}\ndb {f(1)}",
    "an endless loop": "while 1 {\n}",
    "doubling macros": `${doubling("macro m0() {\n}\n", (m, n) => `macro ${m}() {\n${n}()\n${n}()\n}\n`)}m60()`,
    "a doubling define": "define s = ab\nwhile 1 {\ndefine s = {s}{s}\n}",
    "a huge output": "fill $7fffffff",
    "endless bytes": "while 1 {\nfill $10000\n}",
    "endless single bytes": "while 1 {\ndb 0\ndb 1\n}",
    "endless printing": `while 1 {\nprint "${"x".repeat(200)}"\n}`,
  },
  ez80: {
    "a huge statement": `db ${"x,".repeat(10 * many)}x`,
    "many values that wait": `${`db ${"x,".repeat(499)}x\n`.repeat(12_000)}x: equ 0`,
    "long values that wait": `${`db ${"x+".repeat(499)}x\n`.repeat(30_000)}x: equ 0`,
    brackets: `db ${nested("[", "1", "]")}`,
    "a macro that calls itself": "macro m\nm\nendmacro\nm",
    "a file that includes itself": 'include "main"',
    "doubling macros": `${doubling("macro m0\nendmacro\n", (m, n) => `macro ${m}\n${n}\n${n}\nendmacro\n`)}m60`,
  },
  bsimple: {
    parentheses: `main() { return ${nested("(", "1", ")")}; }`,
    signs: `main() { return ${"* ".repeat(many)}1; }`,
    blocks: `main() { ${nested("if 1 {", "", "}")} }`,
    "huge globals": "var a[100000], b[100000];",
    "a huge source": `main() {\n${"putc(1);\n".repeat(3 * many)}}`,
  },
  asb: {
    "a file that includes itself": '.include "main"',
    "a command that calls itself": ".define m { m; }\nm",
    "many commands": `.define m { }\n${"m\n".repeat(150 * many)}`,
    "many arguments": `m ${"1 ".repeat(150 * many)}`,
    "many overloads": `${numbered(1999, (index) => `.define m /immediate v ''${index + 1} { }\n`)}${"m 1\n".repeat(5 * many)}`,
    "many groups": [
      `.register r ''8 ${numbered(many, (index) => `.group g${index} `)}`,
      ".define m /register x ''8 .group g9 { }",
      "m r\n".repeat(many),
    ].join("\n"),
    "a huge register": ".register r ''100000",
    "a huge program": [
      doubling(
        ".register r ''8\n.define m0 { &add r, r, 1; }\n",
        (m, n) => `.define ${m} { ${n}; ${n}; }\n`,
      ),
      "m60\n".repeat(19 * many),
    ].join(""),
  },
  baslike: {
    "many words": "NEG ".repeat(120 * many),
    "a function that calls itself": "FNC F CAL F END CAL F",
  },
};

/** No limit forbids these, and they must not overflow a stack. */
const deepButFine = {
  basm: `org #4000\nret\ndb 0 ${"+ 0".repeat(400)}`,
  bass: `arch snes.cpu\n${nested("if 1 {\n", "stp\n", "}\n")}`,
  ez80: nested("if 1\n", "ret\n", "endif\n"),
  bsimple: `import "lib/startup.i"\nmain() { return 1 ${"+ 1".repeat(many)}; }`,
  asb: `.define m0 { &halt; }\n${numbered(5000, (index) => `.define m${index + 1} { m${index}; }\n`)}m5000`,
  baslike: nested("IFE 0 ", "NEG ", "ENF "),
};

describe.each(hosts)("%s", (_host, run) => {
  describe.each(Object.entries(tooMuch))("%s refuses", (language, sources) => {
    test.each(Object.entries(sources))("%s", (_, main) => {
      const [first] = run(language, { main }).messages.match(/^main:\d+:\d+: error: .*/m) ?? [""];
      expect(first).toMatch(
        /error: .*(limit|most|more than|over|deep|from 1 to).*\d|error: .*\d.*(limit|deep|steps|MiB)/,
      );
    });
  });

  test.each(Object.entries(deepButFine))("%s takes a deep source", (language, main) => {
    expect(run(language, { main }).messages).toBe("");
  });

  test("many messages about one huge line take little memory", () => {
    const main = `ret\ndw 0${", 99999".repeat(200)} ;${" ".repeat(30 << 20)}.`;
    expect(run("ez80", { main }).messages).toContain("does not fit");
  });

  test.each([
    ["basm", "include"],
    ["basm", "incbin", ", 0, 1"],
    ["bsimple", "import"],
  ])("%s reads a file once, however %s spells it", (language, directive, rest = "") => {
    const name = "abcdefghijkl";
    const spelling = (index) =>
      name.replace(/./g, (letter, place) => ((index >> place) & 1 ? letter.toUpperCase() : letter));
    const lines = numbered(1200, (index) => `${directive} "${spelling(index)}"${rest}\n`);
    const start = language === "basm" ? "org #4000\nret\n" : 'import "lib/startup.i"\nmain() {}\n';
    const files = { main: start + lines, [name]: `;${"x".repeat(1 << 20)}` };
    expect(run(language, files).messages).toBe("");
  });

  test("a source of over 128 MiB is refused", () => {
    expect(run("baslike", { main: Buffer.alloc(129 << 20, " ") }).messages).toContain("128 MiB");
  });

  test("a ROM of 64 MiB builds", () => {
    const main = 'arch n64.cpu\nendian msb\nfill $4000000\norigin 0\nnop\ninsert "part"';
    expect(run("bass", { main, part: Buffer.alloc(32 << 20, 7) }).size).toBe(64 << 20);
  });
});
