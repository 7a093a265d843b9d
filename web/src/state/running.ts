// Builds the open project as it changes, and runs the last good build.

import type { BuildResult, Diagnostic, GeneratedSource, SourceLocation } from "@core/core.js";
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { Builder } from "../engine/builder";
import { CoreWorker } from "../engine/core-worker";
import { Follower } from "../engine/follower";
import { chooseMachine } from "../engine/machines";
import { Pads } from "../engine/pads";
import { type Input, isAlive, type Report } from "../engine/protocol";
import { Runner } from "../engine/runner";
import { messageOf } from "../errors";
import { buildsTheSame, type Project } from "../project/project";
import { Speaker } from "../sound/speaker";
import { preferences } from "../storage/preferences";
import { Transcript } from "../terminal/transcript";
import { catchUp, chooseWay, framesToPatchBack, isFollowing, loop, obstacle } from "./after-edit";
import { notify } from "./notices";
import { cardFiles, libraryFiles, noteCardChanges } from "./shelf";
import { builtMachine, languages, opening, project } from "./workspace";

/** Gathers the changes of one gesture, and is too short to be felt. */
const debounceMilliseconds = 4;

/** A build that is over sooner is not announced, so that nothing flickers while typing. */
const slowBuildMilliseconds = 400;

export interface Build {
  project: Project;
  result: BuildResult;
  /** It holds what the editor asks about, until its next build. */
  worker: CoreWorker;
}

export const transcript = new Transcript();
export const lastBuild = signal<Build | null>(null);
export const runningBuild = signal<Build | null>(null);
export const isBuildSlow = signal(false);
export const isPaused = signal(false);
/** Whether this pause has had a step. */
export const isStepping = signal(false);
export const report = signal<Report | null>(null);
export const activity = computed(() => report.value?.activity ?? "idle");
/** A good build for a machine that Byteyard does not have. */
export const unrunnable = signal<{ reason: string; bytes: Uint8Array } | null>(null);
/** Of the last good build. */
export const generated = signal<GeneratedSource | null>(null);
const fault = signal<Diagnostic | null>(null);

/** Whether a place in the running program is still the same place in the editor. */
function isCurrent(location: SourceLocation | null | undefined): location is SourceLocation {
  if (location && libraryFiles.value.has(location.path)) {
    return true;
  }
  const built = location && runningBuild.value?.project.files.get(location.path);
  return !!built && built === project.value.files.get(location.path);
}

/** The last build's diagnostics and the running program's fault, errors first. */
export const problems = computed(() => {
  const isFaultCurrent = !fault.value?.location || isCurrent(fault.value.location);
  const all = [
    ...(lastBuild.value?.result.diagnostics ?? []),
    ...(fault.value && isFaultCurrent ? [fault.value] : []),
  ];
  const isError = ({ severity }: Diagnostic): boolean => severity === "error";
  return [...all.filter(isError), ...all.filter((problem) => !isError(problem))];
});

/** The source of the next instruction, when the program is slow enough to be followed. */
export const nextLocation = computed(() => {
  const isFollowed = isPaused.value || project.value.speed !== undefined;
  const location = isFollowed && activity.value !== "ended" ? report.value?.location : null;
  return isCurrent(location) ? location : null;
});

const speaker = new Speaker(() =>
  notify({ kind: "problem", text: "This browser would not start the sound." }),
);
preferences.isMuted.subscribe((isMuted) => speaker.setMuted(isMuted));

export const pads = new Pads((pad, buttons) => sendInput({ kind: "pad", pad, buttons }));

/** Leaves only what the builds have said. */
function clearOutput(): void {
  const built = runningBuild.value?.result;
  const latest = lastBuild.value?.result;
  fault.value = null;
  cardFiles.value = new Map();
  transcript.restart(built?.printed, built?.diagnostics);
  if (latest && !latest.succeeded) {
    transcript.showAside(latest.printed, latest.diagnostics);
  }
}

const builder = new Builder(() => new CoreWorker());
export const runner = new Runner({
  started() {
    pads.forgetSent();
    clearOutput();
  },
  reported(latest, machine) {
    if (latest.isTimeJump) {
      clearOutput();
    }
    if (latest.isNewStop) {
      setPaused(true);
    }
    pads.update(machine.padCount);
    if (!isPaused.value && project.value.speed === undefined) {
      speaker.play({ samples: latest.sound, rate: machine.sampleRate });
    }
    noteCardChanges(latest.storageChanges);
    transcript.print(latest.text);
    for (const notice of latest.notices) {
      transcript.printDiagnostic(notice);
    }
    if (latest.fault && !fault.value) {
      transcript.printDiagnostic(latest.fault);
      fault.value = latest.fault;
    }
    report.value = latest;
  },
  crashed(error) {
    forgetProgram();
    notify({
      kind: "problem",
      text: `The program was stopped: ${messageOf(error)}. Your text is safe.`,
      action: { label: "Run again", run },
    });
  },
  isCongested: () => transcript.isCongested,
});

const follower = new Follower(runner, {
  progressed(progress) {
    catchUp.value = progress;
    isFollowing.value = follower.isBusy;
  },
  failed() {
    mustStart = true;
    build();
  },
});

let debounceTimer: number | undefined;
let slowTimer: number | undefined;
/** Set by a request to run, and kept if a later edit supersedes that request's build. */
let mustStart = false;

/** All that belongs to a run's past. */
function forgetPlay(): void {
  follower.cancel();
  loop.value = null;
  obstacle.value = "";
}

