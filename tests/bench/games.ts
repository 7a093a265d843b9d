// Three of the examples, each with two minutes of play.

import { core } from "../wasm/core";
import { readExample, startProject } from "../wasm/examples";

export const playedSeconds = 120;

const keys = (workbench, code, isDown) =>
  isDown ? workbench.keyDown(code, "") : workbench.keyUp(code);
const padBits = { ArrowLeft: 1 << 2, ArrowRight: 1 << 3, KeyX: 1 << 11 };

/**
 * `steady` ends with the last digit of a number that is read all the time. Each game also gets a
 * secret key, pressed only in the last half second, and `late` ends with the number that it reads.
 */
export const games = [
  {
    name: "bricks",
    hold: (workbench, code, isDown) => workbench.setPad(0, isDown ? padBits[code] : 0),
    steady: "BAT_SPEED  = 4",
    hook: "  jsr move_bat\n",
    secret: "  lda.w JOY1H; and.w #$10; beq +\n  lda.w #104; sta.b bat_x\n+\n",
    late: "lda.w #104",
  },
  {
    name: "snake",
    hold: keys,
    steady: "FRAMES_PER_MOVE = 5",
    hook: ".wait:  call wait_for_frame\n",
    secret:
      "  push bc : ld a, 63 : call #BB1E : pop bc\n  jr z, $ + 7\n  ld a, 14 : ld (growing), a\n",
    late: "ld a, 14",
  },
  {
    name: "invaders",
    hold: keys,
    steady: "place(CANNON_SPRITE, cannon_x, 221",
    hook: "        play_frame();\n",
    secret: "        if input_is_b() { cannon_x = 104; }\n",
    late: "cannon_x = 104",
  },
];

/** As the fields of a link that opens at the end of the play. */
export function playedGame({ name, hold, hook, secret }) {
  const example = readExample(name);
  const { files, main } = example;
  files[main] = files[main].replaceAll(hook, () => hook + secret);
  const workbench = startProject(core, example);
  const { framesPerSecond } = core.languages().find(({ id }) => id === example.language).machine;
  const frames = Math.round(playedSeconds * framesPerSecond);
  const secretFrame = frames - Math.round(framesPerSecond / 2);
  for (let frame = 0; frame < frames; frame++) {
    const code = frame % 80 < 40 ? "ArrowLeft" : "ArrowRight";
    if (frame === secretFrame) {
      hold(workbench, "KeyX", true);
    } else if (frame < secretFrame && frame % 20 === 0) {
      hold(workbench, code, frame % 40 === 0);
    }
    workbench.runFrame();
    workbench.takeSound();
  }
  const recording = workbench.recording();
  workbench.delete();
  return { ...example, recording };
}
