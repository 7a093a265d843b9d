import type { JSX } from "preact";
import { describeNumber } from "../format";
import { expression, inspection, inspectorView } from "../state/debugging";
import { CodeView } from "./code-view";
import { MemoryView } from "./memory-view";
import { VideoView } from "./video-view";

function ExpressionField(): JSX.Element {
  const memory = inspection.value?.memory ?? null;
  const isRead = memory !== null && typeof memory !== "string";
  return (
    <>
      <input
        type="text"
        aria-label="Inspect"
        placeholder="Symbol, register or address"
        spellcheck={false}
        value={expression.value}
        onInput={(event) => {
          expression.value = event.currentTarget.value;
        }}
      />
      <output aria-label="Value" aria-live="off" class={isRead ? "" : "problem"}>
        {isRead ? describeNumber(memory.value) : memory}
      </output>
    </>
  );
}

/** Memory, code, or one aspect of the video hardware. */
export function Inspector(): JSX.Element {
  const videoViews = inspection.value?.videoViews ?? [];
  const isVideo = videoViews.includes(inspectorView.value);
  const isCode = inspectorView.value === "Code";
  return (
    <section class="inspector" aria-label="Views">
      <div class="expression">
        <select
          aria-label="Show"
          value={isVideo || isCode ? inspectorView.value : "Memory"}
          onChange={(event) => {
            inspectorView.value = event.currentTarget.value;
          }}
        >
          {["Memory", "Code", ...videoViews].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {!isVideo && <ExpressionField />}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="inspector-body" tabIndex={0}>
        {isVideo && <VideoView key={inspectorView.value} name={inspectorView.value} />}
        {!isVideo && (isCode ? <CodeView /> : <MemoryView />)}
      </div>
    </section>
  );
}