function forgetProgram(): void {
  forgetPlay();
  runner.stop();
  batch(() => {
    runningBuild.value = null;
    report.value = null;
    fault.value = null;
    unrunnable.value = null;
    cardFiles.value = new Map();
  });
}

async function showBytes(build: Build, worker: CoreWorker): Promise<void> {
  const { whyItCannotRun, printed, diagnostics } = build.result;
  const bytes = await worker.call((remote) => remote.output());
  if (build === lastBuild.value) {
    batch(() => {
      forgetProgram();
      unrunnable.value = { reason: whyItCannotRun, bytes };
    });
    transcript.restart(printed, diagnostics);
  }
}

/** Brings a good build to the moment on show. False if it is to start afresh instead. */
function follow(build: Build): boolean {
  const [running, latest] = [runningBuild.value, report.value];
  const way = latest && chooseWay(latest, isPaused.value);
  const isSameKind =
    running?.result.machine === build.result.machine &&
    running.project.language === build.project.language &&
    running.project.main === build.project.main;
  if (!way || !isSameKind) {
    return false;
  }
  isFollowing.value = true;
  follower.follow({
    project: build.project,
    way,
    framesBack: () => framesToPatchBack(report.value ?? latest, isPaused.value),
    arrived(plan) {
      obstacle.value = plan?.obstacle ?? "";
      runningBuild.value = build;
    },
  });
  return true;
}

function receive(build: Build): CoreWorker {
  const { worker } = build;
  const { succeeded, printed, diagnostics } = build.result;
  const language = languages.find(({ id }) => id === build.project.language);
  const machine = chooseMachine(language, build.result.machine, undefined);
  const shouldStart = mustStart || preferences.runOnEdit.value;
  const mayFollow = !mustStart;
  mustStart = false;
  clearTimeout(slowTimer);
  isBuildSlow.value = false;
  lastBuild.value = build;
  builtMachine.value = succeeded ? build.result.machine : builtMachine.value;
  generated.value = succeeded ? build.result.generated : generated.value;
  if (build.result.whyItCannotRun !== "") {
    // If the worker is ended first, it is for a later build, which takes this one's place.
    showBytes(build, worker).catch(() => {});
    return worker;
  }
  if (succeeded && shouldStart && machine && !(mayFollow && follow(build))) {
    forgetPlay();
    unrunnable.value = null;
    runningBuild.value = build;
    return runner.adopt(worker, machine) ?? new CoreWorker(machine.id);
  }
  transcript.showAside(succeeded ? "" : printed, succeeded ? [] : diagnostics);
  return worker;
}

/** An edit that will be brought to the running program is best built in that program's worker. */
async function buildBeside(built: Project): Promise<boolean> {
  const [{ worker }, running, latest] = [runner, runningBuild.value, report.value];
  const isWanted = (): boolean =>
    runner.worker === worker && !mustStart && preferences.runOnEdit.value;
  const hasOnlyOtherFiles =
    running && buildsTheSame({ ...running.project, files: built.files }, built);
  if (
    !worker ||
    !latest ||
    !hasOnlyOtherFiles ||
    !isWanted() ||
    !chooseWay(latest, isPaused.value)
  ) {
    return false;
  }
  const result = await worker.buildBriefly(built);
  if (!isWanted() || result?.machine !== running.result.machine || result.whyItCannotRun !== "") {
    return false;
  }
  receive({ project: built, result, worker });
  return true;
}

function build(): void {
  const built = project.value;
  clearTimeout(debounceTimer);
  clearTimeout(slowTimer);
  slowTimer = setTimeout(() => {
    isBuildSlow.value = true;
  }, slowBuildMilliseconds);
  void builder.build(
    built,
    (result, worker) => receive({ project: built, result, worker }),
    () => buildBeside(built),
  );
}

export function setPaused(paused: boolean): void {
  isPaused.value = paused;
  isStepping.value = paused && isStepping.peek();
  runner.setPaused(paused);
}

/** Builds what is in the editor and runs it from the start. */
export function run(): void {
  setPaused(false);
  mustStart = true;
  build();
}

/** A build that is on its way to the running program starts afresh instead. */
export function reset(): void {
  loop.value = null;
  obstacle.value = "";
  if (follower.isBusy) {
    follower.skip();
  } else {
    runner.reset();
  }
}

/** A program that is over starts again, so that even the shortest can be stepped through. */
export function step(): void {
  setPaused(true);
  isStepping.value = true;
  if (isAlive(activity.value)) {
    runner.step();
  } else {
    reset();
  }
}

export function sendInput(input: Input): void {
  runner.input(input);
}

export function setRunOnEdit(enabled: boolean): void {
  preferences.runOnEdit.value = enabled;
  if (
    enabled &&
    !(runningBuild.value && buildsTheSame(runningBuild.value.project, project.value))
  ) {
    build();
  }
}

export function followProject(): void {
  let seen = { opening: 0, project: project.value };
  effect(() => {
    const previous = seen;
    seen = { opening: opening.value, project: project.value };
    runner.speed = seen.project.speed;
    untracked(() => {
      if (seen.opening !== previous.opening) {
        forgetProgram();
        lastBuild.value = null;
        generated.value = null;
        transcript.restart();
        run();
      } else if (!buildsTheSame(seen.project, previous.project)) {
        clearTimeout(debounceTimer);
        debounceTimer = setTimeout(build, debounceMilliseconds);
      }
    });
  });
}
