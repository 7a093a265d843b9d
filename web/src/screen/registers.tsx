import type { JSX } from "preact";
import { hex } from "../format";
import { report } from "../state/session";

export function Registers(): JSX.Element {
  const { registers = [], counters } = report.value ?? {};
  return (
    <section class="registers" aria-label="Registers">
      <dl>
        {registers.map(({ name, bits, value }) => (
          <div key={name} title={String(value)}>
            <dt>{name}</dt>
            <dd>{hex(value < 0 ? value + 2 ** bits : value, Math.ceil(bits / 4))}</dd>
          </div>
        ))}
      </dl>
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
