import { Cpu, Maximize, Minimize } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { activity, lastBuild, report, sendInput } from "../state/session";
import { language } from "../state/workspace";
import { preferences } from "../storage/preferences";
import { IconButton } from "../ui/button";
import { ActivityLight } from "./activity-light";
import { Controls } from "./controls";
import { Display } from "./display";
import { captureKeys } from "./keyboard";
import { Registers } from "./registers";
import { TouchKeys } from "./touch-keys";

function NoProgram(): JSX.Element | null {
  if (activity.value !== "idle" || lastBuild.value?.result.succeeded !== false) {
    return null;
  }
  return <p class="no-program">The program starts as soon as it builds.</p>;
}

/** Where the browser has no full screen for an element, as on an iPhone, it fills the window. */
function useFullScreen(element: () => HTMLElement | null): [boolean, () => void] {
  const [isFull, setFull] = useState(false);
  useEffect(() => {
    const follow = (): void => setFull(document.fullscreenElement !== null);
    document.addEventListener("fullscreenchange", follow);
    return () => document.removeEventListener("fullscreenchange", follow);
  }, []);
  const toggle = (): void => {
    if (document.fullscreenElement) {
      void document.exitFullscreen();
    } else if (document.fullscreenEnabled && !isFull) {
      element()
        ?.requestFullscreen()
        .catch(() => setFull(true));
    } else {
      setFull(!isFull);
    }
  };
  return [isFull, toggle];
}

export function MachinePane(): JSX.Element {
  const monitor = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isFull, toggleFull] = useFullScreen(() => monitor.current);
  const machine = language.value?.machine;
  const hasKeyboard = machine?.hasKeyboard ?? false;
  const { showRegisters } = preferences;

  useLayoutEffect(() => {
    const display = canvas.current && new Display(canvas.current);
    const stop = report.subscribe((latest) => display?.show(latest?.frame ?? null));
    return () => {
      stop();
      display?.dispose();
    };
  }, []);
  useLayoutEffect(
    () => (canvas.current && hasKeyboard ? captureKeys(canvas.current, sendInput) : undefined),
    [hasKeyboard],
  );

  return (
    <section class="pane machine-pane" aria-label="Machine">
      <Controls />
      <div class={isFull ? "monitor full" : "monitor"} ref={monitor}>
        <div class="stage">
          <canvas
            ref={canvas}
            aria-label="Screen"
            aria-describedby={hasKeyboard ? "key-hint" : undefined}
            tabIndex={hasKeyboard ? 0 : -1}
          />
          <NoProgram />
        </div>
        <div class="bezel">
          <ActivityLight />
          <span class="machine-name clipped">{machine?.name}</span>
          {hasKeyboard && (
            <span class="key-hint">
              <span class="when-away">Click the picture to use the keyboard</span>
              <span class="when-focused" id="key-hint">
                Keys go to the machine. {isFull ? "Esc" : "Tab"} leaves.
              </span>
            </span>
          )}
          <IconButton
            icon={Cpu}
            label="Show registers"
            aria-pressed={showRegisters.value}
            onClick={() => {
              showRegisters.value = !showRegisters.value;
            }}
          />
          <IconButton
            icon={isFull ? Minimize : Maximize}
            label={isFull ? "Leave full screen" : "Full screen"}
            onClick={() => {
              toggleFull();
              canvas.current?.focus();
            }}
          />
        </div>
        {showRegisters.value && <Registers />}
        {hasKeyboard && <TouchKeys />}
      </div>
    </section>
  );
}
