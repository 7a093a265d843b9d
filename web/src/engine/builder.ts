import type { BuildResult } from "@core/core.js";
import { messageOf } from "../errors";
import type { Project } from "../project/project";
import type { CoreWorker } from "./core-worker";

/** A superseded build may take this much longer; past it, a new worker is the quicker way. */
const graceMilliseconds = 150;

/**
 * Receives a finished build and the worker that holds it. To keep that worker, it gives back
 * another one for the next build.
 */
export type BuildReceiver = (result: BuildResult, worker: CoreWorker) => CoreWorker;

function stopped(error: unknown): BuildResult {
  const message = `the build was stopped: ${messageOf(error)}`;
  const text = `error: ${message}\n`;
  return {
    succeeded: false,
    diagnostics: [{ severity: "error", message, text, location: null, notes: [] }],
    printed: "",
    machine: "",
    size: 0,
    whyItCannotRun: "",
    exports: [],
    generated: null,
  };
}

/** Builds in a worker that runs no program. Only the latest request is answered. */
export class Builder {
  readonly #spawn: () => CoreWorker;
  #worker: CoreWorker;
  #latest = 0;
  #building: Promise<BuildResult> | null = null;
  #shortcut = Promise.resolve(false);

  constructor(spawn: () => CoreWorker) {
    this.#spawn = spawn;
    this.#worker = spawn();
  }

  /** `shortcut` may get the build made elsewhere, and then gives true. One is tried at a time. */
  async build(
    project: Project,
    receive: BuildReceiver,
    shortcut?: () => Promise<boolean>,
  ): Promise<void> {
    const request = ++this.#latest;
    if (shortcut) {
      this.#shortcut = this.#shortcut.then(() => request !== this.#latest || shortcut());
      if (await this.#shortcut) {
        return;
      }
    }
    await this.#vacate();
    if (this.#worker.isDead) {
      this.#worker = this.#spawn();
    }
    const worker = this.#worker;
    // Time spent loading is not held against a worker. A failure to load fails the build below.
    await worker.prepare(project).catch(() => {});
    if (request !== this.#latest) {
      return;
    }
    this.#building = worker.build(project).catch(stopped);
    const result = await this.#building;
    this.#building = null;
    if (request === this.#latest) {
      this.#worker = receive(result, worker);
    }
  }

  async #vacate(): Promise<void> {
    if (this.#building) {
      const worker = this.#worker;
      const timer = setTimeout(() => worker.terminate(), graceMilliseconds);
      await this.#building;
      clearTimeout(timer);
    }
  }
}
