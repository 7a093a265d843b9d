export interface Place {
  path: string;
  line: number;
  column: number;
}

export interface PlaceInText extends Place {
  start: number;
  /** One past the last character. */
  end: number;
}

/** Finds each `file:line` and `file:line:column` that names one of `paths`, and nothing else. */
export function findPlaces(text: string, paths: Iterable<string>): PlaceInText[] {
  const longestFirst = [...paths].sort((first, second) => second.length - first.length);
  return [...text.matchAll(/:(\d+)(?::(\d+))?/g)].flatMap((match) => {
    const before = text.slice(0, match.index);
    const path = longestFirst.find(
      (candidate) =>
        before.endsWith(candidate) && !/[\w./-]$/.test(before.slice(0, -candidate.length)),
    );
    if (path === undefined) {
      return [];
    }
    const [line, column] = [Number(match[1]), Number(match[2] ?? 1)];
    const [start, end] = [match.index - path.length, match.index + match[0].length];
    return [{ path, line, column, start, end }];
  });
}
