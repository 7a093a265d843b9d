import type { JSX } from "preact";
import { catchUp } from "../state/after-edit";
import { reset } from "../state/running";

/** Over the picture, while a new build takes long to reach the moment on show. */
export function CatchUp(): JSX.Element | null {
  const progress = catchUp.value;
  return (
    progress && (
      <div class="catch-up">
        <label>
          Replaying
          <progress
            max={Math.max(1, progress.lastFrame - progress.firstFrame)}
            value={progress.frame - progress.firstFrame}
          />
        </label>
        <button type="button" class="link" title="Run the new build from its start" onClick={reset}>
          Skip
        </button>
      </div>
    )
  );
}
