import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Drawing, holds, type Point, rgbaOf } from "./drawing";

const tileSide = 8;
const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface PictureStageProps {
  drawing: Drawing;
  zoom: number;
  hasGrid: boolean;
  /** Otherwise a finger scrolls it. */
  isPainted: boolean;
  cursor: Point | null;
  misfit: Point | null;
  /** The point may lie outside the picture. */
  onMove(point: Point): void;
  onPress(point: Point): void;
  onRelease(): void;
}

/** The picture, enlarged, with its grid and marks. */
export function PictureStage(props: PictureStageProps): JSX.Element {
  const { drawing, zoom, cursor, misfit, onMove, onPress, onRelease } = props;
  const { width, height } = drawing;
  const canvas = useRef<HTMLCanvasElement>(null);
  const misfitMark = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const image = new ImageData(rgbaOf(drawing), width, height);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [drawing]);
  useLayoutEffect(() => {
    misfitMark.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [misfit?.x, misfit?.y, zoom]);

  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left = 0, top = 0 } = canvas.current?.getBoundingClientRect() ?? {};
    return { x: Math.floor((clientX - left) / zoom), y: Math.floor((clientY - top) / zoom) };
  };
  const press = (event: PointerEvent): void => {
    if (event.isPrimary && event.button === 0 && holds(drawing, pointOf(event))) {
      canvas.current?.setPointerCapture(event.pointerId);
      onPress(pointOf(event));
    }
  };
  const strike = (event: KeyboardEvent): void => {
    const at = cursor ?? { x: 0, y: 0 };
    const step = arrows[event.key];
    if (step) {
      const next = cursor ? { x: at.x + step.x, y: at.y + step.y } : at;
      onMove(holds(drawing, next) ? next : at);
    } else if (event.key === " ") {
      onPress(at);
      onRelease();
    } else {
      return;
    }
    event.preventDefault();
  };
  const over = ({ x, y }: Point): Record<string, string> => ({
    left: `${x * zoom}px`,
    top: `${y * zoom}px`,
  });
  return (
    <div class="picture-sheet" style={{ "--pixel": `${zoom}px`, "--tile": `${tileSide * zoom}px` }}>
      <canvas
        ref={canvas}
        aria-label="Picture. The arrows move, and Space uses the tool."
        class={props.isPainted ? "painted" : ""}
        tabIndex={0}
        width={width}
        height={height}
        style={{ width: `${width * zoom}px`, height: `${height * zoom}px` }}
        onPointerDown={press}
        onPointerMove={(event) => event.isPrimary && onMove(pointOf(event))}
        onLostPointerCapture={onRelease}
        onKeyDown={strike}
      />
      {props.hasGrid && <div class="tile-grid" />}
      {cursor && <div class="pixel-mark" style={over(cursor)} />}
      {misfit && <div ref={misfitMark} class="pixel-mark misfit" style={over(misfit)} />}
    </div>
  );
}
