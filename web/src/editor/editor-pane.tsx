import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { decodeText } from "../project/text";
import { showDialog } from "../state/view";
import { activePath, language, project } from "../state/workspace";
import { useLateView } from "../ui/late-view";
import { BuildStatus } from "./build-status";
import { FileBar } from "./file-bar";
import { HexView } from "./hex-view";

/** More than fills the pane until Monaco has loaded. */
const previewCharacters = 8000;

export function EditorPane(): JSX.Element {
  const [host, isLoaded] = useLateView("editor", () => import("./editor"));
  const bytes = project.value.files.get(activePath.value);
  const decoded = useMemo(() => bytes && decodeText(bytes), [bytes]);
  return (
    <section class="pane editor-pane" aria-label="Editor">
      <FileBar />
      <div class="editor-body">
        <div class="fill" ref={host} hidden={!decoded} />
        {decoded && !isLoaded && (
          <pre class="fill editor-preview">{decoded.text.slice(0, previewCharacters)}</pre>
        )}
        {bytes && !decoded && <HexView key={activePath.value} bytes={bytes} />}
      </div>
      <div class="bar status-bar">
        <div class="build-status-slot" role="status" aria-label="Build">
          <BuildStatus />
        </div>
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
