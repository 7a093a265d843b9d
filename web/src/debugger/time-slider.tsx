import { Repeat } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { framesIn, loop } from "../state/after-edit";
import { inspection, seek, startLoop } from "../state/debugging";
import { report } from "../state/running";
import { machine, project } from "../state/workspace";
import { IconButton } from "../ui/button";

const loopLengths = [1, 2, 3, 5, 10];

function LoopControls({ isPossible }: { isPossible: boolean }): JSX.Element {
  const [seconds, setSeconds] = useState(3);
  const looped = loop.value;
  const setLoop = (length: number): void =>
    void startLoop(looped?.lastFrame ?? report.peek()?.counters.frames ?? 0, framesIn(length));
  return (
    <>
      {looped && (
        <select
          aria-label="Length of the loop"
          value={seconds}
          onChange={(event) => {
            setSeconds(Number(event.currentTarget.value));
            setLoop(Number(event.currentTarget.value));
          }}
        >
          {loopLengths.map((length) => (
            <option key={length} value={length}>
              {length} s
            </option>
          ))}
        </select>
      )}
      <IconButton
        icon={Repeat}
        label="Loop the last seconds"
        aria-pressed={looped !== null}
        disabled={!isPossible && !looped}
        onClick={() => {
          if (looped) {
            loop.value = null;
          } else {
            setLoop(seconds);
          }
        }}
      />
    </>
  );
}

/** The loop and the patches, along the slider. */
function Marks({ firstFrame, lastFrame }: { firstFrame: number; lastFrame: number }): JSX.Element {
  const share = (frames: number): string => `${(100 * frames) / (lastFrame - firstFrame)}%`;
  const patched = inspection.value?.patchedFrames.filter((frame) => frame >= firstFrame) ?? [];
  const looped = loop.value;
  return (
    <div class="timeline-marks">
      {looped && (
        <i
          class="looped"
          style={{
            left: share(looped.firstFrame - firstFrame),
            width: share(looped.lastFrame - looped.firstFrame),
          }}
        />
      )}
      {patched.map((frame) => (
        <i
          key={frame}
          class="patched"
          role="img"
          aria-label={`Patched at frame ${frame}`}
          title={`Patched at frame ${frame}`}
          style={{ left: share(frame - firstFrame) }}
        />
      ))}
    </div>
  );
}

/** A slowed or short program may never reach its second frame, so it goes by instructions. */
export function TimeSlider(): JSX.Element {
  const { firstFrame = 0, lastFrame = 0 } = inspection.value?.history ?? {};
  const { first = 0, last = 0 } = inspection.value?.instructionHistory ?? {};
  const isByFrame = project.value.speed === undefined && lastFrame > firstFrame;
  const unit = isByFrame ? "frames" : "instructions";
  const count = report.value?.counters[unit] ?? 0;
  const place = isByFrame
    ? `${(count / (machine.value?.framesPerSecond ?? 1)).toFixed(2)} s`
    : `step ${count.toLocaleString("en")}`;
  return (
    <div class="timeline">
      <div class="timeline-track">
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={place}
          min={isByFrame ? firstFrame : first}
          max={isByFrame ? lastFrame : last}
          value={count}
          onInput={(event) => void seek({ unit, count: event.currentTarget.valueAsNumber })}
        />
        {isByFrame && <Marks firstFrame={firstFrame} lastFrame={lastFrame} />}
      </div>
      <span>{place}</span>
      <LoopControls isPossible={isByFrame && count > firstFrame} />
    </div>
  );
}
