// Tells the browser's other tabs which saved project has changed.

/** A browser may refuse a channel where storage is blocked. There is then nothing to tell. */
function openChannel(): BroadcastChannel | null {
  try {
    return new BroadcastChannel("byteyard.projects");
  } catch {
    return null;
  }
}

const channel = openChannel();

export function announceChange(id: string): void {
  channel?.postMessage(id);
}

/** A tab does not hear of its own changes. Gives the function that stops the listening. */
export function onChange(listener: (id: string) => void): () => void {
  const hear = ({ data }: MessageEvent<string>): void => listener(data);
  channel?.addEventListener("message", hear);
  return () => channel?.removeEventListener("message", hear);
}
