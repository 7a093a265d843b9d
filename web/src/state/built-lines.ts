// The running program may be older than the text. Its lines are then not the editor's.

import { type LineMap, mapLines } from "../project/line-map";
import { decodeText } from "../project/text";
import { runningBuild } from "./running";
import { project } from "./workspace";

interface Line {
  path: string;
  line: number;
}

const known = new WeakMap<Uint8Array, { built: Uint8Array; map: LineMap }>();

function translate(way: keyof LineMap, { path, line }: Line): number | undefined {
  const built = runningBuild.value?.project.files.get(path);
  const edited = project.value.files.get(path);
  if (!built || !edited || built === edited) {
    return line;
  }
  if (known.get(edited)?.built !== built) {
    const [before = "", after = ""] = [built, edited].map((bytes) => decodeText(bytes)?.text);
    known.set(edited, { built, map: mapLines(before, after) });
  }
  return known.get(edited)?.map[way].get(line);
}

/** Each gives null for a line that the other side lacks. */
export function asBuilt<Place extends Line>(place: Place): Place | null {
  const line = translate("backwards", place);
  return line === undefined ? null : { ...place, line };
}

export function asEdited<Place extends Line>(place: Place | null | undefined): Place | null {
  const line = place ? translate("forwards", place) : undefined;
  return place && line !== undefined ? { ...place, line } : null;
}
