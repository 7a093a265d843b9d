import type { BuildResult, LanguageInfo } from "@core/core.js";
import { computed, effect, type Signal, signal } from "@preact/signals";
import { Builder } from "../engine/builder";
import { knownLanguages } from "../engine/core-module";
import { CoreWorker } from "../engine/core-worker";
import { messageOf } from "../errors";
import type { Project } from "../project/project";
import { settleLanguage } from "./opening";
import { Playback } from "./playback";
import { describeBytes } from "./printout";

const debounceMilliseconds = 30;

/** One demo's project and its builds. It takes no worker until it is seen, and then only one. */
export class Demo {
  readonly playback = new Playback();
  readonly project: Signal<Project>;
  readonly language = signal<LanguageInfo | null>(null);
  readonly lastBuild = signal<BuildResult | null>(null);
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
  /** Made at the first edit, since it keeps a second worker. */
  #builder: Builder | null = null;
  /** The first worker, if its build gave it nothing to run. */
  #spare: CoreWorker | null = null;
  #debounceTimer: number | undefined;

  constructor(project: Project) {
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
    } else if (this.isEdited.value || this.playback.activity.value === "idle") {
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
      this.#spare = this.#receive(result, worker);
    } catch (error) {
      worker.terminate();
      this.playback.trouble.value = `The demo could not start: ${messageOf(error)}`;
    } finally {
      this.#isLoading = false;
    }
  }

  #rebuild(): void {
    clearTimeout(this.#debounceTimer);
    this.#builder ??= new Builder(() =>
      this.#builder ? new CoreWorker() : (this.#spare ?? new CoreWorker()),
    );
    void this.#builder.build(
      this.project.value,
      (result, worker) =>
        this.#receive(result, worker) ?? new CoreWorker(this.project.value.language),
    );
  }

  /** Gives back the worker that is now free, if one is. */
  #receive(result: BuildResult, worker: CoreWorker): CoreWorker | null {
    const machine = this.language.value?.machine;
    this.lastBuild.value = result;
    if (!result.succeeded || !machine) {
      return worker;
    }
    if (result.whyItCannotRun !== "") {
      // If the worker is ended first, it is for a later build, which takes this one's place.
      this.#showBytes(result, worker).catch(() => {});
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
      const parts = [result.printed, describeBytes(bytes), onlyPrints ? "" : result.whyItCannotRun];
      this.playback.stop(parts.filter((part) => part !== "").join("\n"));
    }
  }
}
