// A recording as a file of its own, as docs/links.md defines it.

import type { Recording } from "@core/core.js";
import { isRecord } from "../project/project";

const version = 1;

/** A letter for each field after the kind: `c` for a count and `w` for a word. */
const inputForms = new Map([
  ["down", "wc"],
  ["up", "w"],
  ["text", "c"],
  ["pad", "cc"],
  ["edit", "cc"],
]);

/** A row may go on after those fields. */
function startsAs(row: unknown, fields: string): row is unknown[] {
  const fits = (letter: string, field: unknown): boolean =>
    letter === "w" ? typeof field === "string" : Number.isInteger(field) && Number(field) >= 0;
  return Array.isArray(row) && [...fields].every((letter, index) => fits(letter, row[index]));
}

function isInput(row: unknown): boolean {
  const fields = startsAs(row, "cccw") && inputForms.get(String(row[3]));
  return !!fields && startsAs(row, `cccw${fields}`);
}

/** An input a line, so that it can be edited and compared. */
export function writeRecording({ end, inputs }: Recording): string {
  const rows = inputs.map((input) => `\n${JSON.stringify(input)}`).join(",");
  return `{"v":${version},"end":${JSON.stringify(end)},"inputs":[${rows}\n]}\n`;
}

/** Throws an error whose message is meant for the user. */
export function readRecording(text: string): Recording {
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch {
    throw new Error("It holds no JSON.");
  }
  if (isRecord(fields) && typeof fields.v === "number" && fields.v !== version) {
    throw new Error(`It is of version ${fields.v}; this page reads version ${version}.`);
  }
  const { v, end, inputs } = isRecord(fields) ? fields : {};
  if (v !== version || !startsAs(end, "ccc") || !Array.isArray(inputs)) {
    throw new Error("It is no recording.");
  }
  const bad = inputs.findIndex((row) => !isInput(row));
  if (bad >= 0) {
    throw new Error(`Its input number ${bad + 1} cannot be read.`);
  }
  return { end, inputs } as Recording;
}
