import {
  ArrowDownToDot,
  ArrowUpFromDot,
  Crosshair,
  Link,
  RedoDot,
  Rewind,
  StepBack,
  UndoDot,
  X,
} from "lucide-preact";
import type { JSX } from "preact";
import { isAlive } from "../engine/protocol";
import { asEdited } from "../state/built-lines";
import {
  goBack,
  isDebugging,
  isPickingPixel,
  isProfiling,
  isSearching,
  stepTo,
  stopSearching,
} from "../state/debugging";
import { activity, isPaused, report } from "../state/running";
import { goTo, showDialog } from "../state/view";
import { machine } from "../state/workspace";
import { IconButton } from "../ui/button";
import { BreakpointList } from "./breakpoint-list";
import { CallStack } from "./call-stack";
import { Inspector } from "./inspector";
import { TimeSlider } from "./time-slider";

const backwards = [
  { icon: Rewind, label: "Run back to a breakpoint", past: "breakpoint" },
  { icon: UndoDot, label: "Back one line", past: "line" },
  { icon: StepBack, label: "Back one instruction", past: "instruction" },
] as const;

const forwards = [
  { icon: RedoDot, label: "Step over", goal: "over" },
  { icon: ArrowDownToDot, label: "Step into", goal: "into" },
  { icon: ArrowUpFromDot, label: "Step out", goal: "out" },
] as const;

const reasons = {
  goal: "Paused",
  breakpoint: "At a breakpoint",
  watch: "At a use of memory",
  beginning: "As far back as is kept",
};

function Whereabouts(): JSX.Element | null {
  const { stop, location: built } = report.value ?? {};
  const location = asEdited(built);
  if (isSearching.value) {
    return (
      <button type="button" class="link" onClick={stopSearching}>
        Stop here
      </button>
    );
  }
  if (isPickingPixel.value) {
    return <>Click a pixel of the picture</>;
  }
  const place = location ? (
    <button type="button" class="link" onClick={() => goTo(location)}>
      {location.path}:{location.line}
    </button>
  ) : built ? (
    "on a line that has since been deleted"
  ) : (
    "outside the source"
  );
  return isPaused.value && report.value ? (
    <>
      {reasons[stop ?? "goal"]}, {place}
    </>
  ) : null;
}

export function DebuggerPanel(): JSX.Element {
  return (
    <section class="debugger" aria-label="Debugger">
      <div class="bar">
        {backwards.map(({ icon, label, past }) => (
          <IconButton
            key={past}
            icon={icon}
            label={label}
            disabled={activity.value === "idle"}
            onClick={() => void goBack(past)}
          />
        ))}
        {forwards.map(({ icon, label, goal }) => (
          <IconButton
            key={goal}
            icon={icon}
            label={label}
            disabled={!isAlive(activity.value)}
            onClick={() => void stepTo(goal)}
          />
        ))}
        <span class="whereabouts clipped" role="status" aria-label="Stop">
          <Whereabouts />
        </span>
        {machine.value?.hasPixelPlaces && (
          <IconButton
            icon={Crosshair}
            label="Who wrote a pixel?"
            aria-pressed={isPickingPixel.value}
            onClick={() => {
              isPickingPixel.value = !isPickingPixel.value;
            }}
          />
        )}
        <IconButton
          icon={Link}
          label="Share this moment"
          disabled={activity.value === "idle"}
          onClick={() => showDialog("moment")}
        />
        <label class="switch" title="Shade each line by the cycles spent on it">
          <input
            type="checkbox"
            checked={isProfiling.value}
            onChange={(event) => {
              isProfiling.value = event.currentTarget.checked;
            }}
          />
          Profile
        </label>
        <IconButton
          icon={X}
          label="Close the debugger"
          onClick={() => {
            isDebugging.value = false;
          }}
        />
      </div>
      <TimeSlider />
      <div class="debugger-views">
        <div class="debugger-lists">
          <BreakpointList />
          <CallStack />
        </div>
        <Inspector />
      </div>
    </section>
  );
}
