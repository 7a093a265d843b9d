import type { Activity } from "@core/core.js";
import type { JSX } from "preact";
import { isAlive } from "../engine/protocol";
import { isFollowing, obstacle } from "../state/after-edit";
import { activity, isPaused, lastBuild, runningBuild } from "../state/running";

const labels: Record<Activity | "paused", string> = {
  idle: "Stopped",
  running: "Running",
  waiting: "Waiting for a key",
  paused: "Paused",
  ended: "Ended",
  faulted: "Faulted",
};

function remark(): string {
  const latest = lastBuild.value;
  const running = runningBuild.value;
  if (latest && !latest.result.succeeded) {
    return running ? "Build failed: this is the last good program" : "Build failed";
  }
  if (running && running !== latest && !isFollowing.value) {
    return "Edited: Run to see the change";
  }
  return obstacle.value && `Replayed, since ${obstacle.value}`;
}

export function ActivityLight(): JSX.Element {
  const state = isPaused.value && isAlive(activity.value) ? "paused" : activity.value;
  const note = remark();
  return (
    <div class={`activity ${state}`} role="status" aria-label="Activity">
      <span class="lamp" />
      <strong>{labels[state]}</strong>
      {note && (
        <span class="clipped remark" title={note}>
          {note}
        </span>
      )}
    </div>
  );
}
