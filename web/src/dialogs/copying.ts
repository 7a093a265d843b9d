import type { RefObject } from "preact";
import { useRef, useState } from "preact/hooks";

interface Copying {
  field: RefObject<HTMLInputElement | null>;
  /** Null until it has been tried. */
  isCopied: boolean | null;
  copy(): Promise<void>;
}

/** The field is selected too, so that its text can be copied by hand if the browser refuses. */
export function useCopying(text: string): Copying {
  const [isCopied, setCopied] = useState<boolean | null>(null);
  const field = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<void> => {
    field.current?.focus();
    // Firefox scrolls to where a selection ends.
    field.current?.setSelectionRange(0, text.length, "backward");
    field.current?.scrollTo(0, 0);
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  };
  return { field, isCopied, copy };
}
