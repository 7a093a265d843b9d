// The text of the margin that Bytes shows.

import type { LineFacts } from "@core/core.js";
import { hex, timeRange } from "../format";

/** The margin gives up its columns before the source has fewer than this. */
const leastSourceColumns = 40;

const [address, bytes, time] = [0, 1, 2];
/** The columns to show, where there is room for more than the bytes. */
const choices = [
  [address, bytes, time],
  [address, bytes],
];

function cellsOf(facts: LineFacts): string[] {
  const isCut = facts.size > facts.firstBytes.length;
  const shown = facts.firstBytes.slice(0, isCut ? -1 : undefined).map((byte) => hex(byte, 2));
  return [
    hex(facts.address, 4),
    shown.join("") + (isCut ? "…" : ""),
    facts.time ? timeRange(facts.time) : "",
  ];
}

/** Gives each line's margin, all of one length, for an editor that is `room` characters wide. */
export function marginOf(
  facts: LineFacts[],
  lineCount: number,
  room: number,
): (line: number) => string {
  const rows = new Map(facts.map((each) => [each.line, cellsOf(each)]));
  const widths = [address, bytes, time].map((column) =>
    [...rows.values()].reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0),
  );
  const numberWidth = String(lineCount).length + 2;
  const write = (columns: number[], line: number): string =>
    columns
      .map((column) => (rows.get(line)?.[column] ?? "").padEnd(widths[column] ?? 0))
      .join(" ") + String(line).padStart(numberWidth);
  const fits = (columns: number[]): boolean =>
    write(columns, 1).length + leastSourceColumns <= room;
  const chosen = choices.find(fits) ?? [bytes];
  return (line) => write(chosen, line).replaceAll(" ", "\xa0");
}
