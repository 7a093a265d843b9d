import type { MachineInfo } from "@core/core.js";
import type { JSX } from "preact";
import type { Input } from "../engine/protocol";
import { characterOf } from "../screen/keyboard";

/** A key's code, its face, and what it types. */
type Key = [code: string, face: string, character?: string];

const arrows: Key[] = [
  ["ArrowLeft", "←"],
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
  ["ArrowRight", "→"],
];
const keyboardKeys: Key[] = [...arrows, ["Space", "Space", " "], ["Enter", "Enter", "\n"]];
const padKeys: Key[] = [...arrows, ["KeyZ", "B"], ["KeyX", "A"], ["Enter", "Start"]];

interface InputProps {
  send(input: Input): void;
}

/** The few keys that most games need, for a touch screen. */
export function TouchRow({ send, machine }: InputProps & { machine: MachineInfo }): JSX.Element {
  return (
    <div class="touch-keys">
      {(machine.hasKeyboard ? keyboardKeys : padKeys).map(([code, face, character = ""]) => (
        <button
          key={code}
          type="button"
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            send({ kind: "keyDown", code, character });
          }}
          onLostPointerCapture={() => send({ kind: "keyUp", code })}
          onContextMenu={(event) => event.preventDefault()}
        >
          {face}
        </button>
      ))}
    </div>
  );
}

/** Passes on what is typed or pasted, and stays empty. */
export function TypingField({ send }: InputProps): JSX.Element {
  const forward = (field: HTMLInputElement): void => {
    send({ kind: "text", text: field.value });
    field.value = "";
  };
  return (
    <input
      class="typing"
      aria-label="Type into the program"
      placeholder="Type into the program…"
      autocapitalize="off"
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => !event.isComposing && forward(event.currentTarget)}
      onCompositionEnd={(event) => forward(event.currentTarget)}
      onKeyDown={({ key, isComposing }) => {
        if (!isComposing && (key === "Enter" || key === "Backspace")) {
          send({ kind: "text", text: characterOf(key) });
        }
      }}
    />
  );
}
