// The debugger: where a run stops, and the ways to move through it.

import type { Breakpoint, Goal, Past, Recording, Register, Watch } from "@core/core.js";
import { batch, computed, effect, signal } from "@preact/signals";
import type { DebugSettings, Distance, Report } from "../engine/protocol";
import { hex } from "../format";
import { encodeLink } from "../project/link";
import { loop } from "./after-edit";
import { asBuilt } from "./built-lines";
import { notify } from "./notices";
import { isPaused, report, runner, runningBuild, setPaused } from "./running";
import { libraryFiles, openableFiles } from "./shelf";
import { activePath, opening, project, renaming } from "./workspace";

/** The address is the one that the user chose it by. */
export type NamedWatch = Watch & { address: number };

export const isDebugging = signal(false);
export const breakpoints = signal<Breakpoint[]>([]);
export const watches = signal<NamedWatch[]>([]);
export const isProfiling = signal(false);
export const expression = signal("");
export const inspectorView = signal("Memory");
export const isPickingPixel = signal(false);
export const isSearching = signal(false);
export const inspection = computed(() => report.value?.inspection ?? null);
/** As they were before the program last moved. */
export const earlierRegisters = signal<Register[]>([]);

let searchCount = 0;
/** Of a link, until its program has started. */
let pendingRecording: Recording | undefined;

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
  breakpoints.value = moved.filter(
    (each, index) =>
      moved.findIndex((other) => other.path === each.path && other.line === each.line) === index,
  );
}

export function removeWatch(place: number): void {
  watches.value = watches.value.filter((each) => each.place !== place);
}

export function addWatch(address: number, place: number): void {
  if (!watches.value.some((each) => each.place === place)) {
    watches.value = [...watches.value, { address, place, on: "write" }];
  }
}

export function setWatched(watch: NamedWatch, on: Watch["on"]): void {
  watches.value = watches.value.map((each) => (each === watch ? { ...each, on } : each));
}

export function inspectAddress(address: number): void {
  batch(() => {
    inspectorView.value = "Memory";
    expression.value = `$${hex(address, 4)}`;
  });
}

