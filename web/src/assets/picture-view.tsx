import { useSignal } from "@preact/signals";
import {
  Grid3x3,
  Hand,
  type LucideIcon,
  PaintBucket,
  Pencil,
  Pipette,
  Redo2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { countOf } from "../format";
import { misfit } from "../state/assets";
import { IconButton } from "../ui/button";
import {
  colourOf,
  type Drawing,
  holds,
  inkAt,
  mostColours,
  type Point,
  withFill,
  withLine,
} from "./drawing";
import { nameColour, PaletteBar } from "./palette-bar";
import { PictureStage } from "./picture-stage";
import type { StrokeHistory } from "./stroke-history";

type Tool = "Look" | "Pencil" | "Fill" | "Pick a colour";

const tools: [Tool, LucideIcon][] = [
  ["Look", Hand],
  ["Pencil", Pencil],
  ["Fill", PaintBucket],
  ["Pick a colour", Pipette],
];
const zooms = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const stageMargin = 32;

interface PictureViewProps {
  path: string;
  drawing: Drawing;
  /** Absent if the picture cannot be changed. */
  editing?: { history: StrokeHistory; save(drawing: Drawing): void };
}

function describe({ width, height, isIndexed, palette }: Drawing): string {
  const more = !isIndexed && palette.length === mostColours ? " or more" : "";
  return `${width}×${height}, ${countOf(palette.length, isIndexed ? "indexed colour" : "colour")}${more}`;
}

function describePixel(drawing: Drawing, point: Point): string {
  const ink = inkAt(drawing, point);
  const index = drawing.isIndexed ? `${ink}, ` : "";
  return `${point.x},${point.y}: ${index}${nameColour(colourOf(drawing, ink))}`;
}

export function PictureView({ path, drawing: saved, editing }: PictureViewProps): JSX.Element {
  const tool = useSignal<Tool>("Look");
  const chosenInk = useSignal(saved.isIndexed ? 1 : (saved.palette.at(-1) ?? 0));
  const zoomStep = useSignal(0);
  const hasGrid = useSignal(true);
  const cursor = useSignal<Point | null>(null);
  /** It becomes an edit of the file when the pointer is lifted. */
  const stroke = useSignal<{ drawing: Drawing; end: Point } | null>(null);
  const stage = useRef<HTMLDivElement>(null);

  const drawing = stroke.value?.drawing ?? saved;
  const ink = Math.min(chosenInk.value, saved.isIndexed ? saved.palette.length - 1 : Infinity);
  const zoom = zooms[zoomStep.value] ?? 1;
  const problem = misfit.value?.file === path ? misfit.value : null;
  const pointed = cursor.value && holds(drawing, cursor.value) ? cursor.value : null;

  useLayoutEffect(() => {
    const { clientWidth = 0, clientHeight = 0 } = stage.current ?? {};
    const room = Math.min(
      (clientWidth - stageMargin) / saved.width,
      (clientHeight - stageMargin) / saved.height,
    );
    zoomStep.value = zooms.findLastIndex((each) => each <= Math.max(room, 1));
  }, [saved.width, saved.height]);

  const save = (changed: Drawing): void => {
    if (changed !== saved) {
      editing?.save(changed);
    }
  };
  const press = (point: Point): void => {
    cursor.value = point;
    if (tool.value === "Pencil") {
      stroke.value = { drawing: withLine(saved, point, point, ink), end: point };
    } else if (tool.value === "Fill") {
      save(withFill(saved, point, ink));
    } else if (tool.value === "Pick a colour") {
      chosenInk.value = inkAt(saved, point);
      tool.value = "Pencil";
    }
  };
  const move = (point: Point): void => {
    cursor.value = point;
    if (stroke.value) {
      const { drawing: sofar, end } = stroke.value;
      stroke.value = { drawing: withLine(sofar, end, point, ink), end: point };
    }
  };
  const release = (): void => {
    save(stroke.value?.drawing ?? saved);
    stroke.value = null;
  };
  const undoByKey = (event: KeyboardEvent): void => {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (key === "z" || key === "y") {
      event.preventDefault();
      editing?.history[key === "y" || event.shiftKey ? "redo" : "undo"]();
    }
  };
  const zoomButton = (icon: LucideIcon, label: string, by: number): JSX.Element => (
    <IconButton
      icon={icon}
      label={label}
      disabled={zooms[zoomStep.value + by] === undefined}
      onClick={() => {
        zoomStep.value += by;
      }}
    />
  );

  return (
    <section class="asset-view" aria-label="Picture editor" onKeyDown={undoByKey}>
      <div class="asset-bar">
        <span class="asset-facts">
          {describe(drawing)}
          {pointed && <span> · {describePixel(drawing, pointed)}</span>}
        </span>
        <span class="asset-tools">
          {editing && (
            <>
              {tools.map(([name, icon]) => (
                <IconButton
                  key={name}
                  icon={icon}
                  label={name}
                  aria-pressed={tool.value === name}
                  onClick={() => {
                    tool.value = name;
                  }}
                />
              ))}
              <IconButton
                icon={Undo2}
                label="Undo"
                disabled={!editing.history.canUndo}
                onClick={() => editing.history.undo()}
              />
              <IconButton
                icon={Redo2}
                label="Redo"
                disabled={!editing.history.canRedo}
                onClick={() => editing.history.redo()}
              />
            </>
          )}
          <IconButton
            icon={Grid3x3}
            label="Tile grid"
            aria-pressed={hasGrid.value}
            onClick={() => {
              hasGrid.value = !hasGrid.value;
            }}
          />
          {zoomButton(ZoomOut, "Zoom out", -1)}
          {zoomButton(ZoomIn, "Zoom in", 1)}
        </span>
      </div>
      <div class="picture-stage" ref={stage}>
        <PictureStage
          drawing={drawing}
          zoom={zoom}
          hasGrid={hasGrid.value && zoom >= 1}
          isPainted={tool.value !== "Look"}
          cursor={zoom > 2 ? pointed : null}
          misfit={problem?.pixel ?? null}
          onPress={press}
          onMove={move}
          onRelease={release}
        />
      </div>
      {problem && <p class="picture-problem">{problem.problem}</p>}
      <PaletteBar
        drawing={saved}
        ink={ink}
        onChoose={(chosen) => {
          chosenInk.value = chosen;
          tool.value = editing && tool.value !== "Fill" ? "Pencil" : tool.value;
        }}
        onChange={editing && save}
      />
    </section>
  );
}
