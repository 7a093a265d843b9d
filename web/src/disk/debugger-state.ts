// The debugger's state, through changes on the disk and through a reload.

import type { Recording } from "@core/core.js";
import { isAlive } from "../engine/protocol";
import { mapLines } from "../project/line-map";
import type { SharedMoment } from "../project/moment";
import type { Files } from "../project/project";
import { decodeText } from "../project/text";
import { breakpoints, moveBreakpoints, watches } from "../state/debugging";
import { isPaused, report, runner } from "../state/running";
import { rest } from "./folder";

/** A long recording takes the worker a while to hand over, so it is asked for less often. */
const leastRestMilliseconds = 500;
const restsForAQuestion = 20;

/** The editor moves them as the user types. One whose line has gone takes the place where it was. */
export function moveBreakpointsWithLines(before: Files, after: Files): void {
  for (const path of new Set(breakpoints.peek().map((each) => each.path))) {
    const [old, now] = [before.get(path), after.get(path)];
    if (!old || !now || old === now) {
      continue;
    }
    const { forwards } = mapLines(decodeText(old)?.text ?? "", decodeText(now)?.text ?? "");
    const moved = (line: number): number => {
      let above = line;
      while (above > 0 && !forwards.has(above)) {
        above--;
      }
      return (forwards.get(above) ?? 0) + (above === line ? 0 : 1);
    };
    const here = breakpoints.peek().filter((each) => each.path === path);
    moveBreakpoints(
      path,
      here.map(({ line }) => (forwards.size > 0 ? moved(line) : line)),
    );
  }
}

/** A closing page cannot wait for a worker, so this always has a recent recording at hand. */
export class MomentKeeper {
  #recording: Recording | undefined;
  /** The way back to a kept moment is only a part of its recording. */
  #isReturning: boolean;
  #isAsking = false;
  #nextQuestion = 0;

  constructor(kept: SharedMoment | undefined) {
    this.#recording = kept?.recording;
    this.#isReturning = this.#recording !== undefined;
  }

  get moment(): SharedMoment {
    return { breakpoints: breakpoints.peek(), watches: watches.peek(), recording: this.#recording };
  }

  follow(signal: AbortSignal): void {
    for (const source of [report, isPaused]) {
      const stop = source.subscribe(() => void this.#catchUp(signal));
      signal.addEventListener("abort", stop);
    }
  }

  async #catchUp(signal: AbortSignal): Promise<void> {
    if (this.#isAsking) {
      return;
    }
    this.#isAsking = true;
    // After whatever else answers this report.
    await rest(0);
    let asked: unknown = null;
    while (!signal.aborted && report.peek() && report.peek() !== asked && this.#isDue()) {
      asked = report.peek();
      const start = performance.now();
      const recording = await runner.ask((remote) => remote.recording());
      const end = performance.now();
      this.#nextQuestion = end + Math.max(leastRestMilliseconds, (end - start) * restsForAQuestion);
      if (recording) {
        // A run that nobody has touched starts afresh.
        this.#recording = recording.inputs.length > 0 || isPaused.peek() ? recording : undefined;
      }
    }
    this.#isAsking = false;
  }

  #isDue(): boolean {
    this.#isReturning &&= isPaused.peek() && !report.peek()?.stop;
    const isStill = isPaused.peek() || !isAlive(report.peek()?.activity ?? "idle");
    return !this.#isReturning && (isStill || performance.now() >= this.#nextQuestion);
  }
}
