import type { Variable } from "@core/core.js";
import type { JSX } from "preact";
import { hex } from "../format";
import { inspectAddress, inspection } from "../state/debugging";
import { isPaused } from "../state/running";
import { goTo } from "../state/view";

function textOf({ words, values }: Variable): string {
  const listed = values.join(", ") + (words > values.length ? ", …" : "");
  return words === 1 ? listed : `[${listed}]`;
}

function Variables({ variables }: { variables: Variable[] }): JSX.Element {
  return (
    <div class="variables">
      {variables.map((variable, index) => {
        const { name, address, isArgument } = variable;
        const where = address === null ? "in a register" : `at $${hex(address, 4)}`;
        return (
          <button
            key={index}
            type="button"
            class="link"
            title={`${isArgument ? "Argument" : "Variable"}, ${where}`}
            onClick={() => address !== null && inspectAddress(address)}
          >
            <var>{name}</var> = {textOf(variable)}
          </button>
        );
      })}
    </div>
  );
}

/** It would only flicker while the program runs, and one nameless frame says nothing new. */
export function CallStack(): JSX.Element | null {
  const { stack = [], globals = [] } = inspection.value ?? {};
  const frames = isPaused.value && stack.some(({ name }) => name !== "") ? stack : [];
  if (frames.length + globals.length === 0) {
    return null;
  }
  return (
    <ul class="call-stack" aria-label="Call stack">
      {frames.map(({ name, location, variables }, index) => (
        <li key={index}>
          {name && <strong>{name}</strong>}
          {location && (
            <button type="button" class="link note" onClick={() => goTo(location)}>
              {location.path}:{location.line}
            </button>
          )}
          <Variables variables={variables} />
        </li>
      ))}
      {globals.length > 0 && (
        <li>
          <strong>Globals</strong>
          <Variables variables={globals} />
        </li>
      )}
    </ul>
  );
}
