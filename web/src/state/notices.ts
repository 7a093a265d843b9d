import { signal } from "@preact/signals";
import { messageOf } from "../errors";

export interface Notice {
  /** A problem stays until it is dismissed. */
  kind: "problem" | "news";
  text: string;
  action?: { label: string; run(): void };
}

const newsSeconds = 5;
const mostNotices = 3;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** A notice that offers something stays as long as its project is open. Others make way. */
export function notify(notice: Notice): void {
  const others = notices.peek().filter(({ text }) => text !== notice.text);
  const excess = Math.max(0, others.length + 1 - mostNotices);
  const crowdedOut = others.filter(({ action }) => !action).slice(0, excess);
  notices.value = [...others.filter((other) => !crowdedOut.includes(other)), notice];
  if (notice.kind === "news" && !notice.action) {
    setTimeout(() => dismiss(notice), newsSeconds * 1000);
  }
}

/** Its notice offers a way to put things right. */
export class MendableError extends Error {
  readonly action: Notice["action"];

  constructor(message: string, action: Notice["action"]) {
    super(message);
    this.action = action;
  }
}

export function notifyError(error: unknown): void {
  const offer = error instanceof MendableError && { action: error.action };
  notify({ kind: "problem", text: messageOf(error), ...offer });
}

/** For an action that refuses by throwing. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    notifyError(error);
  }
}
