// The debugger: where a run stops, and the ways to move through it.

import type { Breakpoint, Goal, Past, Register } from "@core/core.js";
import { batch, computed, effect, signal } from "@preact/signals";
import type { DebugSettings } from "../engine/protocol";
import { report, runner, setPaused } from "./running";
import { openableFiles } from "./shelf";
import { activePath, opening } from "./workspace";

export const isDebugging = signal(false);
export const breakpoints = signal<Breakpoint[]>([]);
export const watches = signal<number[]>([]);
export const isProfiling = signal(false);
export const expression = signal("");
export const isSearching = signal(false);
export const inspection = computed(() => report.value?.inspection ?? null);
/** As they were before the program last moved. */
export const earlierRegisters = signal<Register[]>([]);

/** An edit moves breakpoints to lines that the running program does not know by those numbers. */
let isFollowingEdit = false;
let searchCount = 0;

export function toggleBreakpoint(path: string, line: number): void {
  const others = breakpoints.value.filter((each) => each.path !== path || each.line !== line);
  const isNew = others.length === breakpoints.value.length;
  batch(() => {
    isDebugging.value = true;
    breakpoints.value = isNew ? [...others, { path, line, condition: "" }] : others;
  });
}

export function setCondition(breakpoint: Breakpoint, condition: string): void {
  breakpoints.value = breakpoints.value.map((each) =>
    each === breakpoint ? { ...each, condition } : each,
  );
}

/** `lines` has the new line of each of the file's breakpoints, in their order. */
export function moveBreakpoints(path: string, lines: number[]): void {
  const left = [...lines];
  const moved = breakpoints.value.map((each) =>
    each.path === path ? { ...each, line: left.shift() ?? each.line } : each,
  );
  isFollowingEdit = true;
  breakpoints.value = moved.filter(
    (each, index) =>
      moved.findIndex((other) => other.path === each.path && other.line === each.line) === index,
  );
  isFollowingEdit = false;
}

export function toggleWatch(address: number): void {
  const others = watches.value.filter((each) => each !== address);
  watches.value = others.length < watches.value.length ? others : [...others, address];
}

export function stopSearching(): void {
  searchCount++;
  isSearching.value = false;
}

/** A line that takes long, such as a wait for a key, goes on at the machine's own pace. */
export async function stepTo(goal: Goal): Promise<void> {
  stopSearching();
  setPaused(true);
  const result = await runner.perform((remote) => remote.pursue(goal));
  if (result && !result.stop) {
    setPaused(false);
  }
}

export async function goBack(past: Past, address = 0): Promise<void> {
  const search = ++searchCount;
  setPaused(true);
  let result = await runner.perform((remote) => remote.goBack({ past, address }));
  while (result && !result.stop && search === searchCount) {
    isSearching.value = true;
    result = await runner.perform((remote) => remote.goBack(null));
  }
  if (search === searchCount) {
    isSearching.value = false;
  }
}

let wantedFrame: number | null = null;

/** A drag asks faster than the worker answers, so only its latest place is sought. */
export async function seekFrame(frame: number): Promise<void> {
  const isUnderWay = wantedFrame !== null;
  wantedFrame = frame;
  stopSearching();
  setPaused(true);
  while (!isUnderWay && wantedFrame !== null) {
    const sought: number = wantedFrame;
    await runner.perform((remote) => remote.seekFrame(sought));
    wantedFrame = wantedFrame === sought ? null : wantedFrame;
  }
}

const settings = computed<DebugSettings | null>(() =>
  isDebugging.value
    ? {
        breakpoints: breakpoints.value,
        watches: watches.value,
        isProfiling: isProfiling.value,
        expression: expression.value,
      }
    : null,
);

effect(() => {
  runner.debugSettings = settings.value;
  if (!isFollowingEdit) {
    void runner.perform((remote) => remote.configure(settings.peek()));
  }
});

opening.subscribe(() => {
  batch(() => {
    breakpoints.value = [];
    watches.value = [];
    expression.value = "";
  });
});

let previous = report.peek();
report.subscribe((latest) => {
  if (latest?.counters.instructions !== previous?.counters.instructions) {
    earlierRegisters.value = previous?.registers ?? [];
  }
  previous = latest;
  const path = latest?.isNewStop && latest.location?.path;
  if (path && openableFiles.peek().has(path)) {
    activePath.value = path;
  }
});
