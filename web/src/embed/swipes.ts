import type { editor } from "monaco-editor/editor";

type View = editor.IStandaloneCodeEditor;

/** A finger that has moved fewer pixels has no direction yet. */
const slack = 6;

/** Whether the text can follow a finger that has moved so far. */
function canFollow(view: View, across: number, down: number): boolean {
  const { contentWidth, height } = view.getLayoutInfo();
  const [moved, position, end] =
    Math.abs(across) > Math.abs(down)
      ? [across, view.getScrollLeft(), view.getScrollWidth() - contentWidth]
      : [down, view.getScrollTop(), view.getScrollHeight() - height];
  return moved > 0 ? position > 0 : position < end - 1;
}

/**
 * Leaves to the page each swipe that the text cannot follow.
 *
 * Monaco listens on the document, and claims a touch as it starts. So the start is held back until
 * the touch has proved to be a tap, or a swipe that Monaco has a use for.
 */
export function shareSwipes(view: View, host: HTMLElement): void {
  let held: TouchEvent | null = null;
  let from = { x: 0, y: 0 };
  let isForPage = false;
  const handOver = (): void => {
    if (held) {
      document.dispatchEvent(held);
      held = null;
    }
  };
  const start = (event: TouchEvent): void => {
    const [touch] = event.touches;
    const isOnText = event.target instanceof Element && event.target.closest(".lines-content");
    held = null;
    // A second finger is a pinch.
    isForPage = !!isOnText && event.touches.length > 1;
    if (touch && isOnText) {
      event.stopPropagation();
      held = isForPage ? null : event;
      from = { x: touch.clientX, y: touch.clientY };
    }
  };
  const move = (event: TouchEvent): void => {
    const [touch] = event.touches;
    if (held && touch) {
      const [across, down] = [touch.clientX - from.x, touch.clientY - from.y];
      if (Math.hypot(across, down) >= slack) {
        isForPage = !canFollow(view, across, down);
        held = isForPage ? null : held;
        handOver();
      }
    }
    if (held || isForPage) {
      event.stopPropagation();
    }
  };
  const end = (event: TouchEvent): void => {
    handOver();
    if (isForPage) {
      event.stopPropagation();
    }
  };
  host.addEventListener("touchstart", start, { passive: true });
  host.addEventListener("touchmove", move, { passive: true });
  host.addEventListener("touchend", end);
}
