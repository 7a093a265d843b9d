import { FilePlus, FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { notifyError } from "../state/notices";
import { type DropTarget, receiveDrop } from "../state/uploads";
import { closeDialog } from "../state/view";

function targetOf({ target }: DragEvent): DropTarget {
  const zone = target instanceof Element ? target.closest<HTMLElement>("[data-drop]") : null;
  return (zone?.dataset.drop as DropTarget | undefined) ?? "undecided";
}

/** Covers the page while files are dragged over it. */
export function DropZone(): JSX.Element | null {
  const [target, setTarget] = useState<DropTarget | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    const listen = (
      type: "dragover" | "dragleave" | "drop",
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (event.dataTransfer?.types.includes("Files")) {
          event.preventDefault();
          event.stopPropagation();
          handle(event, event.dataTransfer);
        }
      };
      addEventListener(type, listener, { capture: true, signal: stop.signal });
    };
    listen("dragover", (event) => {
      closeDialog();
      setTarget(targetOf(event));
    });
    listen("dragleave", (event) => event.relatedTarget === null && setTarget(null));
    listen("drop", (event, transfer) => {
      setTarget(null);
      receiveDrop(transfer, targetOf(event)).catch(notifyError);
    });
    return () => stop.abort();
  }, []);

  if (!target) {
    return null;
  }
  return (
    <div class="drop-zone">
      <div data-drop="add" data-active={target === "add"}>
        <FilePlus size={36} aria-hidden />
        <strong>Add to this project</strong>
      </div>
      <div data-drop="open" data-active={target === "open"}>
        <FolderOpen size={36} aria-hidden />
        <strong>Open as a new project</strong>
      </div>
    </div>
  );
}
