// Finding a number in a line of source, and changing it as its author would have written it.

import type { Syntax } from "@core/core.js";
import { literal } from "./grammar";

export interface Numeral {
  start: number;
  text: string;
}

interface Notation {
  /** Its groups are what comes before the digits, the digits, and what comes after. */
  shape: RegExp;
  radix: number;
}

const notations: Notation[] = [
  { shape: /^()(-?\d+)()$/, radix: 10 },
  { shape: /^(\$|#|&h?|0x)([\da-f]+)()$/i, radix: 16 },
  { shape: /^()(\d[\da-f]*)(h)$/i, radix: 16 },
  { shape: /^(%|0b)([01]+)()$/i, radix: 2 },
  { shape: /^()([01]+)(b)$/i, radix: 2 },
  { shape: /^(0o)([0-7]+)()$/i, radix: 8 },
];

/** After these a minus is a sign, and otherwise it subtracts. */
const beforeSign = /(?:[=,([#*/+<>:]|^\s*(?:\S+:\s*)?[\w.]+\s|\bequ\s|\breturn\s)\s*-$/i;

/** The one that `index` is in or at the end of, as the language's colours tell. */
export function numeralAt(line: string, index: number, syntax: Syntax): Numeral | null {
  const comments = [...syntax.lineComments, ...syntax.blockComments.map(({ open }) => open)];
  const rules = [
    ...comments.map((start) => ({ kind: "comment", pattern: `${literal(start)}.*` })),
    ...syntax.patterns,
    { kind: "word", pattern: syntax.wordPattern },
  ];
  const source = rules.map(({ pattern }) => `(${pattern})`).join("|");
  for (const token of line.matchAll(new RegExp(source, syntax.ignoreCase ? "gi" : "g"))) {
    const { 0: text, index: start } = token;
    const rule = rules[token.slice(1).findIndex((group) => group !== undefined)];
    if (rule?.kind === "number" && start <= index && index <= start + text.length) {
      const hasSign = /^\d+(?:\.\d+)?$/.test(text) && beforeSign.test(line.slice(0, start));
      const numeral = hasSign ? { start: start - 1, text: `-${text}` } : { start, text };
      return nudged(numeral.text, 1) === null ? null : numeral;
    }
  }
  return null;
}

/** A fraction goes by its last digit. Only a decimal goes below 0. Null if it is no plain number. */
export function nudged(text: string, steps: number): string | null {
  const [, fraction] = /^-?\d+\.(\d{1,9})$/.exec(text) ?? [];
  if (fraction) {
    const unit = 10 ** fraction.length;
    return ((Math.round(Number(text) * unit) + steps) / unit).toFixed(fraction.length);
  }
  for (const { shape, radix } of notations) {
    const [, prefix, digits, suffix] = shape.exec(text) ?? [];
    const value = Number.parseInt(digits ?? "", radix) + steps;
    if (digits && Number.isSafeInteger(value)) {
      if (radix === 10) {
        return value < 0
          ? String(value)
          : String(value).padStart(/^0\d/.test(digits) ? digits.length : 0, "0");
      }
      const spelt = Math.max(value, 0).toString(radix).padStart(digits.length, "0");
      const cased = /[a-f]/.test(digits) ? spelt : spelt.toUpperCase();
      // Without a prefix, a number that began with a letter would be a name.
      return `${prefix || (/^\d/.test(cased) ? "" : "0")}${cased}${suffix}`;
    }
  }
  return null;
}
