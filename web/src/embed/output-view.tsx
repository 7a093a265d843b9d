import { useComputed } from "@preact/signals";
import { Maximize } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isAlive } from "../engine/protocol";
import { Display } from "../screen/display";
import { captureKeys } from "../screen/keyboard";
import { isPlayedByPad, keysToShow } from "../screen/named-keys";
import { TouchKeys } from "../screen/touch-keys";
import { TypingField } from "../screen/typing-field";
import { IconButton } from "../ui/button";
import type { Demo } from "./demo";
import type { Playback } from "./playback";

interface ScreenProps {
  playback: Playback;
  aspect: number;
  takesKeys: boolean;
}

function Screen({ playback, aspect, takesKeys }: ScreenProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const display = canvas.current && new Display(canvas.current);
    const stop = playback.frame.subscribe((frame) => display?.show(frame));
    return () => {
      stop();
      display?.dispose();
    };
  }, []);
  useLayoutEffect(
    () => (canvas.current && takesKeys ? captureKeys(canvas.current, playback.send) : undefined),
    [takesKeys],
  );
  const toggleFullScreen = (): void => {
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : canvas.current?.closest(".output")?.requestFullscreen();
    change?.then(
      () => canvas.current?.focus(),
      () => {
        playback.trouble.value = "This browser would not fill the screen.";
      },
    );
  };
  return (
    <div class="picture" style={{ aspectRatio: String(aspect) }}>
      <canvas
        ref={canvas}
        aria-label="Screen"
        title={takesKeys ? "Click to use the keyboard. Tab leaves." : undefined}
        tabIndex={takesKeys ? 0 : -1}
      />
      {document.fullscreenEnabled && (
        <IconButton icon={Maximize} label="Full screen" onClick={toggleFullScreen} />
      )}
    </div>
  );
}

function Terminal({ playback }: { playback: Playback }): JSX.Element {
  const region = useRef<HTMLElement>(null);
  const text = playback.text.value;
  useLayoutEffect(() => {
    region.current?.scrollTo(0, region.current.scrollHeight);
  }, [text]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section ref={region} class="printout" aria-label="Terminal" tabIndex={0}>
      <pre>{text}</pre>
    </section>
  );
}

/** Unless the author has chosen, each part appears once the program has a use for it. */
export function OutputView({ demo }: { demo: Demo }): JSX.Element {
  const { playback, show } = demo;
  const machine = demo.machine.value;
  const aspect = useComputed(() => {
    const frame = playback.frame.value;
    return frame ? (frame.image.width * frame.pixelAspect) / frame.image.height : 0;
  }).value;
  const hasPrinted = playback.hasPrinted.value;
  const wantsScreen =
    show === "screen" || show === "both" || playback.hasDrawn.value || !hasPrinted;
  const hasScreen = aspect > 0 && show !== "terminal" && wantsScreen;
  const hasTerminal = !hasScreen || show === "both" || (hasPrinted && show !== "screen");
  const takesKeys =
    !!machine && (machine.hasKeyboard || machine.padCount > 0) && isAlive(playback.activity.value);
  const keys = keysToShow(demo.project.value.keys, isPlayedByPad(machine));
  return (
    <div class="output monitor">
      {hasScreen && <Screen playback={playback} aspect={aspect} takesKeys={takesKeys} />}
      {takesKeys && hasScreen && <TouchKeys keys={keys} send={playback.send} />}
      {hasTerminal && <Terminal playback={playback} />}
      {takesKeys && playback.hasWaited.value && (
        <TypingField placeholder="Type into the program…" send={playback.send} />
      )}
    </div>
  );
}
