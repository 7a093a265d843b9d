import type { JSX } from "preact";
import { HexView } from "../editor/hex-view";
import { activity, lastBuild, unrunnable } from "../state/running";

/** Covers the screen when there is no picture to show, and says why. */
export function NoProgram(): JSX.Element | null {
  if (unrunnable.value) {
    return (
      <div class="unrunnable">
        <p role="note">{unrunnable.value.reason}</p>
        <div>
          <HexView title="Built program" bytes={unrunnable.value.bytes} />
        </div>
      </div>
    );
  }
  if (activity.value !== "idle" || lastBuild.value?.result.succeeded !== false) {
    return null;
  }
  return <p class="no-program">The program starts as soon as it builds.</p>;
}
