// Runs in a worker: what the debugger asks of a workbench.

import type { Workbench } from "@core/core.js";
import type { DebugSettings, Inspection, MemoryWindow } from "./protocol";

const bytesShown = 32;

/** Gives what is wrong with each breakpoint. With no settings, the debugger is closed. */
export function applySettings(workbench: Workbench, settings: DebugSettings | null): string[] {
  workbench.setWatches(settings?.watches ?? []);
  workbench.setProfiling(settings?.isProfiling ?? false);
  if (!settings) {
    workbench.setGoal("none");
  }
  return workbench.setBreakpoints(settings?.breakpoints ?? []);
}

function readMemory(workbench: Workbench, expression: string): MemoryWindow | string {
  const value = workbench.evaluate(expression);
  if (typeof value === "string") {
    return value;
  }
  return {
    value,
    bytes: value < 0 ? [] : [...workbench.memory().subarray(value, value + bytesShown)],
  };
}

export function inspect(
  workbench: Workbench,
  settings: DebugSettings,
  breakpointProblems: string[],
): Inspection {
  return {
    breakpointProblems,
    history: workbench.history() ?? { firstFrame: 0, lastFrame: 0 },
    memory: settings.expression.trim() === "" ? null : readMemory(workbench, settings.expression),
    profile: settings.isProfiling ? workbench.profile() : [],
  };
}
