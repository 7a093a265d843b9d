import { diffArrays } from "diff";

/** Texts that differ by more lines than this are taken to have none in common. */
const mostChanges = 2000;

/** Pairs the lines of two versions of a text. They count from 1. */
export interface LineMap {
  forwards: Map<number, number>;
  backwards: Map<number, number>;
}

/** Lines that were changed in place are paired in order, so that typing on one does not lose it. */
export function mapLines(before: string, after: string): LineMap {
  const map: LineMap = { forwards: new Map(), backwards: new Map() };
  const pair = (old: number, now: number, count: number): void => {
    for (let offset = 0; offset < count; offset++) {
      map.forwards.set(old + offset, now + offset);
      map.backwards.set(now + offset, old + offset);
    }
  };
  const lines = (text: string): string[] => text.split(/\r\n?|\n/);
  const changes = diffArrays(lines(before), lines(after), { maxEditLength: mostChanges }) ?? [];
  let [old, now] = [1, 1];
  for (const [index, { added, removed, count }] of changes.entries()) {
    const replacement = changes[index + 1];
    if (removed && replacement?.added) {
      pair(old, now, Math.min(count, replacement.count));
    } else if (!added && !removed) {
      pair(old, now, count);
    }
    old += added ? 0 : count;
    now += removed ? 0 : count;
  }
  return map;
}
