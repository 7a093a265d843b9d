import type { JSX } from "preact";
import type { Input } from "../engine/protocol";
import { characterOf } from "./keyboard";

interface TypingFieldProps {
  placeholder: string;
  send(input: Input): void;
}

/** On-screen keyboards name no keys, so what they type is taken from a field, which stays empty. */
export function TypingField({ placeholder, send }: TypingFieldProps): JSX.Element {
  const forward = (field: HTMLInputElement): void => {
    send({ kind: "text", text: field.value });
    field.value = "";
  };
  return (
    <input
      class="typing"
      aria-label="Type into the program"
      placeholder={placeholder}
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      spellcheck={false}
      onInput={(event) => !event.isComposing && forward(event.currentTarget)}
      onCompositionEnd={(event) => forward(event.currentTarget)}
      onKeyDown={({ key, isComposing }) => {
        if (!isComposing && (key === "Enter" || key === "Backspace")) {
          send({ kind: "text", text: characterOf(key) });
        }
      }}
    />
  );
}
