import { limits } from "../project/limits";

function withEnding(name: string, ending: string): string {
  return name.slice(0, limits.nameLength - ending.length) + ending;
}

export function nameOfCopy(name: string): string {
  return withEnding(name, " (copy)");
}

/** The name itself, or else "Name (2)", "Name (3)" and so on. */
export function unusedName(name: string, taken: ReadonlySet<string>): string {
  const plain = name.replace(/ \(\d{1,3}\)$/, "");
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) {
    candidate = withEnding(plain, ` (${number})`);
  }
  return candidate;
}
