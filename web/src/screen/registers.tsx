import type { Register } from "@core/core.js";
import type { JSX } from "preact";
import { hex } from "../format";
import { earlierRegisters } from "../state/debugging";
import { isPaused, report } from "../state/running";

function Values({ values }: { values: Register[] }): JSX.Element {
  const hasChanged = (name: string, value: number): boolean =>
    isPaused.value &&
    earlierRegisters.value.some((old) => old.name === name && old.value !== value);
  return (
    <dl class="values">
      {values.map(({ name, bits, value, digits }) => (
        <div
          key={name}
          class={hasChanged(name, value) ? "changed" : ""}
          title={digits ? undefined : String(value)}
        >
          <dt>{name}</dt>
          <dd>{digits || hex(value, Math.ceil(bits / 4))}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Registers(): JSX.Element {
  const { registers = [], words = [], counters } = report.value ?? {};
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="registers" aria-label="Registers" tabIndex={0}>
      <Values values={registers} />
      {words.length > 0 && (
        <>
          <h3>Memory</h3>
          <Values values={words} />
        </>
      )}
      <dl>
        {Object.entries(counters ?? {}).map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{count.toLocaleString("en")}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
