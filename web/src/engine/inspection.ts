// Runs in a worker: what the debugger asks of a workbench.

import type { Workbench } from "@core/core.js";
import type { DebugSettings, Inspection, MemoryWindow } from "./protocol";

const wordsShown = 64;
const instructionsShown = 16;

/** Gives what is wrong with each breakpoint. With no settings, the debugger is closed. */
export function applySettings(workbench: Workbench, settings: DebugSettings | null): string[] {
  workbench.setWatches(settings?.watches ?? []);
  workbench.setProfiling(settings?.isProfiling ?? false);
  if (!settings) {
    workbench.setGoal("none");
  }
  return workbench.setBreakpoints(settings?.breakpoints ?? []);
}

function readMemory(workbench: Workbench, expression: string): MemoryWindow | string | null {
  const value = expression.trim() === "" ? null : workbench.evaluate(expression);
  if (typeof value !== "number") {
    return value;
  }
  const isAddress = value >= 0 && value < 2 ** 32;
  return { value, words: isAddress ? workbench.readMemory(value, wordsShown) : [] };
}

export function inspect(
  workbench: Workbench,
  settings: DebugSettings,
  breakpointProblems: string[],
): Inspection {
  const memory = readMemory(workbench, settings.expression);
  const address = memory !== null && typeof memory !== "string" ? memory.value : null;
  return {
    breakpointProblems,
    history: workbench.history() ?? { firstFrame: 0, lastFrame: 0 },
    instructionHistory: workbench.instructionHistory() ?? { first: 0, last: 0 },
    patchedFrames: workbench.patchedFrames(),
    memory,
    code: settings.showsCode ? workbench.disassemble(address, instructionsShown) : [],
    stack: workbench.callStack(),
    globals: workbench.globals(),
    videoViews: workbench.videoViews(),
    profile: settings.isProfiling ? workbench.profile() : [],
  };
}