export function editMemory(place: number, value: number): void {
  void runner.perform((remote) => remote.editMemory(place, value));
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

type Leg = Parameters<typeof runner.perform>[0];

/** A long way is gone in legs, so that the page follows it and the user can call it off. */
async function travel(first: Leg, further: Leg): Promise<Report | null> {
  const search = ++searchCount;
  setPaused(true);
  let result = await runner.perform(first);
  while (result && !result.stop && search === searchCount) {
    isSearching.value = true;
    result = await runner.perform(further);
  }
  if (search === searchCount) {
    isSearching.value = false;
  }
  return result;
}

export async function goBack(past: Past, place = 0): Promise<void> {
  const result = await travel(
    (remote) => remote.goBack({ past, place }),
    (remote) => remote.goBack(null),
  );
  if (past === "write" && result?.stop === "beginning") {
    notify({ kind: "news", text: "Nothing has written there, as far back as is kept." });
  }
}

export async function findWriterOfPixel(x: number, y: number): Promise<void> {
  isPickingPixel.value = false;
  const place = await runner.ask((remote) => remote.placeOfPixel(x, y));
  if (place === null) {
    notify({ kind: "news", text: "That pixel does not come from memory." });
  } else {
    await goBack("write", place);
  }
}

/** Throws an error whose message is meant for the user. */
export async function linkToMoment(): Promise<string> {
  setPaused(true);
  const built = runningBuild.value?.project;
  const recording = await runner.ask((remote) => remote.recording());
  if (!built || !recording) {
    throw new Error("No program is running.");
  }
  const placed = breakpoints.value.flatMap((each) => asBuilt(each) ?? []);
  const payload = encodeLink(built, { breakpoints: placed, recording });
  return new URL(`#p=${payload}`, location.href).href;
}

let wantedPlace: Distance | null = null;

/** A drag asks faster than the worker answers, so only its latest place is sought. */
export async function seek(place: Distance): Promise<void> {
  const isUnderWay = wantedPlace !== null;
  wantedPlace = place;
  stopSearching();
  setPaused(true);
  while (!isUnderWay && wantedPlace !== null) {
    const sought: Distance = wantedPlace;
    await runner.perform((remote) => remote.seek(sought));
    wantedPlace = wantedPlace === sought ? null : wantedPlace;
  }
}

/** Plays the frames before `lastFrame` over and over. */
export async function startLoop(lastFrame: number, frames: number): Promise<void> {
  const firstFrame = Math.max(inspection.peek()?.history.firstFrame ?? 0, lastFrame - frames);
  loop.value = { firstFrame, lastFrame };
  stopSearching();
  // With no pause, which would take the editor to the next line.
  await runner.perform((remote) => remote.seek({ unit: "frames", count: firstFrame }));
  setPaused(false);
}

export async function replay(recording: Recording): Promise<void> {
  loop.value = null;
  setPaused(true);
  const isRead = await runner.ask((remote) => remote.replay(recording));
  if (isRead) {
    const approach: Leg = (remote) => remote.approach(recording.end);
    await travel(approach, approach);
  } else if (isRead === false) {
    const text = "This link's recording cannot be read, so it runs from the start.";
    notify({ kind: "problem", text });
    setPaused(false);
    runner.reset();
  }
}

const settings = computed<DebugSettings | null>(() =>
  isDebugging.value
    ? {
        breakpoints: breakpoints.value.map((each) => asBuilt(each) ?? { ...each, line: 0 }),
        watches: watches.value,
        isProfiling: isProfiling.value,
        expression: expression.value,
        showsCode: inspectorView.value === "Code",
        loop: loop.value,
      }
    : null,
);

let sentSettings = "null";

effect(() => {
  runner.debugSettings = settings.value;
  // An edit changes the text and then the breakpoints, which together mostly change nothing here.
  queueMicrotask(() => {
    const latest = settings.peek();
    if (JSON.stringify(latest) !== sentSettings) {
      sentSettings = JSON.stringify(latest);
      void runner.perform((remote) => remote.configure(latest));
    }
  });
});

opening.subscribe(() => {
  const { moment } = project.peek();
  pendingRecording = moment?.recording;
  stopSearching();
  if (moment?.problem) {
    notify({ kind: "problem", text: moment.problem });
  }
  batch(() => {
    isDebugging.value = isDebugging.peek() || moment !== undefined;
    breakpoints.value = moment?.breakpoints ?? [];
    watches.value = moment?.watches ?? [];
    expression.value = "";
  });
});

// A loop that could not be seen could not be ended.
isDebugging.subscribe((isOpen) => {
  loop.value = isOpen ? loop.peek() : null;
});

renaming.subscribe((renamed) => {
  if (renamed) {
    breakpoints.value = breakpoints.value.map((each) =>
      each.path === renamed.from ? { ...each, path: renamed.to } : each,
    );
  }
});

/** Only a step or a breakpoint leads into the library. Otherwise it shows the line that called. */
function showFileOfNextLine(): void {
  const { location, stop, inspection } = report.peek() ?? {};
  const places = [location, ...(inspection?.stack.map((frame) => frame.location) ?? [])];
  const isOwn = (path: string): boolean => !libraryFiles.peek().has(path);
  const path = places.find((place) => place && (stop || isOwn(place.path)))?.path;
  if (path && openableFiles.peek().has(path)) {
    activePath.value = path;
  }
}

/** Only the main processor's steps are counted. */
function hasMoved(before: Report, after: Report): boolean {
  return (
    after.counters.instructions !== before.counters.instructions ||
    after.processor !== before.processor ||
    after.location?.line !== before.location?.line
  );
}

let previous = report.peek();
report.subscribe((latest) => {
  if (previous && latest && hasMoved(previous, latest)) {
    earlierRegisters.value = latest.processor === previous.processor ? previous.registers : [];
  } else if (!latest) {
    earlierRegisters.value = [];
  }
  previous = latest;
  if (latest && pendingRecording !== undefined) {
    const recording = pendingRecording;
    pendingRecording = undefined;
    void replay(recording);
  }
  if (latest?.isNewStop) {
    showFileOfNextLine();
  }
});

isPaused.subscribe((paused) => {
  if (paused && isDebugging.peek()) {
    showFileOfNextLine();
  }
});
