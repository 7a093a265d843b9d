// Runs in a worker: one workbench, driven by the page.

import createCore, {
  type BuildRequest,
  type BuildResult,
  type Core,
  type LanguageInfo,
  type Workbench,
} from "@core/core.js";
import { expose, transfer } from "comlink";
import { InputQueue } from "./input-queue";
import { type Distance, type Frame, type Input, isAlive, type Report } from "./protocol";

/** How many instructions run between two looks at the clock. */
const instructionsPerSlice = 5000;
const mostWordsShown = 64;

let workbench: Workbench;
const inputs = new InputQueue();

function instantiate(module: WebAssembly.Module): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then((instance) => done(instance, module), reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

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

function report(): Report {
  const frame = copyFrame();
  const state: Report = {
    activity: workbench.activity(),
    fault: workbench.fault(),
    location: workbench.location(),
    counters: workbench.counters(),
    registers: workbench.registers(),
    words: workbench.words(mostWordsShown),
    text: workbench.takeText(),
    sound: workbench.takeSound(),
    notices: workbench.takeNotices(),
    storageChanges: workbench.takeStorageChanges(),
    frame,
  };
  return transfer(state, [state.sound.buffer, ...(frame ? [frame.image.data.buffer] : [])]);
}

const api = {
  async load(module: WebAssembly.Module): Promise<LanguageInfo[]> {
    const core = await instantiate(module);
    workbench = new core.Workbench();
    return core.languages();
  },

  storeFiles(files: [string, Uint8Array][], afresh: boolean): void {
    if (afresh) {
      workbench.clearFiles();
    }
    for (const [path, bytes] of files) {
      workbench.setFile(path, bytes);
    }
  },

  detectLanguages(paths: string[]): Map<string, string> {
    const pairs = paths.map((path) => [path, workbench.detectLanguage(path)] as const);
    return new Map(pairs.filter(([, language]) => language !== ""));
  },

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

  start(distance: Distance, milliseconds: number): Report {
    inputs.clear();
    workbench.start();
    return api.advance(distance, milliseconds);
  },

  /** Stops short when the program does, or when the time is used up. */
  advance({ unit, count }: Distance, milliseconds: number): Report {
    const deadline = performance.now() + milliseconds;
    const slice = unit === "frames" ? 1 : instructionsPerSlice;
    for (let left = count; left > 0 && isAlive(workbench.activity()); left -= slice) {
      deliverInput();
      if (unit === "frames") {
        workbench.runFrame();
      } else {
        workbench.step(Math.min(left, slice));
      }
      if (performance.now() > deadline) {
        break;
      }
    }
    return report();
  },

  input(input: Input): void {
    inputs.push(input);
  },
};

export type WorkerApi = typeof api;

expose(api);
