import { Pause, Play, RotateCcw, StepForward, Zap } from "lucide-preact";
import type { JSX } from "preact";
import { isAlive } from "../engine/protocol";
import type { AfterEdit } from "../project/project";
import { afterEditNames } from "../state/after-edit";
import { activity, isPaused, reset, run, setPaused, setRunOnEdit, step } from "../state/running";
import { project, setManner } from "../state/workspace";
import { preferences } from "../storage/preferences";
import { Button, IconButton } from "../ui/button";

const usualSpeeds = [10_000, 300, 30, 4];

function SpeedChoice(): JSX.Element {
  const { speed } = project.value;
  const speeds = [...new Set([...usualSpeeds, ...(speed ? [speed] : [])])].sort((a, b) => b - a);
  return (
    <select
      aria-label="Speed"
      title="Real time, or so many instructions a second"
      value={speed ?? ""}
      onChange={(event) => setManner({ speed: Number(event.currentTarget.value) || undefined })}
    >
      <option value="">Real time</option>
      {speeds.map((choice) => (
        <option key={choice} value={choice}>
          {choice.toLocaleString("en")} steps/s
        </option>
      ))}
    </select>
  );
}

function AfterEditChoice(): JSX.Element {
  return (
    <select
      class="after-edit"
      aria-label="After an edit"
      title="After an edit: play the same input again, patch the running program, or start afresh"
      value={project.value.afterEdit ?? "replay"}
      onChange={(event) => setManner({ afterEdit: event.currentTarget.value as AfterEdit })}
    >
      {Object.entries(afterEditNames).map(([choice, name]) => (
        <option key={choice} value={choice}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Controls(): JSX.Element {
  const alive = isAlive(activity.value);
  const paused = isPaused.value;
  return (
    <div class="bar controls">
      <Button
        icon={Zap}
        kind="primary"
        title="Build and run from the start (Ctrl+Enter)"
        onClick={run}
      >
        Run
      </Button>
      <IconButton
        icon={paused ? Play : Pause}
        label={paused ? "Resume" : "Pause"}
        disabled={!alive && !paused}
        onClick={() => setPaused(!paused)}
      />
      <IconButton
        icon={StepForward}
        label="Step one instruction"
        disabled={activity.value === "idle"}
        onClick={step}
      />
      <IconButton
        icon={RotateCcw}
        label="Reset"
        disabled={activity.value === "idle"}
        onClick={reset}
      />
      <SpeedChoice />
      <label class="switch" title="Run again after each edit">
        <input
          type="checkbox"
          checked={preferences.runOnEdit.value}
          onChange={(event) => setRunOnEdit(event.currentTarget.checked)}
        />
        Auto-run
      </label>
      <AfterEditChoice />
    </div>
  );
}
