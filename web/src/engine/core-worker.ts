import type { BuildResult, Guess } from "@core/core.js";
import { type Remote, wrap } from "comlink";
import { messageOf } from "../errors";
import { buildRequestOf, changedPaths, type Files, type Project } from "../project/project";
import { buildWithConverter } from "./converter-loan";
import { coreFor, coreModule, knownLanguages } from "./core-module";
import { chooseMachine } from "./machines";
import type { WorkerApi } from "./worker";

/** The core bounds its own loops; this is for the day that it does not. */
const answerSeconds = 20;
const briefMilliseconds = 400;

/** The page's end of a worker. A call never hangs: it fails, and the worker is then dead. */
export class CoreWorker {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #remote = wrap<WorkerApi>(this.#worker);
  readonly #pending = new Set<(error: Error) => void>();
  #death: Error | null = null;
  #files: Files = new Map();
  #lastGood: { project: Project; milliseconds: number } | null = null;
  #core: { machine: string | undefined; loaded: Promise<void> } | null = null;

  /** With a machine, it gets ready for that at once. */
  constructor(machine?: string) {
    this.#worker.addEventListener("error", (event) => {
      this.terminate(event.message || "its worker could not be loaded");
    });
    if (machine) {
      this.#load(machine).catch(() => {});
    }
  }

  /** Loads the core that a project most likely needs. Only its build can tell for sure. */
  prepare({ language, machine }: Project): Promise<void> {
    const info = knownLanguages.find(({ id }) => id === language);
    return this.#load(chooseMachine(info, machine, this.#core?.machine)?.id);
  }

  /** Loads a core that has the machine, or with none the whole core. */
  #load(machine?: string): Promise<void> {
    const name = coreFor(machine);
    if (this.#core && this.#has(machine)) {
      return this.#core.loaded;
    }
    const earlier = this.#core?.loaded.catch(() => {});
    const loaded = Promise.all([
      coreModule(name),
      this.#watch((remote) => remote.expect(name)),
      earlier,
    ]).then(([module]) => this.#watch((remote) => remote.load(name, module)));
    const core = { machine, loaded };
    // After a failed download, the next call tries again.
    loaded.catch(() => {
      this.#core = this.#core === core ? null : this.#core;
    });
    this.#core = core;
    this.#files = new Map();
    return loaded;
  }

  #has(machine: string | undefined): boolean {
    return this.#core !== null && [undefined, machine].includes(this.#core.machine);
  }

  get isDead(): boolean {
    return this.#death !== null;
  }

  terminate(reason = "it was no longer needed"): void {
    this.#death ??= new Error(reason);
    this.#worker.terminate();
    for (const reject of this.#pending) {
      reject(this.#death);
    }
    this.#pending.clear();
  }

  async call<Result>(action: (remote: Remote<WorkerApi>) => Promise<Result>): Promise<Result> {
    await this.#core?.loaded;
    return this.#watch(action);
  }

  async build(project: Project): Promise<BuildResult> {
    await this.prepare(project);
    const result = await this.#buildWithLoadedCore(project);
    if (result.machine === "" || this.#has(result.machine)) {
      return result;
    }
    await this.#load(result.machine);
    return this.#buildWithLoadedCore(project);
  }

  /** For a worker that runs a program. Null if that would be kept waiting, or the build fails. */
  async buildBriefly(project: Project): Promise<BuildResult | null> {
    if (this.#lastGood && this.#lastGood.milliseconds > briefMilliseconds) {
      return null;
    }
    const result = await this.#buildWithLoadedCore(project, true).catch(() => null);
    return result?.succeeded ? result : null;
  }

  /** Whether its last good build is of this very project. */
  hasBuilt(project: Project): boolean {
    return this.#lastGood?.project === project;
  }

  async #buildWithLoadedCore(project: Project, isBrief = false): Promise<BuildResult> {
    const { files } = project;
    const request = { ...buildRequestOf(project), isBrief };
    const began = performance.now();
    const [, first] = await Promise.all([
      this.#store(files),
      this.call((remote) => remote.build(request)),
    ]);
    const milliseconds = performance.now() - began;
    const result = first.needsConverter ? await buildWithConverter(this, request, first) : first;
    if (result.succeeded) {
      this.#lastGood = { project, milliseconds };
    }
    return result;
  }

  /** Gives the empty string if the file does not tell. */
  async detectLanguage(files: Files, path: string): Promise<string> {
    await this.#load();
    await this.#store(files);
    return this.call((remote) => remote.detectLanguage(path));
  }

  async guessProject(files: Files, name: string): Promise<Guess | null> {
    await this.#load();
    await this.#store(files);
    return this.call((remote) => remote.guessProject(name));
  }

  /** Sends only what has changed, so that large assets are not copied at each keystroke. */
  #store(files: Files): Promise<void> {
    const changed = new Set(changedPaths(this.#files, files));
    const afresh = [...changed].some((path) => !files.has(path));
    const entries = [...files].filter(([path]) => afresh || changed.has(path));
    this.#files = files;
    return this.call((remote) => remote.storeFiles(entries, afresh));
  }

  #watch<Result>(action: (remote: Remote<WorkerApi>) => Promise<Result>): Promise<Result> {
    if (this.#death) {
      return Promise.reject(this.#death);
    }
    const timer = setTimeout(
      () => this.terminate(`it took more than ${answerSeconds} seconds`),
      answerSeconds * 1000,
    );
    return new Promise<Result>((resolve, reject) => {
      this.#pending.add(reject);
      action(this.#remote).then(
        (result) => {
          this.#pending.delete(reject);
          resolve(result);
        },
        // After a trap the core's memory cannot be trusted.
        (error: unknown) => this.terminate(`the core crashed (${messageOf(error)})`),
      );
    }).finally(() => clearTimeout(timer));
  }
}

/** For work that should disturb neither the running program nor the next build. */
export async function withSpareWorker<Result>(
  work: (worker: CoreWorker) => Promise<Result>,
): Promise<Result> {
  const worker = new CoreWorker();
  try {
    return await work(worker);
  } finally {
    worker.terminate();
  }
}
