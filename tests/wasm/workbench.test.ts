import { afterEach, beforeEach, expect, test } from "vitest";
import { core } from "./core";

let workbench = null;
beforeEach(() => {
  workbench = new core.Workbench();
});
afterEach(() => workbench.delete());

function build(language, text) {
  workbench.setFile("main", text);
  return workbench.build({ language, main: "main", dialect: "" });
}

test("before the first start there is nothing to run or show", () => {
  workbench.start();
  workbench.runFrame();
  expect([workbench.activity(), workbench.fault(), workbench.takeText()]).toEqual([
    "idle",
    null,
    "",
  ]);
});

test("a failed build keeps the last good one", () => {
  build("baslike", "PRN good");
  const { succeeded, diagnostics } = build("baslike", "(é) SUB 1");
  expect(succeeded).toBe(false);
  expect(diagnostics[0].location).toEqual({
    path: "main",
    line: 1,
    column: 5,
    endLine: 1,
    endColumn: 8,
  });
  workbench.start();
  workbench.runFrame();
  expect(workbench.takeText()).toBe("OUT: good\n");
});

test.each([
  ["an endless loop", "while true\nwend", "limit of"],
  ["a macro that calls itself", "macro m\n if 1\n m (void)\n endif\nendm\nm (void)", "nested"],
  ["a function that calls itself", "function f, n\n return f({n})\nendfunction\ndb f(0)", "nested"],
  ["a file that includes itself", 'include "main"', "nested"],
  ["deep parentheses", `db ${"(".repeat(100_000)}1`, "nested"],
  ["deep calls", `db ${"opcode(ld a,".repeat(100_000)}1`, "nested"],
  ["deep blocks", "if 1\n".repeat(100_000), "nested"],
])("%s is an error, and the core goes on working", (_, source, message) => {
  expect(build("basm", source).diagnostics.at(-1).message).toContain(message);
  expect(build("basm", "db 1, 2").size).toBe(2);
});

test.each(core.languages())(
  "$name's highlighting patterns compile and capture nothing",
  ({ syntax }) => {
    for (const pattern of [syntax.wordPattern, ...syntax.patterns.map((rule) => rule.pattern)]) {
      expect(new RegExp(`${pattern}|`).exec("")).toHaveLength(1);
    }
  },
);

test("a build takes the command line's options, and tells what it looked for", () => {
  workbench.setFile("main.asm", 'db FIRST\ninclude "part.asm"\n');
  workbench.setFile("lib/part.asm", "db 2\n");
  const request = { language: "basm", main: "main.asm", dialect: "", define: ["FIRST=7"] };
  expect(workbench.build(request).succeeded).toBe(false);
  const { sought } = workbench.build({ ...request, include: ["lib"] });
  expect([...workbench.output()]).toEqual([7, 2]);
  expect(sought).toEqual(["lib/part.asm", "main.asm", "part.asm"]);

  workbench.setFile("main.asm", 'warning "careful"\n');
  const warned = { language: "bass", main: "main.asm", dialect: "" };
  expect(workbench.build(warned).succeeded).toBe(true);
  expect(workbench.build({ ...warned, strict: true }).succeeded).toBe(false);
});
