import type { JSX } from "preact";
import { countOf, timeRange } from "../format";
import { lineFacts, selectedLines } from "../state/assistance";
import { machine } from "../state/workspace";

/** The size and time of the selected lines, run straight through once. */
export function SelectionCost(): JSX.Element | null {
  const { first = 0, last = 0 } = selectedLines.value ?? {};
  const chosen = lineFacts.value.filter(({ line }) => line >= first && line <= last);
  const total = (part: (facts: (typeof chosen)[number]) => number | undefined): number =>
    chosen.reduce((sum, facts) => sum + (part(facts) ?? 0), 0);
  const least = total(({ time }) => time?.[0]);
  const most = total(({ time }) => time?.[1]);
  if (chosen.length === 0) {
    return null;
  }
  return (
    <span role="status" aria-label="Selection">
      {countOf(
        total(({ size }) => size),
        "byte",
      )}
      {most > 0 && `, ${timeRange([least, most])} ${machine.value?.timeUnit}`}
    </span>
  );
}
