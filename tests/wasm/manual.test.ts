import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { core, root } from "./core";

const pages = readdirSync(`${root}docs`).filter((name) => name.endsWith(".md"));
const read = (name) => readFileSync(`${root}docs/${name}`, "utf8");
const pagesOf = (id) => pages.filter((name) => name.split(/[-.]/)[0] === id);
const languages = core.languages();

/** The words in a page's code spans. An example that happens to use a word does not explain it. */
function quotedWords(text) {
  const spans = text.replace(/^```[\s\S]*?^```/gm, "").match(/(`+)[\s\S]+?\1/g) ?? [];
  return spans.join(" ").match(/[&.]?\w+(?:\.\w+)*|\w+/g) ?? [];
}

test.each(languages)("the pages of $name list its directives and functions", ({ id, syntax }) => {
  const fold = (word) => (syntax.ignoreCase ? word.toLowerCase() : word);
  const listed = new Set(
    pagesOf(id)
      .flatMap((name) => quotedWords(read(name)))
      .flatMap((word) => [word, word.replace(/^[&.]/, "")].map(fold)),
  );
  // An assembler's instructions are in its CPU's manual, but BASLIKE's are its own.
  const kinds = ["directive", "function", ...(id === "baslike" ? ["instruction"] : [])];
  const words = syntax.words
    .filter(({ kind }) => kinds.includes(kind))
    .flatMap(({ words }) => words);
  expect(words.length).toBeGreaterThan(0);
  expect(words.filter((word) => !listed.has(fold(word)))).toEqual([]);
});

test("every language's page and every machine's has an example that can run", () => {
  const fence = new RegExp(`^\`\`\`(${languages.map(({ id }) => id).join("|")})$`, "m");
  const names = languages.flatMap(({ id, machine }) => [`${id}.md`, ...pagesOf(machine.id)]);
  expect(names.filter((name) => !fence.test(read(name)))).toEqual([]);
});

test("no example is fenced as plain asm, which would not be live", () => {
  expect(pages.filter((name) => /^```(asm|z80)$/m.test(read(name)))).toEqual([]);
});
