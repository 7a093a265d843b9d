import type { Syntax } from "@core/core.js";
import type { ReadonlySignal, Signal } from "@preact/signals";
import type { JSX, TargetedMouseEvent } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { decodeText } from "../project/text";
import { colour } from "./colouring";
import type { Demo } from "./demo";

/** The rest of a long file is left plain, to keep the page light. */
const colouredCharacters = 30_000;

function Coloured({ text, syntax }: { text: string; syntax?: Syntax }): JSX.Element {
  const start = text.slice(0, colouredCharacters);
  const spans = useMemo(
    () =>
      syntax &&
      colour(start, syntax).map(({ kind, text: part }) =>
        kind ? <span style={{ color: `var(--code-${kind})` }}>{part}</span> : part,
      ),
    [start, syntax],
  );
  return (
    <code>
      {spans ?? start}
      {text.slice(colouredCharacters)}
    </code>
  );
}

/** How far into `listing` a click has put the caret. */
function caretOffset(listing: HTMLElement): number {
  const { focusNode, focusOffset = 0 } = getSelection() ?? {};
  if (!focusNode || !listing.contains(focusNode)) {
    return 0;
  }
  const range = new Range();
  range.setStart(listing, 0);
  range.setEnd(focusNode, focusOffset);
  return range.toString().length;
}

interface CodeViewProps {
  demo: Demo;
  path: ReadonlySignal<string>;
  wantsEditor: Signal<boolean>;
}

/** Coloured text, and Monaco in its place once the reader wants to edit. */
export function CodeView({ demo, path, wantsEditor }: CodeViewProps): JSX.Element {
  const listing = useRef<HTMLPreElement>(null);
  const host = useRef<HTMLElement>(null);
  const [hasEditor, setHasEditor] = useState(false);
  const language = demo.language.value;
  const bytes = demo.project.value.files.get(path.value);
  const text = useMemo(() => bytes && decodeText(bytes)?.text, [bytes]);

  useEffect(() => {
    const [element, from] = [host.current, listing.current];
    if (!wantsEditor.value || !language || !element || !from) {
      return;
    }
    const { scrollTop, scrollLeft } = from;
    const arrival = { offset: caretOffset(from), scrollTop, scrollLeft };
    import("./editor")
      .then(({ mount }) => mount(element, demo, language, path, arrival))
      .then(
        () => setHasEditor(true),
        () => {
          wantsEditor.value = false;
          demo.playback.trouble.value = "The editor could not be loaded.";
        },
      );
  }, [wantsEditor.value, language]);

  if (text === undefined) {
    return <p class="code hint splash">{path.value} is a binary file.</p>;
  }
  // Dragging selects text to copy, and a finger may only be scrolling: those have the Edit button.
  const editOnClick = (event: TargetedMouseEvent<HTMLElement>): void => {
    const isTouch = (event as MouseEvent as PointerEvent).pointerType === "touch";
    wantsEditor.value ||= !isTouch && getSelection()?.isCollapsed !== false;
  };
  // The listing stays, unseen, to give the editor its height.
  return (
    <section class={hasEditor ? "code editing" : "code"} aria-label="Code">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the Edit button does the same */}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre ref={listing} class="listing" tabIndex={0} onClick={editOnClick}>
        <Coloured text={text} syntax={hasEditor ? undefined : language?.syntax} />
      </pre>
      <section
        ref={host}
        class="fill editor-host"
        aria-label="Editor. Enter goes in."
        hidden={!wantsEditor.value}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: Tab stops here, and not in the editor
        tabIndex={0}
      />
    </section>
  );
}
