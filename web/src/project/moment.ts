// The part of a link that opens it in the debugger, as docs/links.md defines it.

import type { Breakpoint, Recording, Watch } from "@core/core.js";
import { limits } from "./limits";
import { isRecord } from "./project";

export interface SharedMoment {
  breakpoints: Breakpoint[];
  /** Only a project on the disk keeps these. */
  watches?: (Watch & { address: number })[];
  /** As the link has it. The core tells whether it can be read. */
  recording?: Recording;
  /** For the user: what could not be read. The project opens without it. */
  problem?: string;
}

function isLineNumber(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

function readBreakpoint(value: unknown): Breakpoint[] {
  if (!isRecord(value) || typeof value.path !== "string" || !isLineNumber(value.line)) {
    return [];
  }
  const condition = typeof value.condition === "string" ? value.condition : "";
  return [{ path: value.path, line: value.line, condition }];
}

export function readMoment(fields: Record<string, unknown>): SharedMoment | undefined {
  const listed: unknown[] = [fields.breakpoints ?? []].flat();
  const breakpoints = listed.slice(0, limits.linkBreakpoints).flatMap(readBreakpoint);
  const recording = fields.recording as Recording | undefined;
  if (listed.length > limits.linkBreakpoints) {
    const problem = `Only the first ${limits.linkBreakpoints} of this link's breakpoints are set.`;
    return { breakpoints, recording, problem };
  }
  if (breakpoints.length < listed.length) {
    return { breakpoints, recording, problem: "Some of this link's breakpoints cannot be read." };
  }
  return recording !== undefined || breakpoints.length > 0 ? { breakpoints, recording } : undefined;
}
