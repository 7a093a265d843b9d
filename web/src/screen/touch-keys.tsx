import type { ComponentChildren, JSX } from "preact";
import type { Input } from "../engine/protocol";
import type { Key } from "./named-keys";

interface TouchKeysProps {
  keys: Key[];
  send(input: Input): void;
  /** They follow the last key. */
  children?: ComponentChildren;
}

/** Keys for devices that have none. The arrows are under the left thumb. */
export function TouchKeys({ keys, send, children }: TouchKeysProps): JSX.Element {
  const button = ({ code, face, name, character }: Key): JSX.Element => (
    <button
      key={code}
      type="button"
      data-code={code}
      aria-label={name}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        send({ kind: "keyDown", code, character });
      }}
      onLostPointerCapture={() => send({ kind: "keyUp", code })}
      onContextMenu={(event) => event.preventDefault()}
    >
      {face}
    </button>
  );
  const isArrow = ({ code }: Key): boolean => code.startsWith("Arrow");
  return (
    <div class="touch-keys">
      <div class="arrows">{keys.filter(isArrow).map(button)}</div>
      <div class="actions">
        {keys.filter((key) => !isArrow(key)).map(button)}
        {children}
      </div>
    </div>
  );
}
