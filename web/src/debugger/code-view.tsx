import type { JSX } from "preact";
import { hex } from "../format";
import { inspection } from "../state/debugging";
import { goTo } from "../state/view";

export function CodeView(): JSX.Element {
  const lines = inspection.value?.code ?? [];
  if (lines.length === 0) {
    return <p class="note">There is no machine code here.</p>;
  }
  return (
    <table class="disassembly" aria-label="Disassembly">
      <tbody>
        {lines.map(({ address, label, bytes, text, location, isNext }) => (
          <tr key={address} class={isNext ? "next-line" : ""}>
            <td class="note">{hex(address, 4)}</td>
            <td class="note">{[...bytes.slice(0, 6)].map((byte) => hex(byte, 2)).join("")}</td>
            <td>{label && `${label}:`}</td>
            <td>
              {location ? (
                <button type="button" class="link" onClick={() => goTo(location)}>
                  {text}
                </button>
              ) : (
                text
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
