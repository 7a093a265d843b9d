// Runs in a worker: one workbench, driven by the page.

import type {
  Assistant,
  BuildRequest,
  BuildResult,
  Goal,
  Guess,
  HandoverPlan,
  HandoverProgress,
  HandoverWay,
  Moment,
  Past,
  Position,
  Recording,
  Stop,
  VideoView,
  Workbench,
} from "@core/core.js";
import { expose, transfer } from "comlink";
import { catchUp } from "./catching-up";
import { lendConverter } from "./converter";
import { InputQueue } from "./input-queue";
import { applySettings, inspect } from "./inspection";
import { instantiate, loadScript } from "./instantiate";
import {
  type DebugSettings,
  type Distance,
  type Frame,
  type Input,
  isAlive,
  type Report,
} from "./protocol";

/** How many instructions run between two looks at the clock. */
const instructionsPerSlice = 5000;
const mostWordsShown = 64;
const debugMilliseconds = 100;
/** A step that takes longer goes on in real time. */
const framesInStep = 3;

let workbench: Workbench;
const inputs = new InputQueue();
let debugSettings: DebugSettings | null = null;
let breakpointProblems: string[] = [];
let stop: Stop | null = null;
/** Since the last report, and not by `start`. */
let isRestarted = false;

function deliverInput(): void {
  for (const input of inputs.take()) {
    if (input.kind === "keyDown") {
      workbench.keyDown(input.code, input.character);
    } else if (input.kind === "keyUp") {
      workbench.keyUp(input.code);
    } else if (input.kind === "pad") {
      workbench.setPad(input.pad, input.buttons);
    } else {
      workbench.type(input.text);
    }
  }
}

function copyFrame(): Frame | null {
  const { width, height, pixelAspect, pixels } = workbench.picture();
  if (width === 0 || height === 0) {
    return null;
  }
  return { image: new ImageData(new Uint8ClampedArray(pixels), width, height), pixelAspect };
}

function report(hasMoved = true): Report {
  const frame = copyFrame();
  const state: Report = {
    activity: workbench.activity(),
    fault: workbench.fault(),
    location: workbench.location(),
    counters: workbench.counters(),
    hasInput: workbench.hasInput(),
    processor: workbench.processor(),
    registers: workbench.registers(),
    words: workbench.words(mostWordsShown),
    stop,
    isNewStop: hasMoved && stop !== null,
    inspection: debugSettings && inspect(workbench, debugSettings, breakpointProblems),
    isTimeJump: workbench.takeTimeJump() || isRestarted,
    text: workbench.takeText(),
    sound: workbench.takeSound(),
    notices: workbench.takeNotices(),
    storageChanges: workbench.takeStorageChanges(),
    frame,
  };
  isRestarted = false;
  return transfer(state, [state.sound.buffer, ...(frame ? [frame.image.data.buffer] : [])]);
}

function configure(settings: DebugSettings | null): void {
  debugSettings = settings;
  breakpointProblems = applySettings(workbench, settings);
}

function keepWithinLoop(): void {
  const loop = debugSettings?.loop;
  if (loop && workbench.counters().frames >= loop.lastFrame) {
    workbench.seekFrame(loop.firstFrame);
  }
}

