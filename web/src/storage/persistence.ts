// Unless it has agreed not to, a browser may clear the store to make room. Only a page on HTTPS or
// loopback has `navigator.storage` to ask with.

let hasAsked = false;

/** Once a visit, and only when there is work to keep, since Firefox puts the question to the user. */
export function askToPersist(): void {
  if (!hasAsked) {
    hasAsked = true;
    navigator.storage?.persist?.().catch(() => {});
  }
}

export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}
