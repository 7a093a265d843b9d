import type { ComponentChildren, JSX } from "preact";
import type { Input } from "../engine/protocol";
import type { Key } from "./named-keys";

interface TouchKeysProps {
  keys: Key[];
  send(input: Input): void;
  /** They follow the last key. */
  children?: ComponentChildren;
}

/** Keys for devices that have none. The directions are under the left thumb. */
export function TouchKeys({ keys, send, children }: TouchKeysProps): JSX.Element {
  const button = ({ code, face, name, character, direction }: Key): JSX.Element => (
    <button
      key={code}
      type="button"
      data-direction={direction}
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
  return (
    <div class="touch-keys">
      <div class="directions">{keys.filter(({ direction }) => direction).map(button)}</div>
      <div class="actions">
        {keys.filter(({ direction }) => !direction).map(button)}
        {children}
      </div>
    </div>
  );
}
