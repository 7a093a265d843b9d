import type { SourceSymbol } from "@core/core.js";

interface Use {
  word: string;
  path: string;
  line: number;
}

/** A symbol's full name is its scopes and its own, with `.` or `@` between them. */
function endsInWord(name: string, word: string): boolean {
  const boundary = name.charAt(name.length - word.length - 1) + word.charAt(0);
  return name.endsWith(word) && /[.@]/.test(boundary);
}

/** Of the symbols with that short name, one in the same scope is taken to be the nearest. */
export function findSymbol(symbols: SourceSymbol[], use: Use): SourceSymbol | undefined {
  const distance = ({ definition }: SourceSymbol): number =>
    definition?.path === use.path ? Math.abs(definition.line - use.line) : Number.MAX_SAFE_INTEGER;
  const fitting = symbols.filter(({ name }) => name === use.word || endsInWord(name, use.word));
  return fitting.sort((a, b) => distance(a) - distance(b))[0];
}

/** The name that a column, counted from 1, is in or just after. */
export function nameAt(text: string, column: number): { word: string; start: number } {
  const before = /[\w.@]*$/.exec(text.slice(Math.max(0, column - 200), column - 1))?.[0] ?? "";
  const after = /^[\w.@]*/.exec(text.slice(column - 1))?.[0] ?? "";
  return { word: before + after, start: column - before.length };
}
