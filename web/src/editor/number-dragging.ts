// While the program is paused or looping, Alt with the mouse or the arrows changes a number.

import { computed } from "@preact/signals";
import { type editor, type IPosition, KeyCode, Range } from "monaco-editor/editor";
import { isAdjusting, loop } from "../state/after-edit";
import { buildIsCurrent } from "../state/assistance";
import { isPaused } from "../state/running";
import { activePath, languages, project } from "../state/workspace";
import { type Numeral, nudged, numeralAt } from "./numbers";

type View = editor.IStandaloneCodeEditor;
type Target = Numeral & { line: number };

const pixelsPerStep = 6;
const shiftedSteps = 10;

const isOffered = computed(
  () => (isPaused.value || loop.value !== null) && project.value.files.has(activePath.value),
);

function findTarget(view: View, place: IPosition | null | undefined): Target | null {
  const model = view.getModel();
  const syntax = languages.find(({ id }) => id === model?.getLanguageId())?.syntax;
  if (!isOffered.peek() || !model || !syntax || !place) {
    return null;
  }
  const numeral = numeralAt(model.getLineContent(place.lineNumber), place.column - 1, syntax);
  return numeral && { ...numeral, line: place.lineNumber };
}

/** Gives what then stands there. */
function replace(view: View, target: Target, text: string): Target {
  const { line, start } = target;
  const range = new Range(line, start + 1, line, start + 1 + target.text.length);
  // Another tab or the disk may have changed the text in the middle of a drag.
  if (text === target.text || view.getModel()?.getValueInRange(range) !== target.text) {
    return target;
  }
  view.executeEdits("number", [{ range, text }]);
  view.setPosition({ lineNumber: line, column: start + 1 + text.length });
  isAdjusting.value = true;
  return { line, start, text };
}

function drag(view: View, surface: HTMLElement, first: PointerEvent, grabbed: Target): void {
  let target = grabbed;
  let wanted = grabbed.text;
  let isWaiting = false;
  // Each value is built before the next is written, or a quick hand would outrun every build.
  const write = async (): Promise<void> => {
    isWaiting = true;
    for (let written = ""; written !== wanted; await buildIsCurrent()) {
      written = wanted;
      target = replace(view, target, written);
    }
    isWaiting = false;
  };
  const move = ({ clientX, clientY, shiftKey }: PointerEvent): void => {
    const steps = Math.trunc((clientX - first.clientX + first.clientY - clientY) / pixelsPerStep);
    wanted = nudged(grabbed.text, steps * (shiftKey ? shiftedSteps : 1)) ?? wanted;
    if (!isWaiting) {
      void write();
    }
  };
  const end = (): void => {
    surface.removeEventListener("pointermove", move);
    target = replace(view, target, wanted);
    view.pushUndoStop();
  };
  view.focus();
  view.pushUndoStop();
  surface.setPointerCapture(first.pointerId);
  surface.addEventListener("pointermove", move);
  surface.addEventListener("lostpointercapture", end, { once: true });
}

export function offerNumberDragging(view: View, surface: HTMLElement): void {
  const under = ({ altKey, clientX, clientY }: PointerEvent): Target | null =>
    altKey ? findTarget(view, view.getTargetAtClientPoint(clientX, clientY)?.position) : null;
  surface.addEventListener("pointermove", (event) => {
    surface.classList.toggle(
      "adjusting",
      surface.hasPointerCapture(event.pointerId) || !!under(event),
    );
  });
  surface.addEventListener(
    "pointerdown",
    (event) => {
      const target = event.button === 0 ? under(event) : null;
      if (target) {
        // Or the editor would add a cursor.
        event.preventDefault();
        event.stopPropagation();
        drag(view, surface, event, target);
      }
    },
    { capture: true },
  );
  view.onKeyDown((event) => {
    const steps =
      Number(event.keyCode === KeyCode.UpArrow) - Number(event.keyCode === KeyCode.DownArrow);
    const isAsked = steps !== 0 && event.altKey && !event.ctrlKey && !event.metaKey;
    const target = isAsked ? findTarget(view, view.getPosition()) : null;
    const text = target && nudged(target.text, steps * (event.shiftKey ? shiftedSteps : 1));
    if (target && text) {
      // Or the editor would move the line.
      event.preventDefault();
      event.stopPropagation();
      view.pushUndoStop();
      replace(view, target, text);
    }
  });
  view.onDidChangeModelContent(() => {
    isAdjusting.value = false;
  });
}
