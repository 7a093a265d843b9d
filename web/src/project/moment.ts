// The part of a link that opens it in the debugger, as docs/links.md defines it.

import type { Breakpoint, Recording } from "@core/core.js";
import { limits } from "./limits";
import { isRecord } from "./project";

export interface SharedMoment {
  breakpoints: Breakpoint[];
  recording?: Recording;
  /** For the user: what could not be read. The project opens without it. */
  problem?: string;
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

function readBreakpoint(value: unknown): Breakpoint[] {
  if (!isRecord(value) || typeof value.path !== "string" || !hasTypes([value.line], ["number"])) {
    return [];
  }
  const condition = typeof value.condition === "string" ? value.condition : "";
  return [{ path: value.path, line: Number(value.line), condition }];
}

export function readMoment(fields: Record<string, unknown>): SharedMoment | undefined {
  const listed: unknown[] = [fields.breakpoints ?? []].flat();
  const breakpoints = listed.slice(0, limits.linkBreakpoints).flatMap(readBreakpoint);
  const recording = isRecording(fields.recording) ? fields.recording : undefined;
  if (fields.recording !== undefined && !recording) {
    return {
      breakpoints,
      problem: "This link's recording cannot be read, so it runs from the start.",
    };
  }
  if (listed.length > limits.linkBreakpoints) {
    const problem = `Only the first ${limits.linkBreakpoints} of this link's breakpoints are set.`;
    return { breakpoints, recording, problem };
  }
  if (breakpoints.length < listed.length) {
    return { breakpoints, recording, problem: "Some of this link's breakpoints cannot be read." };
  }
  return recording || breakpoints.length > 0 ? { breakpoints, recording } : undefined;
}
