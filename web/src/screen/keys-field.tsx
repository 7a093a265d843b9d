import type { JSX } from "preact";
import { editProject, machine as openMachine, project } from "../state/workspace";
import { isPlayedByPad, readKeys } from "./named-keys";

/** The project's setting for its touch buttons. */
export function KeysField(): JSX.Element | null {
  const machine = openMachine.value;
  const { keys = "" } = project.value;
  if (!machine?.hasKeyboard && !isPlayedByPad(machine)) {
    return null;
  }
  return (
    <label>
      Keys on a touch screen
      <input
        defaultValue={keys}
        placeholder="ArrowLeft ArrowRight KeyZ=Fire"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => editProject({ keys: event.currentTarget.value })}
      />
      <span class="problem-text" aria-live="polite">
        {readKeys(keys, isPlayedByPad(machine)).problem}
      </span>
    </label>
  );
}
