import type { JSX, TargetedPointerEvent } from "preact";
import { directionsOf, type PadButton } from "../engine/pads";
import { pads } from "../state/running";
import { padFaces } from "./named-keys";

type Touch = TargetedPointerEvent<HTMLButtonElement>;

const faces = Object.entries(padFaces) as [PadButton, string][];

interface ControlProps {
  name: string;
  label: string;
  face: string;
  buttonsAt(touch: Touch): PadButton[];
}

function Control({ name, label, face, buttonsAt }: ControlProps): JSX.Element {
  const follow = (touch: Touch): void => {
    if (touch.currentTarget.hasPointerCapture(touch.pointerId)) {
      pads.hold(name, buttonsAt(touch));
    }
  };
  return (
    <button
      type="button"
      class={name}
      style={{ gridArea: name }}
      aria-label={label}
      onPointerDown={(touch) => {
        touch.currentTarget.setPointerCapture(touch.pointerId);
        follow(touch);
      }}
      onPointerMove={follow}
      onLostPointerCapture={() => pads.hold(name, [])}
      onContextMenu={(event) => event.preventDefault()}
    >
      {face}
    </button>
  );
}

/** One control for all directions, so that a thumb can roll from one to the next. */
function directionsAt({ currentTarget, clientX, clientY }: Touch): PadButton[] {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return directionsOf((2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1, 0.3);
}

/** A game pad for devices that have no keyboard. */
export function TouchPad(): JSX.Element {
  return (
    <div class="touch-keys touch-pad">
      <Control name="cross" label="Directions" face="" buttonsAt={directionsAt} />
      {faces.map(([button, face]) => (
        <Control key={button} name={button} label={face} face={face} buttonsAt={() => [button]} />
      ))}
    </div>
  );
}
