import type { Signal } from "@preact/signals";
import type { JSX, TargetedPointerEvent } from "preact";

const [least, most, keyStep] = [15, 85, 3];

interface SplitterProps {
  label: string;
  /** Of the line itself. */
  orientation: "vertical" | "horizontal";
  /** How much of the parent lies before the line, in percent. */
  share: Signal<number>;
}

export function Splitter({ label, orientation, share }: SplitterProps): JSX.Element {
  const moveTo = (percent: number): void => {
    share.value = Math.round(Math.min(Math.max(percent, least), most) * 10) / 10;
  };
  const drag = (event: TargetedPointerEvent<HTMLElement>): void => {
    const room = event.currentTarget.parentElement?.getBoundingClientRect();
    if (room && event.currentTarget.hasPointerCapture(event.pointerId)) {
      const across = (event.clientX - room.left) / room.width;
      const down = (event.clientY - room.top) / room.height;
      moveTo(100 * (orientation === "vertical" ? across : down));
    }
  };
  const nudge = (event: KeyboardEvent): void => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (direction) {
      event.preventDefault();
      moveTo(share.value + direction * keyStep);
    }
  };
  return (
    <hr
      class={`splitter ${orientation}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(share.value)}
      aria-valuemin={least}
      aria-valuemax={most}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
