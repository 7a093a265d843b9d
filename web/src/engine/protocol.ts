// What passes between the page and a worker.

import type {
  Activity,
  Breakpoint,
  Counters,
  Diagnostic,
  DisassembledLine,
  LineCost,
  MemoryWord,
  Register,
  SourceLocation,
  StackFrame,
  Stop,
  StorageChange,
  Variable,
  Watch,
} from "@core/core.js";

/** An amount of a program's run. */
export interface Distance {
  unit: "frames" | "instructions";
  count: number;
}

export type Input =
  | { kind: "keyDown"; code: string; character: string }
  | { kind: "keyUp"; code: string }
  | { kind: "text"; text: string }
  | { kind: "pad"; pad: number; buttons: number };

export interface Frame {
  image: ImageData;
  pixelAspect: number;
}

/** On reaching the last, a run goes back to the first. */
export interface Loop {
  firstFrame: number;
  lastFrame: number;
}

export interface DebugSettings {
  breakpoints: Breakpoint[];
  watches: Watch[];
  isProfiling: boolean;
  /** Its value is shown, and the memory at that address. */
  expression: string;
  showsCode: boolean;
  loop: Loop | null;
}

export interface MemoryWindow {
  value: number;
  /** None if the value is no address. */
  words: MemoryWord[];
}

export interface Inspection {
  breakpointProblems: string[];
  history: { firstFrame: number; lastFrame: number };
  instructionHistory: { first: number; last: number };
  patchedFrames: number[];
  /** A string says what is wrong with the expression. */
  memory: MemoryWindow | string | null;
  code: DisassembledLine[];
  stack: StackFrame[];
  globals: Variable[];
  videoViews: string[];
  profile: LineCost[];
}

/** All that the page shows of a machine. */
export interface Report {
  activity: Activity;
  fault: Diagnostic | null;
  location: SourceLocation | null;
  counters: Counters;
  hasInput: boolean;
  /** The name of the one that the location and the registers are of. */
  processor: string;
  registers: Register[];
  /** Null for a machine with no picture. */
  frame: Frame | null;
  /** Of a sparse memory. */
  words: Register[];
  /** Why the program is where it is, if the debugger has put it there. */
  stop: Stop | null;
  /** Whether this report is the first to give that reason. */
  isNewStop: boolean;
  /** Null while the debugger is closed. */
  inspection: Inspection | null;
  /** The rest are what has happened since the last report, or after a time jump since the start. */
  isTimeJump: boolean;
  text: string;
  sound: Int16Array;
  notices: Diagnostic[];
  storageChanges: StorageChange[];
}

export function isAlive(activity: Activity): boolean {
  return activity === "running" || activity === "waiting";
}
