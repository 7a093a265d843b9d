import { signal } from "@preact/signals";
import { messageOf } from "../errors";

export interface Notice {
  /** A problem stays until it is dismissed. */
  kind: "problem" | "news";
  text: string;
  action?: { label: string; run(): void };
  /** Its action holds the only copy of something, so no later notice takes its place. */
  holdsWork?: boolean;
}

const newsSeconds = 5;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** A notice that offers something stays as long as its project is open. */
export function notify(notice: Notice): void {
  const others = notices.value.filter(({ text, holdsWork }) => holdsWork || text !== notice.text);
  notices.value = [...others, notice];
  if (notice.kind === "news" && !notice.action) {
    setTimeout(() => dismiss(notice), newsSeconds * 1000);
  }
}

export function notifyError(error: unknown): void {
  notify({ kind: "problem", text: messageOf(error) });
}
