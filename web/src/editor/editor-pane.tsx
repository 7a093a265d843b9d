import { Bug } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { DebuggerPanel } from "../debugger/debugger-panel";
import { showOutline } from "../state/assistance";
import { isDebugging } from "../state/debugging";
import { generated } from "../state/running";
import { openableFiles } from "../state/shelf";
import { shownText } from "../state/text-files";
import { showDialog } from "../state/view";
import { activePath, language, machine, opening, project } from "../state/workspace";
import { preferences } from "../storage/preferences";
import { useLateView } from "../ui/late-view";
import { Splitter } from "../ui/splitter";
import { BinaryView } from "./binary-view";
import { BuildStatus } from "./build-status";
import { FileBar } from "./file-bar";
import { GeneratedPane } from "./generated-pane";
import { MisfitLink } from "./misfit-link";
import { SelectionCost } from "./selection-cost";

/** More than fills the pane until Monaco has loaded. */
const previewCharacters = 8000;

export function EditorPane(): JSX.Element {
  const [host, isLoaded] = useLateView("editor", () => import("./editor"));
  const bytes = openableFiles.value.get(activePath.value);
  const decoded = shownText.value;
  const { showAssembly, showLineFacts, debuggerTop } = preferences;
  const isSplit = generated.value !== null && showAssembly.value;
  // The second editor is made when it is first wanted, and then kept.
  const wasSplit = useRef(false);
  wasSplit.current ||= isSplit;
  return (
    <section
      class="pane editor-pane"
      aria-label="Editor"
      style={{ "--debugger-top": `${debuggerTop.value}%` }}
    >
      <FileBar />
      <div class={showLineFacts.value ? "editor-split with-facts" : "editor-split"}>
        <div class="editor-body">
          <div class="fill" ref={host} hidden={!decoded} />
          {decoded && !isLoaded && (
            <pre class="fill editor-preview">{decoded.text.slice(0, previewCharacters)}</pre>
          )}
          {bytes && !decoded && (
            <BinaryView
              key={`${opening.value} ${activePath.value}`}
              path={activePath.value}
              bytes={bytes}
            />
          )}
        </div>
        {wasSplit.current && <GeneratedPane isShown={isSplit} />}
      </div>
      {isDebugging.value && (
        <>
          <Splitter label="Debugger height" orientation="horizontal" share={debuggerTop} />
          <DebuggerPanel />
        </>
      )}
      <div class="bar status-bar">
        <div class="build-status-slot" role="status" aria-label="Build">
          <BuildStatus />
        </div>
        <MisfitLink />
        <SelectionCost />
        <button type="button" class="link roomy" onClick={() => void showOutline()}>
          Outline
        </button>
        {machine.value?.timeUnit && (
          <button
            type="button"
            class="link roomy"
            title={`Show each line's address, bytes and ${machine.value.timeUnit}`}
            aria-pressed={showLineFacts.value}
            onClick={() => {
              showLineFacts.value = !showLineFacts.value;
            }}
          >
            Bytes
          </button>
        )}
        <button
          type="button"
          class="link"
          aria-expanded={isDebugging.value}
          onClick={() => {
            isDebugging.value = !isDebugging.value;
          }}
        >
          <Bug size={13} aria-hidden /> Debug
        </button>
        {generated.value && (
          <button
            type="button"
            class="link"
            onClick={() => {
              showAssembly.value = !isSplit;
            }}
          >
            {isSplit ? "Hide" : "Show"} assembly
          </button>
        )}
        {decoded && decoded.encoding !== "UTF-8" && <span>{decoded.encoding}</span>}
        <button
          type="button"
          class="link"
          title="Language, dialect and main file"
          onClick={() => showDialog("settings")}
        >
          {language.value?.name}
          {project.value.dialect && ` (${project.value.dialect})`}
        </button>
      </div>
    </section>
  );
}
