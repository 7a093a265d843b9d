import type { VideoView as View } from "@core/core.js";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { report, runner } from "../state/running";

/** A whole map is too large to fetch for every frame. */
const refreshMilliseconds = 200;
const largestDot = 18;

function useView(name: string): View | null {
  const [view, setView] = useState<View | null>(null);
  useEffect(() => {
    let timer: number | undefined;
    let isShown = true;
    const refresh = async (): Promise<void> => {
      timer = undefined;
      const fetched = await runner.ask((remote) => remote.videoView(name));
      if (isShown) {
        setView(fetched);
      }
    };
    void refresh();
    const stop = report.subscribe(() => {
      timer ??= setTimeout(refresh, refreshMilliseconds);
    });
    return () => {
      isShown = false;
      clearTimeout(timer);
      stop();
    };
  }, [name]);
  return view;
}

function Sheet({ name, view }: { name: string; view: View }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, pixels } = view;
  useLayoutEffect(() => {
    const image = new ImageData(new Uint8ClampedArray(pixels), width, height);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [view]);
  const style = { width: `min(100%, ${width * largestDot}px)` };
  return (
    <canvas ref={canvas} role="img" aria-label={name} width={width} height={height} style={style} />
  );
}

export function VideoView({ name }: { name: string }): JSX.Element | null {
  const view = useView(name);
  if (!view) {
    return null;
  }
  return (
    <div class="video-view">
      {view.pixels.length > 0 && <Sheet name={name} view={view} />}
      {view.pixels.length + view.facts.length === 0 && <p class="note">There are none.</p>}
      <dl>
        {view.facts.map((fact, index) => (
          <div key={index}>
            <dt class="note">{fact.name}</dt>
            <dd>{fact.value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
