// What passes between a `<byteyard-demo>` and its frame. Either may come from an older version of
// the site than the other, so fields may be added but not changed.

export type Theme = "light" | "dark";

export interface Sources {
  /** As in a link. Without `main` or `language`, the frame works them out. */
  settings: Record<string, string | number>;
  /** The first is the main file. A file with an empty path is named after its language. */
  files: [path: string, content: string | Uint8Array][];
}

/** The part of a playground address from its `#` on, or files, or why there are none. */
export type Offer = { hash: string } | Sources | { problem: string };

export type ToFrame =
  | { byteyard: "open"; offer: Offer; theme: Theme; show: string }
  | { byteyard: "theme"; theme: Theme };

export type FromFrame =
  | { byteyard: "ready" }
  /** With `isRefusal`, the frame only says why there is no program, under the element's content. */
  | { byteyard: "height"; pixels: number; isRefusal?: boolean };

/** Tells `embed.html` that its program will come in a message. */
export const elementHash = "#element";
