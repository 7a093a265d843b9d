import { Cpu, Maximize, Minimize, Volume2, VolumeX } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { padKeys } from "../engine/pads";
import type { Input } from "../engine/protocol";
import { RecordingMenu } from "../recording/menu";
import { findWriterOfPixel, isDebugging, isPickingPixel } from "../state/debugging";
import { pads, report, sendInput } from "../state/running";
import { machine as openMachine, project } from "../state/workspace";
import { preferences } from "../storage/preferences";
import { IconButton } from "../ui/button";
import { ActivityLight } from "./activity-light";
import { CatchUp } from "./catch-up";
import { Controls } from "./controls";
import { Display } from "./display";
import { captureKeys } from "./keyboard";
import { isPlayedByPad, keysToShow, readKeys } from "./named-keys";
import { NoProgram } from "./no-program";
import { Registers } from "./registers";
import { TouchKeys } from "./touch-keys";
import { TouchPad } from "./touch-pad";
import { TypingField } from "./typing-field";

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

function sendKeyAsPad(input: Input): void {
  const button = "code" in input && padKeys[input.code];
  if (button) {
    pads.hold(input.code, input.kind === "keyDown" ? [button] : []);
  }
}

function pickPixel({ offsetX, offsetY, target }: MouseEvent): void {
  const image = report.value?.frame?.image;
  if (isPickingPixel.value && image && target instanceof HTMLElement) {
    void findWriterOfPixel(
      Math.floor((offsetX * image.width) / target.clientWidth),
      Math.floor((offsetY * image.height) / target.clientHeight),
    );
  }
}

function MuteButton(): JSX.Element {
  const { isMuted } = preferences;
  return (
    <IconButton
      icon={isMuted.value ? VolumeX : Volume2}
      label="Mute"
      aria-pressed={isMuted.value}
      onClick={() => {
        isMuted.value = !isMuted.value;
      }}
    />
  );
}

function TouchControls({ keysArePad }: { keysArePad: boolean }): JSX.Element {
  const { keys = "" } = project.value;
  if (!keysArePad) {
    return (
      <TouchKeys keys={keysToShow(keys, false)} send={sendInput}>
        <TypingField placeholder="Type…" send={sendInput} />
      </TouchKeys>
    );
  }
  const named = readKeys(keys, true).keys;
  return named.length > 0 ? <TouchKeys keys={named} send={sendKeyAsPad} /> : <TouchPad />;
}

export function MachinePane(): JSX.Element {
  const monitor = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isFull, toggleFull] = useFullScreen(() => monitor.current);
  const machine = openMachine.value;
  const hasKeyboard = machine?.hasKeyboard ?? false;
  const keysArePad = isPlayedByPad(machine);
  const takesKeys = hasKeyboard || keysArePad;
  const { showRegisters } = preferences;

  useLayoutEffect(() => {
    const display = canvas.current && new Display(canvas.current);
    const stop = report.subscribe((latest) => display?.show(latest?.frame ?? null));
    return () => {
      stop();
      display?.dispose();
    };
  }, []);
  useLayoutEffect(() => {
    const send = keysArePad ? sendKeyAsPad : sendInput;
    return canvas.current && takesKeys ? captureKeys(canvas.current, send) : undefined;
  }, [takesKeys, keysArePad]);

  return (
    <section class="pane machine-pane" aria-label="Machine">
      <Controls />
      <div class={isFull ? "monitor full" : "monitor"} ref={monitor}>
        <div class="stage">
          <canvas
            ref={canvas}
            aria-label="Screen"
            aria-describedby={takesKeys ? "key-hint" : undefined}
            tabIndex={takesKeys ? 0 : -1}
            class={isPickingPixel.value ? "picking" : ""}
            onClick={pickPixel}
          />
          <NoProgram />
          <CatchUp />
        </div>
        <div class="bezel">
          <ActivityLight />
          <span class="machine-name clipped">{machine?.name}</span>
          {takesKeys && (
            <span class="key-hint">
              <span class="when-away">Click the picture to use keys</span>
              <span class="when-focused" id="key-hint">
                {keysArePad
                  ? "Pad: arrows, Z X A S, Q W, Enter, Shift."
                  : "Keys go to the machine."}{" "}
                {isFull ? "Esc" : "Tab"} leaves.
              </span>
            </span>
          )}
          <RecordingMenu />
          {!!machine?.sampleRate && <MuteButton />}
          <IconButton
            icon={Cpu}
            label="Show registers"
            aria-pressed={showRegisters.value || isDebugging.value}
            disabled={isDebugging.value}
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
        {(showRegisters.value || isDebugging.value) && <Registers />}
        {takesKeys && <TouchControls keysArePad={keysArePad} />}
      </div>
    </section>
  );
}
