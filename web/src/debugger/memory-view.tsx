import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MemoryWindow } from "../engine/protocol";
import { describeNumber, hex } from "../format";
import { expression, goBack, inspection, toggleWatch, watches } from "../state/debugging";

function Bytes({ value, bytes }: MemoryWindow): JSX.Element {
  const [offset, setOffset] = useState(0);
  const address = value + Math.min(offset, bytes.length - 1);
  return (
    <>
      <div class="memory-bytes">
        {bytes.map((byte, index) => (
          <button
            key={index}
            type="button"
            title={`At $${hex(value + index, 4)}: ${byte}`}
            aria-pressed={value + index === address}
            onClick={() => setOffset(index)}
          >
            {hex(byte, 2)}
          </button>
        ))}
      </div>
      <p class="memory-actions">
        ${hex(address, 4)}:
        <button type="button" class="link" onClick={() => void goBack("change", address)}>
          Who changed this?
        </button>
        <button type="button" class="link" onClick={() => toggleWatch(address)}>
          {watches.value.includes(address) ? "Do not watch" : "Watch"}
        </button>
      </p>
    </>
  );
}

export function MemoryView(): JSX.Element {
  const memory = inspection.value?.memory ?? null;
  const isRead = memory !== null && typeof memory !== "string";
  return (
    <div class="memory-view">
      <div class="expression">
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
      </div>
      {isRead && memory.bytes.length > 0 && <Bytes {...memory} />}
    </div>
  );
}
