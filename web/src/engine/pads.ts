// A pad's state is a number with a bit for each button, as core.d.ts lists them.

const order = [
  "up",
  "down",
  "left",
  "right",
  "south",
  "east",
  "west",
  "north",
  "leftShoulder",
  "rightShoulder",
  "select",
  "start",
] as const;

export type PadButton = (typeof order)[number];

export function bitsOf(buttons: Iterable<PadButton>): number {
  return [...buttons].reduce((bits, button) => bits | (1 << order.indexOf(button)), 0);
}

/** By their places on the keyboard, in which the four letters lie as the four buttons do. */
export const padKeys: Record<string, PadButton> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  KeyZ: "south",
  KeyX: "east",
  KeyA: "west",
  KeyS: "north",
  KeyQ: "leftShoulder",
  KeyW: "rightShoulder",
  ShiftLeft: "select",
  ShiftRight: "select",
  Enter: "start",
};

/** The Gamepad API's standard layout, by index. Both rows of shoulder buttons count. */
const gamepadButtons: (PadButton | null)[] = [
  "south",
  "east",
  "west",
  "north",
  "leftShoulder",
  "rightShoulder",
  "leftShoulder",
  "rightShoulder",
  "select",
  "start",
  null,
  null,
  "up",
  "down",
  "left",
  "right",
];

/** Of a stick or a thumb at `x` and `y`, each from -1 to 1. */
export function directionsOf(x: number, y: number, threshold: number): PadButton[] {
  const directions: [boolean, PadButton][] = [
    [y < -threshold, "up"],
    [y > threshold, "down"],
    [x < -threshold, "left"],
    [x > threshold, "right"],
  ];
  return directions.filter(([isHeld]) => isHeld).map(([, direction]) => direction);
}

export function readGamepad({ buttons, axes }: Pick<Gamepad, "buttons" | "axes">): number {
  const pressed = gamepadButtons.flatMap((name, index) =>
    name && buttons[index]?.pressed ? [name] : [],
  );
  return bitsOf([...pressed, ...directionsOf(axes[0] ?? 0, axes[1] ?? 0, 0.5)]);
}

function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((gamepad) => gamepad !== null);
  } catch {
    // A page's permissions policy can forbid them, and without HTTPS some browsers have none.
    return [];
  }
}

/** Joins the keyboard, the touch screen and real pads into the machine's pads. */
export class Pads {
  readonly #send: (pad: number, buttons: number) => void;
  /** What each key or finger holds on the first pad. */
  readonly #held = new Map<string, number>();
  #sent: number[] = [];

  constructor(send: (pad: number, buttons: number) => void) {
    this.#send = send;
  }

  hold(source: string, buttons: PadButton[]): void {
    this.#held.set(source, bitsOf(buttons));
    this.update(1);
  }

  /** A machine that has just started has no button held. */
  forgetSent(): void {
    this.#sent = [];
  }

  /** Real pads send no events, so this is called for each frame. */
  update(count: number): void {
    const gamepads = connectedGamepads();
    for (let pad = 0; pad < count; pad++) {
      const gamepad = gamepads[pad];
      const others = pad === 0 ? [...this.#held.values()] : [];
      const buttons = others.reduce((all, bits) => all | bits, gamepad ? readGamepad(gamepad) : 0);
      if (buttons !== (this.#sent[pad] ?? 0)) {
        this.#sent[pad] = buttons;
        this.#send(pad, buttons);
      }
    }
  }
}
