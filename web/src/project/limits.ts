const mebibyte = 1024 * 1024;

export const limits = {
  projectBytes: 128 * mebibyte,
  projectFiles: 5000,
  pathLength: 255,
  /** Of a project's name. */
  nameLength: 100,
  /** A link's JSON, after inflation. */
  linkBytes: 16 * mebibyte,
  /** The longest addresses that these browsers open. */
  chromiumLinkLength: 2 * mebibyte,
  firefoxLinkLength: mebibyte,
  /** Longer links get cut by some chat tools. */
  comfortableLinkLength: 2000,
  linkBreakpoints: 1000,
  instructionsPerSecond: 1_000_000,
};

export function inMebibytes(bytes: number): string {
  return `${bytes / mebibyte} MiB`;
}

export function checkProjectSize(files: number, bytes: number): void {
  if (files > limits.projectFiles) {
    throw new Error(`A project can hold at most ${limits.projectFiles} files.`);
  }
  if (bytes > limits.projectBytes) {
    throw new Error(`A project can hold at most ${inMebibytes(limits.projectBytes)}.`);
  }
}
