import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { closeDialog } from "../state/view";
import { IconButton } from "../ui/button";

interface DialogProps {
  title: string;
  size?: "small" | "medium" | "large";
  children: ComponentChildren;
}

/** The browser's modal dialog, which traps the focus, gives it back, and closes on Escape. */
export function Dialog({ title, size = "small", children }: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      class={`dialog ${size}`}
      aria-label={title}
      onCancel={closeDialog}
      onPointerDown={(event) => event.target === ref.current && closeDialog()}
    >
      <div class="dialog-title">
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
