import { useSignal } from "@preact/signals";
import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { countOf, hex } from "../format";
import { IconButton } from "../ui/button";

const bytesPerRow = 16;
const bytesPerPage = 4096;

function formatRow(bytes: Uint8Array, offset: number): string {
  const row = [...bytes.subarray(offset, offset + bytesPerRow)];
  const digits = row.map((byte) => hex(byte, 2)).join(" ");
  const letters = row.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·"));
  return `${hex(offset, 6)}  ${digits.padEnd(bytesPerRow * 3)} ${letters.join("")}`;
}

interface HexViewProps {
  title: string;
  bytes: Uint8Array;
  /** More controls for its bar. */
  children?: ComponentChildren;
}

export function HexView({ title, bytes, children }: HexViewProps): JSX.Element {
  const wanted = useSignal(0);
  const pages = Math.ceil(bytes.length / bytesPerPage);
  const page = Math.max(0, Math.min(wanted.value, pages - 1));
  const start = page * bytesPerPage;
  const rows = Math.ceil(Math.min(bytes.length - start, bytesPerPage) / bytesPerRow);
  const lines = Array.from({ length: rows }, (_, row) =>
    formatRow(bytes, start + row * bytesPerRow),
  );
  const turn = (by: number) => (): void => {
    wanted.value = page + by;
  };
  return (
    <section class="hex-view" aria-label="Bytes">
      <div class="hex-bar">
        <span>
          {title}, {countOf(bytes.length, "byte")}
        </span>
        {children}
        {pages > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              disabled={page === 0}
              onClick={turn(-1)}
            />
            <span>
              {page + 1} of {pages}
            </span>
            <IconButton
              icon={ChevronRight}
              label="Next page"
              disabled={page === pages - 1}
              onClick={turn(1)}
            />
          </>
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{lines.join("\n")}</pre>
    </section>
  );
}
