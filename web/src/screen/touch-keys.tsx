import type { JSX, TargetedInputEvent } from "preact";
import { sendInput } from "../state/running";
import { characterOf } from "./keyboard";

const keys = [
  { code: "ArrowLeft", face: "←", name: "Left" },
  { code: "ArrowUp", face: "↑", name: "Up" },
  { code: "ArrowDown", face: "↓", name: "Down" },
  { code: "ArrowRight", face: "→", name: "Right" },
  { code: "Space", face: "Space", name: "Space", character: " " },
  { code: "Enter", face: "Enter", name: "Enter", character: "\n" },
];

function type(text: string): void {
  sendInput({ kind: "text", text });
}

/** On-screen keyboards name no keys, so what they type is taken from a field, which stays empty. */
function forwardText(event: TargetedInputEvent<HTMLInputElement>): void {
  if (!event.isComposing) {
    type(event.currentTarget.value);
    event.currentTarget.value = "";
  }
}

function forwardEditingKey(event: KeyboardEvent): void {
  if (!event.isComposing && (event.key === "Enter" || event.key === "Backspace")) {
    type(characterOf(event.key));
  }
}

/** A keyboard for devices that have none. */
export function TouchKeys(): JSX.Element {
  return (
    <div class="touch-keys">
      {keys.map(({ code, face, name, character = "" }) => (
        <button
          key={code}
          type="button"
          aria-label={name}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            sendInput({ kind: "keyDown", code, character });
          }}
          onLostPointerCapture={() => sendInput({ kind: "keyUp", code })}
          onContextMenu={(event) => event.preventDefault()}
        >
          {face}
        </button>
      ))}
      <input
        aria-label="Type into the program"
        placeholder="Type…"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        onInput={forwardText}
        onCompositionEnd={({ currentTarget }) => {
          type(currentTarget.value);
          currentTarget.value = "";
        }}
        onKeyDown={forwardEditingKey}
      />
    </div>
  );
}