const api = {
  /** While the module is still being compiled. A failure shows when it is loaded. */
  async expect(name: string): Promise<void> {
    await loadScript(name).catch(() => {});
  },

  /** Drops the core that it had, with its files. */
  async load(name: string, module: WebAssembly.Module): Promise<void> {
    workbench = new (await instantiate(name, module)).Workbench();
  },

  /** Gives false if its script cannot be downloaded. */
  lendConverter: (module: WebAssembly.Module): Promise<boolean> => lendConverter(workbench, module),

  storeFiles(files: [string, Uint8Array][], afresh: boolean): void {
    if (afresh) {
      workbench.clearFiles();
    }
    for (const [path, bytes] of files) {
      workbench.setFile(path, bytes);
    }
  },

  detectLanguage: (path: string): string => workbench.detectLanguage(path),
  guessProject: (name: string): Guess | null => workbench.guessProject(name),

  build(request: BuildRequest): BuildResult {
    return workbench.build(request);
  },

  output(): Uint8Array {
    const copy = workbench.output().slice();
    return transfer(copy, [copy.buffer]);
  },

  makeExport(index: number): Uint8Array | null {
    return workbench.makeExport(index);
  },

  start(distance: Distance, milliseconds: number, settings: DebugSettings | null = null): Report {
    inputs.clear();
    workbench.start();
    configure(settings);
    return api.advance(distance, milliseconds);
  },

  /** Stops short when the program does, or when the time is used up. */
  advance({ unit, count }: Distance, milliseconds: number): Report {
    const deadline = performance.now() + milliseconds;
    const slice = unit === "frames" ? 1 : instructionsPerSlice;
    stop = null;
    for (let left = count; left > 0 && isAlive(workbench.activity()); left -= slice) {
      keepWithinLoop();
      deliverInput();
      stop = unit === "frames" ? workbench.runFrame() : workbench.step(Math.min(left, slice));
      if (stop || performance.now() > deadline) {
        break;
      }
    }
    return report();
  },

  configure(settings: DebugSettings | null): Report {
    configure(settings);
    return report(false);
  },

  pursue(goal: Goal): Report {
    workbench.setGoal(goal);
    return api.advance({ unit: "frames", count: framesInStep }, debugMilliseconds);
  },

  /** With no search, the last one goes on. A report with no stop is of one that is not over. */
  goBack(search: { past: Past; place: number } | null): Report {
    const deadline = performance.now() + debugMilliseconds;
    if (search) {
      workbench.lookFor(search.past, search.place);
    }
    do {
      stop = workbench.goBack();
    } while (!stop && performance.now() < deadline);
    return report();
  },

  seek({ unit, count }: Distance): Report {
    stop = null;
    workbench.setGoal("none");
    if (unit === "frames") {
      workbench.seekFrame(count);
    } else {
      workbench.seekInstruction(count);
    }
    return report();
  },

  /** Starts afresh, with the recording's input to come. Gives false if it cannot be read. */
  replay(recording: Recording): boolean {
    inputs.clear();
    workbench.start();
    configure(debugSettings);
    isRestarted = true;
    return workbench.replay(recording);
  },

  /** A report with no stop is from somewhere on the way. */
  approach(moment: Moment): Report {
    const deadline = performance.now() + debugMilliseconds;
    do {
      stop = workbench.approach(moment) ? null : "goal";
    } while (!stop && performance.now() < deadline);
    return report();
  },

  /** The progress is null if only `finishHandover` is left to do. */
  async beginHandover(
    way: HandoverWay,
    milliseconds: number,
  ): Promise<{ plan: HandoverPlan; progress: HandoverProgress | null } | null> {
    const plan = workbench.beginHandover(way);
    return plan && { plan, progress: await catchUp(workbench, milliseconds) };
  },

  catchUp: (milliseconds: number): Promise<HandoverProgress | null> =>
    catchUp(workbench, milliseconds),

  finishHandover(framesBack: number, settings: DebugSettings | null): Report {
    workbench.finishHandover(framesBack);
    configure(settings);
    if (stop === "breakpoint" && isAlive(workbench.activity())) {
      stop = workbench.seekNearestBreakpoint();
    } else if (stop !== "goal") {
      stop = null;
    }
    return report(false);
  },

  editMemory(place: number, value: number): Report {
    workbench.editMemory(place, value);
    return report(false);
  },

  recording: (): Recording => workbench.recording(),
  placeOfPixel: (x: number, y: number): number | null => workbench.placeOfPixel(x, y),

  videoView(name: string): VideoView {
    const view = workbench.videoView(name);
    return transfer(view, [view.pixels.buffer]);
  },

  assist(name: keyof Assistant, question: Position | string): unknown {
    return workbench[name](question as Position & string);
  },

  input(input: Input): void {
    inputs.push(input);
  },
};

export type WorkerApi = typeof api;

expose(api);
