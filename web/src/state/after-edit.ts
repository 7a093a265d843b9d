// What an edit does to the running program: the choice, the loop, and how it is going.

import type { HandoverProgress, HandoverWay } from "@core/core.js";
import { signal } from "@preact/signals";
import { isAlive, type Loop, type Report } from "../engine/protocol";
import type { AfterEdit } from "../project/project";
import { machine, project } from "./workspace";

/** A patch changes nothing that has been drawn, so that of a dragged number is made this early. */
const adjustingSeconds = 1;

export const afterEditNames: Record<AfterEdit, string> = {
  replay: "Replay",
  keep: "Keep playing",
  restart: "Restart",
};

/** Whether a good build is on its way to the running program, and how far it is if that is slow. */
export const isFollowing = signal(false);
export const catchUp = signal<HandoverProgress | null>(null);
/** Why the last edit was replayed though it was to be patched in, as a clause. */
export const obstacle = signal("");
export const loop = signal<Loop | null>(null);
/** Whether the last edit was of a number, by dragging or the arrows. */
export const isAdjusting = signal(false);

export function framesIn(seconds: number): number {
  return Math.round(seconds * (machine.peek()?.framesPerSecond ?? 0));
}

/** Null if the new build is to start afresh. */
export function chooseWay(report: Report, isPaused: boolean): HandoverWay | null {
  const choice = project.peek().afterEdit ?? "replay";
  if (choice === "keep" && isAlive(report.activity)) {
    return "patch";
  }
  const hasMoment = report.hasInput || isPaused || loop.peek() !== null || choice === "keep";
  return choice !== "restart" && hasMoment ? "replay" : null;
}

/** A loop is patched at its start, so that all of it shows the edit. */
export function framesToPatchBack(report: Report, isPaused: boolean): number {
  const looped = loop.peek();
  if (looped) {
    return Math.max(0, report.counters.frames - looped.firstFrame);
  }
  return isPaused && isAdjusting.peek() ? framesIn(adjustingSeconds) : 0;
}
