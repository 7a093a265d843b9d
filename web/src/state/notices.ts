import { signal } from "@preact/signals";
import { messageOf } from "../errors";

export interface Notice {
  /** A problem stays until it is dismissed. */
  kind: "problem" | "news";
  text: string;
  action?: { label: string; run(): void };
}

const newsSeconds = 5;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** A notice that offers something stays as long as its project is open. */
export function notify(notice: Notice): void {
  notices.value = [...notices.value.filter(({ text }) => text !== notice.text), notice];
  if (notice.kind === "news" && !notice.action) {
    setTimeout(() => dismiss(notice), newsSeconds * 1000);
  }
}

export function notifyError(error: unknown): void {
  notify({ kind: "problem", text: messageOf(error) });
}
