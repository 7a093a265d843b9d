import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MemoryWindow } from "../engine/protocol";
import { hex } from "../format";
import { addWatch, editMemory, expression, goBack, inspection } from "../state/debugging";

/** A row has about as many digits whatever the length of a word. */
const digitsInRow = 32;

interface WordProps {
  address: number;
  place: number;
  digits: string;
}

function WordActions({ address, place, digits }: WordProps): JSX.Element {
  const edit = (field: HTMLInputElement): void => {
    const text = field.value.trim().replace(/^(\$|#|0x)/, "");
    const value = /^[\da-f]+$/i.test(text) ? Number.parseInt(text, 16) : Number.NaN;
    const fits = Number.isSafeInteger(value) && value < 16 ** digits.length;
    field.setCustomValidity(fits ? "" : `Write up to ${digits.length} hexadecimal digits.`);
    if (field.reportValidity()) {
      field.value = "";
      editMemory(place, value);
    }
  };
  return (
    <p class="memory-actions">
      <label>
        ${hex(address, 4)}:{" "}
        <input
          type="text"
          aria-label="Set to"
          title="Type a value in hexadecimal, then Enter"
          placeholder={digits}
          spellcheck={false}
          onInput={(event) => event.currentTarget.setCustomValidity("")}
          onKeyDown={(event) => event.key === "Enter" && edit(event.currentTarget)}
        />
      </label>
      <button type="button" class="link" onClick={() => void goBack("write", place)}>
        Who wrote this?
      </button>
      <button type="button" class="link" onClick={() => addWatch(address, place)}>
        Watch
      </button>
    </p>
  );
}

function Words({ value, words }: MemoryWindow): JSX.Element {
  const [offset, setOffset] = useState(0);
  const chosen = Math.min(offset, words.length - 1);
  const { digits = "", place = null } = words[chosen] ?? {};
  const columns = 2 ** Math.min(3, Math.floor(Math.log2(digitsInRow / Math.max(1, digits.length))));
  return (
    <>
      {place === null ? (
        <p class="memory-actions note">${hex(value + chosen, 4)} cannot be changed or watched.</p>
      ) : (
        <WordActions address={value + chosen} place={place} digits={digits} />
      )}
      <div class="memory-words" style={{ "--columns": columns }}>
        {words.map((word, index) => (
          <>
            {index % columns === 0 && <span class="note">{hex(value + index, 4)}</span>}
            <button
              key={index}
              type="button"
              title={`At $${hex(value + index, 4)}: ${BigInt(`0x${word.digits}`)}`}
              aria-pressed={index === chosen}
              onClick={() => setOffset(index)}
            >
              {word.digits}
            </button>
          </>
        ))}
      </div>
    </>
  );
}

export function MemoryView(): JSX.Element {
  const memory = inspection.value?.memory ?? null;
  if (memory === null || typeof memory === "string") {
    return <p class="note">Type a symbol, a register or an address to see the memory there.</p>;
  }
  return memory.words.length > 0 ? (
    <Words key={expression.value} {...memory} />
  ) : (
    <p class="note">No memory is there.</p>
  );
}
