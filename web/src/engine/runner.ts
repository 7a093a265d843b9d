import type { MachineInfo } from "@core/core.js";
import type { Remote } from "comlink";
import type { Project } from "../project/project";
import type { CoreWorker } from "./core-worker";
import { Pacer } from "./pacer";
import { type DebugSettings, type Distance, type Input, isAlive, type Report } from "./protocol";
import type { WorkerApi } from "./worker";

/** How long the worker may run before it must report. */
const advanceMilliseconds = 50;
const catchUpMilliseconds = 300;

/** Enough for most programs to have drawn something. */
const leastCatchUpFrames = 25;

const nowhere: Distance = { unit: "instructions", count: 0 };

export interface RunListener {
  /** The next report is the first of a fresh run. */
  started(): void;
  reported(report: Report, machine: MachineInfo): void;
  crashed(error: unknown): void;
  /** While this holds, the program waits for its output to be shown. */
  isCongested(): boolean;
}

type Action = (remote: Remote<WorkerApi>) => Promise<Report>;

interface Run {
  worker: CoreWorker;
  machine: MachineInfo;
  pacer: Pacer;
  isAlive: boolean;
  requests: number;
  /** As last reported. */
  cycles: number;
}

/**
 * Drives the worker that holds the last good program. The page asks for each advance and waits for
 * its report, so nothing piles up, and a hidden tab costs nothing.
 */
export class Runner {
  /** Instructions a second; undefined is real time. */
  speed: number | undefined;
  /** For the next start. */
  debugSettings: DebugSettings | null = null;
  readonly #listener: RunListener;
  #run: Run | null = null;
  #worker: CoreWorker | null = null;
  #paused = false;
  #scheduled = false;
  #progress = nowhere;

  constructor(listener: RunListener) {
    this.#listener = listener;
  }

  /**
   * Starts the program that `worker` has built, and gives back the worker that this frees. While
   * paused, the new program is brought to where the old one stood, so that the edit can be seen.
   */
  adopt(worker: CoreWorker, machine: MachineInfo): CoreWorker | null {
    const freed = this.#worker;
    this.#worker = worker;
    this.#start(worker, machine, this.#progress);
    return freed;
  }

  /** Null if no program runs. */
  get worker(): CoreWorker | null {
    return this.#run?.worker ?? null;
  }

  /** Builds beside the running program, which goes on as it is. False if that fails. */
  async rebuild(project: Project): Promise<boolean> {
    const { worker } = this;
    if (!worker || worker.hasBuilt(project)) {
      return worker !== null;
    }
    return (await worker.build(project).catch(() => null))?.succeeded ?? false;
  }

  reset(): void {
    if (this.#run) {
      this.#start(this.#run.worker, this.#run.machine, nowhere);
    }
  }

  stop(): void {
    this.#run = null;
    this.#progress = nowhere;
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#schedule();
  }

  step(): void {
    if (this.#run?.isAlive) {
      void this.#request(this.#run, "advance", { unit: "instructions", count: 1 });
    }
  }

  input(input: Input): void {
    if (this.#run?.isAlive) {
      // A dead worker is reported by the next advance.
      this.#run.worker.call((remote) => remote.input(input)).catch(() => {});
    }
  }

  /** Gives null if there is no program, or if another has taken its place meanwhile. */
  async perform(action: Action): Promise<Report | null> {
    const run = this.#run;
    return run && this.#exchange(run, action, (report) => this.#noteMove(run, report));
  }

  /** For a question that does not move the program. Gives null if there is none. */
  async ask<Answer>(
    question: (remote: Remote<WorkerApi>) => Promise<Answer>,
  ): Promise<Answer | null> {
    return this.#run?.worker.call(question).catch(() => null) ?? null;
  }

  #start(worker: CoreWorker, machine: MachineInfo, whilePaused: Distance): void {
    const first: Distance = this.speed === undefined ? { unit: "frames", count: 1 } : nowhere;
    this.#run = { worker, machine, pacer: new Pacer(), isAlive: true, requests: 0, cycles: 0 };
    void this.#request(this.#run, "start", this.#paused ? whilePaused : first);
  }

  #schedule(): void {
    if (!this.#scheduled && !this.#paused && this.#run?.isAlive) {
      this.#scheduled = true;
      requestAnimationFrame((now) => {
        this.#scheduled = false;
        this.#tick(now);
        this.#schedule();
      });
    }
  }

  #tick(now: number): void {
    const run = this.#run;
    if (!run?.isAlive || this.#paused || run.requests > 0 || this.#listener.isCongested()) {
      return;
    }
    const count = run.pacer.due(now, this.speed ?? run.machine.framesPerSecond);
    if (count > 0) {
      const unit = this.speed === undefined ? "frames" : "instructions";
      void this.#request(run, "advance", { unit, count });
    }
  }

  #request(run: Run, method: "start" | "advance", distance: Distance): Promise<Report | null> {
    const isStart = method === "start";
    const action: Action = (remote) =>
      isStart
        ? remote.start(distance, catchUpMilliseconds, this.debugSettings)
        : remote.advance(distance, advanceMilliseconds);
    return this.#exchange(run, action, (report) => {
      this.#noteProgress(distance, report, isStart);
      if (isStart) {
        this.#listener.started();
      }
    });
  }

  async #exchange(
    run: Run,
    action: Action,
    note: (report: Report) => void,
  ): Promise<Report | null> {
    let report: Report;
    run.requests++;
    try {
      report = await run.worker.call(action);
    } catch (error) {
      if (run === this.#run) {
        this.stop();
        this.#listener.crashed(error);
      }
      return null;
    } finally {
      run.requests--;
    }
    if (run !== this.#run) {
      return null;
    }
    run.isAlive = isAlive(report.activity);
    note(report);
    run.cycles = report.counters.cycles;
    this.#listener.reported(report, run.machine);
    this.#schedule();
    return report;
  }

  /** The debugger may have moved the program either way. */
  #noteMove(run: Run, { counters }: Report): void {
    if (counters.cycles !== run.cycles) {
      const isNearStart = this.speed !== undefined || counters.frames === 0;
      const unit = isNearStart ? "instructions" : "frames";
      this.#progress = { unit, count: counters[unit] };
    }
  }

  #noteProgress(distance: Distance, { counters }: Report, starting: boolean): void {
    if (starting && this.#paused) {
      // A half-typed program that ends early must not pull back the ones that follow it.
      this.#progress = distance;
    } else if (distance.unit === "frames") {
      this.#progress = { unit: "frames", count: Math.max(counters.frames, leastCatchUpFrames) };
    } else {
      this.#progress = { unit: "instructions", count: counters.instructions };
    }
  }
}
