// The part of a link that opens it in the debugger, as docs/links.md defines it.

import type { Breakpoint, Recording } from "@core/core.js";
import { isRecord } from "./project";

export interface SharedMoment {
  breakpoints: Breakpoint[];
  recording?: Recording;
}

const detailsOfInput = new Map([
  ["down", ["string", "number"]],
  ["up", ["string"]],
  ["text", ["number"]],
  ["pad", ["number", "number"]],
  ["edit", ["number", "number"]],
]);

function hasTypes(list: unknown, types: string[]): boolean {
  const fits = (item: unknown, type: string): boolean =>
    type === "number" ? Number.isSafeInteger(item) && Number(item) >= 0 : typeof item === "string";
  return Array.isArray(list) && types.every((type, index) => fits(list[index], type));
}

function isRecording(value: unknown): value is Recording {
  const moment = ["number", "number", "number"];
  const isInput = (input: unknown): boolean => {
    const details = Array.isArray(input) && detailsOfInput.get(input[3]);
    return !!details && hasTypes(input, [...moment, "string", ...details]);
  };
  return (
    isRecord(value) &&
    hasTypes(value.end, moment) &&
    Array.isArray(value.inputs) &&
    value.inputs.every(isInput)
  );
}

function readBreakpoint(value: unknown): Breakpoint {
  if (!isRecord(value) || typeof value.path !== "string" || !hasTypes([value.line], ["number"])) {
    throw new Error("A breakpoint needs a path and a line.");
  }
  const condition = typeof value.condition === "string" ? value.condition : "";
  return { path: value.path, line: Number(value.line), condition };
}

/** Throws an error whose message is meant for the user. */
export function readMoment({
  breakpoints,
  recording,
}: Record<string, unknown>): SharedMoment | undefined {
  if (breakpoints === undefined && recording === undefined) {
    return undefined;
  }
  if (recording !== undefined && !isRecording(recording)) {
    throw new Error("Its recording cannot be read.");
  }
  if (breakpoints !== undefined && !Array.isArray(breakpoints)) {
    throw new Error("Its breakpoints are no list.");
  }
  return { breakpoints: (breakpoints ?? []).map(readBreakpoint), recording };
}
