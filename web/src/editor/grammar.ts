import type { Syntax } from "@core/core.js";
import type { languages } from "monaco-editor/editor";

type Rule = languages.IMonarchLanguageRule;

/** Monarch reads `@name` in a pattern as a reference, so a plain `@` is spelt as its code. */
function pattern(source: string): RegExp {
  return new RegExp(source.replace(/\\.|@/g, (found) => (found.endsWith("@") ? "\\x40" : found)));
}

export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The tokens are named after `TokenKind`, with `comment` and `identifier`. */
export function monarchGrammar(syntax: Syntax): languages.IMonarchLanguage {
  const wordLists = syntax.words.map(({ words }, index) => [`words${index}`, words]);
  const wordCases = syntax.words.map(({ kind }, index) => [`@words${index}`, kind]);
  const commentStates = syntax.blockComments.map(({ close }, index) => [
    `comment${index}`,
    [
      [pattern(literal(close)), "comment", "@pop"],
      [/./, "comment"],
    ],
  ]);
  const root: Rule[] = [
    ...syntax.blockComments.map(
      ({ open }, index): Rule => [pattern(literal(open)), "comment", `@comment${index}`],
    ),
    ...syntax.lineComments.map((start): Rule => [pattern(`${literal(start)}.*`), "comment"]),
    ...syntax.patterns.map((rule): Rule => [pattern(rule.pattern), rule.kind]),
    [
      pattern(syntax.wordPattern),
      { cases: { ...Object.fromEntries(wordCases), "@default": "identifier" } },
    ],
  ];
  return {
    ...Object.fromEntries(wordLists),
    ignoreCase: syntax.ignoreCase,
    defaultToken: "",
    tokenizer: { root, ...Object.fromEntries(commentStates) },
  };
}

export function languageConfiguration(syntax: Syntax): languages.LanguageConfiguration {
  const [block] = syntax.blockComments;
  const brackets: languages.CharacterPair[] = [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ];
  return {
    comments: {
      lineComment: syntax.lineComments[0],
      blockComment: block && [block.open, block.close],
    },
    brackets,
    colorizedBracketPairs: [],
    wordPattern: new RegExp(syntax.wordPattern, syntax.ignoreCase ? "gi" : "g"),
  };
}
