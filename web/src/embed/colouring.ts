// Colours source as Monaco would, for a reader who has not asked for the editor.

import type { Syntax, TokenKind } from "@core/core.js";
import { literal } from "../editor/grammar";

export interface Token {
  /** The empty string for plain text. */
  kind: TokenKind | "comment" | "";
  text: string;
}

interface Rule {
  pattern: string;
  kindOf(text: string): Token["kind"];
  /** What ends the comment that this opens. */
  close?: string;
}

function rulesOf(syntax: Syntax): Rule[] {
  const fold = (word: string): string => (syntax.ignoreCase ? word.toLowerCase() : word);
  // Reversed, so that the first list to hold a word wins.
  const kinds = new Map(
    syntax.words.toReversed().flatMap(({ kind, words }) => words.map((word) => [fold(word), kind])),
  );
  const comment = (): Token["kind"] => "comment";
  return [
    ...syntax.blockComments.map(({ open, close }) => ({
      pattern: literal(open),
      kindOf: comment,
      close,
    })),
    ...syntax.lineComments.map((start) => ({ pattern: `${literal(start)}.*`, kindOf: comment })),
    ...syntax.patterns.map(({ kind, pattern }) => ({ pattern, kindOf: () => kind })),
    { pattern: syntax.wordPattern, kindOf: (word) => kinds.get(fold(word)) ?? "" },
  ];
}

/** The tokens' texts add up to `text`. Only a block comment reaches past the end of its line. */
export function colour(text: string, syntax: Syntax): Token[] {
  const rules = rulesOf(syntax);
  const anyRule = rules.map(({ pattern }) => `(${pattern})`).join("|");
  const finder = new RegExp(anyRule, syntax.ignoreCase ? "i" : "");
  const tokens: Token[] = [];
  let start = 0;
  const take = (kind: Token["kind"], end: number): void => {
    if (end > start) {
      tokens.push({ kind, text: text.slice(start, end) });
      start = end;
    }
  };
  const after = (mark: string, from: number): number | null => {
    const found = text.indexOf(mark, from);
    return found < 0 ? null : found + mark.length;
  };
  while (start < text.length) {
    const lineEnd = after("\n", start) ?? text.length;
    const match = finder.exec(text.slice(start, lineEnd).replace(/\r?\n$/, ""));
    const rule = rules.find((_, index) => match?.[index + 1]);
    if (match && rule) {
      take("", start + match.index);
      const end = start + match[0].length;
      take(rule.kindOf(match[0]), rule.close ? (after(rule.close, end) ?? text.length) : end);
    } else {
      take("", lineEnd);
    }
  }
  return tokens;
}
