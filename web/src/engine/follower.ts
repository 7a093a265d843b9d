import type { HandoverPlan, HandoverProgress, HandoverWay } from "@core/core.js";
import type { Project } from "../project/project";
import type { Runner } from "./runner";

/** A catch-up that takes no longer is neither shown nor dropped, so that a drag is followed. */
const legMilliseconds = 150;

/** A good build that is to take over from the running one. */
export interface Edit {
  project: Project;
  way: HandoverWay;
  /** How far before the moment of its arrival a patch is made. */
  framesBack(): number;
  /** The next report is of this build. With no plan, it has started afresh. */
  arrived(plan: HandoverPlan | null): void;
}

export interface FollowerListener {
  /** Null once it has arrived, or been given up. */
  progressed(progress: HandoverProgress | null): void;
  /** The running program's worker is of no more use. */
  failed(): void;
}

/**
 * Brings edits to the running program, one at a time. Its state cannot leave its worker, so a build
 * that was made in the other one is made again there.
 */
export class Follower {
  readonly #runner: Runner;
  readonly #listener: FollowerListener;
  #current: Edit | null = null;
  #next: Edit | null = null;
  #isWorking = false;
  #isSkipped = false;

  constructor(runner: Runner, listener: FollowerListener) {
    this.#runner = runner;
    this.#listener = listener;
  }

  get isBusy(): boolean {
    return this.#current !== null || this.#next !== null;
  }

  follow(edit: Edit): void {
    this.#next = edit;
    if (!this.#isWorking) {
      void this.#work();
    }
  }

  /** The latest edit starts afresh instead. */
  skip(): void {
    this.#isSkipped = this.isBusy;
  }

  cancel(): void {
    this.#current = this.#next = null;
    this.#isSkipped = false;
    this.#listener.progressed(null);
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    while (this.#next) {
      const edit = this.#next;
      [this.#current, this.#next] = [edit, null];
      if (!(await this.#bring(edit)) && this.#current === edit) {
        this.#listener.failed();
      }
    }
    this.#isWorking = false;
    this.cancel();
  }

  /** False if the worker has failed. */
  async #bring(edit: Edit): Promise<boolean> {
    const runner = this.#runner;
    const isWanted = (): boolean => this.#current === edit;
    if (!(await runner.rebuild(edit.project)) || !isWanted()) {
      return false;
    }
    const first = await runner.ask((remote) => remote.beginHandover(edit.way, legMilliseconds));
    let progress = first?.progress;
    while (progress && isWanted() && !this.#next && !this.#isSkipped) {
      this.#listener.progressed(progress);
      progress = await runner.ask((remote) => remote.catchUp(legMilliseconds));
    }
    if (!first || !isWanted()) {
      return false;
    }
    if (this.#next && (progress || this.#isSkipped)) {
      return true;
    }
    if (this.#isSkipped) {
      this.#isSkipped = false;
      edit.arrived(null);
      runner.reset();
    } else {
      edit.arrived(first.plan);
      const [framesBack, settings] = [edit.framesBack(), runner.debugSettings];
      await runner.perform((remote) => remote.finishHandover(framesBack, settings));
    }
    return true;
  }
}
