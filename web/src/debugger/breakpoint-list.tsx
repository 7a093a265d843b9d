import type { Watch } from "@core/core.js";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { hex } from "../format";
import { asBuilt } from "../state/built-lines";
import {
  breakpoints,
  inspection,
  removeWatch,
  setCondition,
  setWatched,
  toggleBreakpoint,
  watches,
} from "../state/debugging";
import { goTo } from "../state/view";
import { IconButton } from "../ui/button";

/** A row may be reused for another breakpoint when lines move, but what is being typed must stay. */
function showCondition(field: HTMLInputElement | null, condition: string): void {
  if (field && field !== document.activeElement) {
    field.value = condition;
  }
}

export function BreakpointList(): JSX.Element {
  const problems = inspection.value?.breakpointProblems ?? [];
  if (breakpoints.value.length + watches.value.length === 0) {
    return <p class="note">To stop at a line, click left of its number, or press F9.</p>;
  }
  return (
    <ul aria-label="Breakpoints">
      {breakpoints.value.map((breakpoint, index) => {
        const { path, line, condition } = breakpoint;
        const problem = asBuilt(breakpoint)
          ? problems[index]
          : "this line is newer than the running program";
        return (
          <li key={`${path}:${line}`}>
            <button type="button" class="link" onClick={() => goTo({ path, line, column: 1 })}>
              {path}:{line}
            </button>
            <input
              type="text"
              aria-label={`Condition of ${path}:${line}`}
              placeholder="always"
              spellcheck={false}
              ref={(field) => showCondition(field, condition)}
              onChange={(event) => setCondition(breakpoint, event.currentTarget.value.trim())}
            />
            <IconButton icon={X} label="Remove" onClick={() => toggleBreakpoint(path, line)} />
            {problem && <span class="problem">Ignored: {problem}</span>}
          </li>
        );
      })}
      {watches.value.map((watch) => (
        <li key={watch.place}>
          <label>
            When ${hex(watch.address, 4)} is{" "}
            <select
              value={watch.on}
              onChange={(event) => setWatched(watch, event.currentTarget.value as Watch["on"])}
            >
              <option value="write">written</option>
              <option value="read">read</option>
              <option value="access">read or written</option>
            </select>
          </label>
          <IconButton icon={X} label="Remove" onClick={() => removeWatch(watch.place)} />
        </li>
      ))}
    </ul>
  );
}
