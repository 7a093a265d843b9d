// A folder on the disk, as `byteyard serve` or the browser itself lends it to the page.

export interface Entry {
  size: number;
  /** It differs after any save. */
  stamp: string;
}

export interface Listing {
  /** It differs whenever the rest does. */
  tag: string;
  name: string;
  /** Those that the command line gave. They come before the manifest's. */
  settings: Record<string, unknown>;
  entries: ReadonlyMap<string, Entry>;
  /** Whether the folder has more files than these. */
  isCut: boolean;
}

/** What is at a path. Where there is no file, the stamp is the empty string. */
export interface Version {
  bytes: Uint8Array | undefined;
  stamp: string;
}

export const noFile: Version = { bytes: undefined, stamp: "" };

/** Says why one file cannot be read or changed. Any other error is about the whole folder. */
export class Refusal extends Error {}

export interface Folder {
  /** The same whenever this project is opened. */
  id: string;
  /** The address that opens it again. */
  hash: string;
  /**
   * Waits until its tag is not `after`. `sought` are the paths that a build looks for: they are
   * listed wherever they are, and their saves are found soonest.
   */
  list(sought: string[], after: string, signal?: AbortSignal): Promise<Listing>;
  read(path: string): Promise<Version>;
  /**
   * Replaces the file whole, or with no bytes deletes it. Gives the new stamp, or null if the file's
   * stamp is no longer `over`, and it is left alone.
   */
  write(path: string, bytes: Uint8Array | undefined, over: string): Promise<string | null>;
}

export function rest(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
