import type { BuildResult, LanguageInfo } from "@core/core.js";
import { computed, effect, type Signal, signal } from "@preact/signals";
import { Builder } from "../engine/builder";
import { knownLanguages } from "../engine/core-module";
import { CoreWorker } from "../engine/core-worker";
import { chooseMachine } from "../engine/machines";
import { isAlive } from "../engine/protocol";
import { messageOf } from "../errors";
import type { Project } from "../project/project";
import { settleLanguage } from "./opening";
import { Playback } from "./playback";
import { describeBytes } from "./printout";

const debounceMilliseconds = 30;

/** One demo's project and its builds. It takes no worker until it is seen, and then only one. */
export class Demo {
  readonly playback = new Playback();
  readonly show: string;
  readonly project: Signal<Project>;
  readonly language = signal<LanguageInfo | null>(null);
  readonly lastBuild = signal<BuildResult | null>(null);
  /** Of the last good build. */
  readonly #builtMachine = signal<string | undefined>(undefined);
  readonly machine = computed(() =>
    chooseMachine(this.language.value, this.#builtMachine.value, this.project.value.machine),
  );
  readonly isPaused = signal(false);
  readonly #isInView = signal(false);
  readonly isEdited = computed(() => this.project.value !== this.#original);
  /** Errors first. */
  readonly problems = computed(() =>
    [...(this.lastBuild.value?.diagnostics ?? []), ...this.playback.diagnostics.value].toSorted(
      (first, second) => Number(second.severity === "error") - Number(first.severity === "error"),
    ),
  );

  #original: Project;
  #isLoading = false;
  /** Made only when the reader asks for a build, since it keeps a second worker. */
  #builder: Builder | null = null;
  /** Settles once a build's bytes have been fetched from its worker. */
  #listing = Promise.resolve();
  #debounceTimer: number | undefined;

  /** `show` is the attribute of that name. */
  constructor(project: Project, show: string) {
    this.show = show;
    this.#original = project;
    this.project = signal(project);
    this.playback.runner.speed = project.speed;
    effect(() => this.playback.runner.setPaused(this.isPaused.value || !this.#isInView.value));
  }

  setInView(isInView: boolean): void {
    this.#isInView.value = isInView;
    if (isInView && !this.language.value) {
      void this.#load();
    }
  }

  writeFile(path: string, bytes: Uint8Array): void {
    const files = new Map(this.project.value.files).set(path, bytes);
    this.project.value = { ...this.project.value, files };
    clearTimeout(this.#debounceTimer);
    this.#debounceTimer = setTimeout(() => this.#rebuild(), debounceMilliseconds);
  }

  revert(): void {
    this.project.value = this.#original;
    this.#rebuild();
  }

  /** From the start. Whatever has failed, from the download on, is tried again. */
  run(): void {
    this.isPaused.value = false;
    if (!this.language.value) {
      void this.#load();
    } else if (this.isEdited.value || !isAlive(this.playback.activity.value)) {
      this.#rebuild();
    } else {
      this.playback.runner.reset();
    }
  }

  async #load(): Promise<void> {
    if (this.#isLoading) {
      return;
    }
    this.#isLoading = true;
    const worker = new CoreWorker();
    try {
      const [project, language] = await settleLanguage(this.#original, knownLanguages, worker);
      const result = await worker.build(project);
      this.#original = project;
      this.project.value = project;
      this.language.value = language;
      this.playback.trouble.value = "";
      if (this.#receive(result, worker)) {
        void this.#listing.then(() => worker.terminate());
      } else {
        this.#freeAtTheEnd(worker);
      }
    } catch (error) {
      worker.terminate();
      this.playback.trouble.value = `The demo could not start: ${messageOf(error)}`;
    } finally {
      this.#isLoading = false;
    }
  }

  /** Most demos on a page have ended and are never touched, and a worker takes much memory. */
  #freeAtTheEnd(worker: CoreWorker): void {
    this.playback.activity.subscribe((activity) => {
      if (!this.#builder && (activity === "ended" || activity === "faulted")) {
        worker.terminate();
      }
    });
  }

  #rebuild(): void {
    clearTimeout(this.#debounceTimer);
    this.#builder ??= new Builder(() => new CoreWorker());
    void this.#builder.build(
      this.project.value,
      (result, worker) => this.#receive(result, worker) ?? new CoreWorker(result.machine),
    );
  }

  /** Gives back the worker that is now free, if one is. */
  #receive(result: BuildResult, worker: CoreWorker): CoreWorker | null {
    this.#builtMachine.value = result.succeeded ? result.machine : this.#builtMachine.value;
    const machine = this.machine.value;
    this.lastBuild.value = result;
    if (!result.succeeded || !machine) {
      return worker;
    }
    if (result.whyItCannotRun !== "" || this.show === "bytes") {
      // If the worker is ended first, it is for a later build, which takes this one's place.
      this.#listing = this.#showBytes(result, worker).catch(() => {});
      return worker;
    }
    this.playback.preface = result.printed;
    return this.playback.runner.adopt(worker, machine);
  }

  async #showBytes(result: BuildResult, worker: CoreWorker): Promise<void> {
    const bytes = await worker.call((remote) => remote.output());
    if (result === this.lastBuild.value) {
      // A source that only prints has done all that it set out to.
      const onlyPrints = bytes.length === 0 && result.printed !== "";
      const reason = onlyPrints || this.show === "bytes" ? "" : result.whyItCannotRun;
      const parts = [result.printed, describeBytes(bytes), reason];
      this.playback.stop(parts.filter((part) => part !== "").join("\n"));
    }
  }
}
