// The editor's questions, which go to the worker that made the last build.

import type { Assistant, Landmark, LineFacts } from "@core/core.js";
import { computed, signal } from "@preact/signals";
import { buildsTheSame } from "../project/project";
import { lastBuild } from "./running";
import { showDialog } from "./view";
import { activePath, project } from "./workspace";

/** After this, a slow build's question is answered from the build before it. */
const patienceMilliseconds = 2000;

export const isBuildCurrent = computed(
  () => lastBuild.value !== null && buildsTheSame(lastBuild.value.project, project.value),
);

/** Of the file on show, while something needs them. */
export const lineFacts = signal<LineFacts[]>([]);
export const selectedLines = signal<{ first: number; last: number } | null>(null);

/** What the dialog of places lists. */
export const landmarks = signal<{ title: string; places: Landmark[] }>({ title: "", places: [] });

/** A question about a place needs a build that has seen the text as it now is. */
export function buildIsCurrent(): Promise<void> {
  let stop: () => void;
  return new Promise<void>((resolve) => {
    setTimeout(resolve, patienceMilliseconds);
    stop = isBuildCurrent.subscribe((isCurrent) => isCurrent && resolve());
  }).then(() => stop());
}

/** Gives null if there is no build to ask. */
export async function ask<Name extends keyof Assistant>(
  name: Name,
  question: Parameters<Assistant[Name]>[0],
): Promise<ReturnType<Assistant[Name]> | null> {
  const worker = lastBuild.peek()?.worker;
  const answer = await worker?.call((remote) => remote.assist(name, question)).catch(() => null);
  return (answer ?? null) as ReturnType<Assistant[Name]> | null;
}

export function showLandmarks(title: string, places: Landmark[]): void {
  landmarks.value = { title, places };
  showDialog("landmarks");
}

export async function showOutline(): Promise<void> {
  await buildIsCurrent();
  showLandmarks("Outline", (await ask("outline", activePath.value)) ?? []);
}
