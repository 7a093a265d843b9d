import type { Register } from "@core/core.js";
import type { JSX } from "preact";
import { hex } from "../format";
import { earlierRegisters, isDebugging } from "../state/debugging";
import { isPaused, report } from "../state/running";

function Values({ values }: { values: Register[] }): JSX.Element {
  const earlier = new Map(earlierRegisters.value.map(({ name, value }) => [name, value]));
  const hasChanged = (name: string, value: number): boolean =>
    isPaused.value && (earlier.get(name) ?? value) !== value;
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

function Flags({ name, value, flags }: Register): JSX.Element {
  const before = earlierRegisters.value.find((old) => old.name === name)?.value ?? value;
  return (
    <ul class="flags" aria-label="Flags">
      {[...flags].map((letter, index) => {
        const bit = 0x80 >> index;
        const hasChanged = isPaused.value && ((value ^ before) & bit) !== 0;
        return (
          letter !== "." && (
            <li key={letter} class={hasChanged ? "changed" : ""}>
              <span>{letter}</span>
              {value & bit ? 1 : 0}
            </li>
          )
        );
      })}
    </ul>
  );
}

export function Registers(): JSX.Element {
  const { registers = [], words = [], counters, processor } = report.value ?? {};
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="registers" aria-label="Registers" tabIndex={0}>
      {isDebugging.value && processor && <h3>{processor}</h3>}
      <Values values={registers} />
      {registers.map((each) => each.flags !== "" && <Flags key={each.name} {...each} />)}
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
