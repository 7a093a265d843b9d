import type { Variable } from "@core/core.js";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { hex } from "../format";
import { asEdited } from "../state/built-lines";
import { inspectAddress, inspection } from "../state/debugging";
import { isPaused } from "../state/running";
import { goTo } from "../state/view";

const wordsAtFirst = 8;

function VariableView({ name, address, isArgument, words, values }: Variable): JSX.Element {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? values : values.slice(0, wordsAtFirst);
  const listed = shown.join(", ") + (words > shown.length ? ", …" : "");
  const where = address === null ? "in a register" : `at $${hex(address, 4)}`;
  return (
    <span>
      <button
        type="button"
        class="link"
        title={`${isArgument ? "Argument" : "Variable"}, ${where}`}
        onClick={() => address !== null && inspectAddress(address)}
      >
        <var>{name}</var> = {words === 1 ? listed : `[${listed}]`}
      </button>
      {values.length > wordsAtFirst && (
        <button
          type="button"
          class="link note more"
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? "less" : `${values.length - wordsAtFirst} more`}
        </button>
      )}
    </span>
  );
}

function Variables({ variables }: { variables: Variable[] }): JSX.Element {
  return (
    <div class="variables">
      {variables.map((variable, index) => (
        <VariableView key={`${index} ${variable.name}`} {...variable} />
      ))}
    </div>
  );
}

/** It would only flicker while the program runs, and one nameless frame says nothing new. */
export function CallStack(): JSX.Element | null {
  const { stack = [], globals = [] } = inspection.value ?? {};
  const frames =
    isPaused.value && stack.some(({ name }) => name !== "")
      ? stack.map((frame) => ({ ...frame, location: asEdited(frame.location) }))
      : [];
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
