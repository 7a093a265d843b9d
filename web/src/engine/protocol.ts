// What passes between the page and a worker.

import type {
  Activity,
  Counters,
  Diagnostic,
  Register,
  SourceLocation,
  StorageChange,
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

/** All that the page shows of a machine. */
export interface Report {
  activity: Activity;
  fault: Diagnostic | null;
  location: SourceLocation | null;
  counters: Counters;
  registers: Register[];
  /** Null for a machine with no picture. */
  frame: Frame | null;
  /** Of a sparse memory. */
  words: Register[];
  /** The rest are what has happened since the last report. */
  text: string;
  sound: Int16Array;
  notices: Diagnostic[];
  storageChanges: StorageChange[];
}

export function isAlive(activity: Activity): boolean {
  return activity === "running" || activity === "waiting";
}
