// Loaded when a PNG or a WAV is first opened.

import "../styles/assets.css";
import type { StoredSound } from "@core/converter.js";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../errors";
import { isPicturePath } from "../project/file-kind";
import { project } from "../state/workspace";
import { type Drawing, drawingOf } from "./drawing";
import { longestPaintedSide, NewPicture } from "./new-picture";
import { PictureView } from "./picture-view";
import { encodePng } from "./png";
import { readPicture, readSound } from "./reader";
import { SoundView } from "./sound-view";
import { historyOf } from "./stroke-history";

export interface AssetViewProps {
  path: string;
  bytes: Uint8Array;
  /** What shows a file that cannot be read. */
  showBytes(problem: string): JSX.Element;
}

/** A string says what is wrong with the file. */
type Content = Drawing | StoredSound | string;

async function read(path: string, bytes: Uint8Array): Promise<Content> {
  if (!isPicturePath(path)) {
    return readSound(bytes);
  }
  const picture = await readPicture(bytes);
  return typeof picture === "string" ? picture : drawingOf(picture);
}

export function AssetView({ path, bytes, showBytes }: AssetViewProps): JSX.Element | null {
  // The last content stays on show until the file's new bytes have been read.
  const [shown, show] = useState<{ bytes: Uint8Array; content: Content } | null>(null);
  useEffect(() => {
    let isWanted = true;
    if (shown?.bytes !== bytes) {
      void read(path, bytes)
        .catch((error: unknown) => `it cannot be shown: ${messageOf(error)}`)
        .then((content) => isWanted && show({ bytes, content }));
    }
    return () => {
      isWanted = false;
    };
  }, [bytes]);

  const history = project.value.files.has(path) ? historyOf(path, bytes) : null;
  const save = (drawing: Drawing): void => {
    const written = encodePng(drawing);
    show({ bytes: written, content: drawing });
    history?.edit(written);
  };
  if (history && bytes.length === 0 && isPicturePath(path)) {
    return <NewPicture save={save} />;
  }
  if (!shown) {
    return null;
  }
  const { content } = shown;
  if (typeof content === "string") {
    return shown.bytes === bytes ? showBytes(`${content}. Binary file`) : null;
  }
  if ("samples" in content) {
    return <SoundView sound={content} />;
  }
  const isSmall = content.width * content.height <= longestPaintedSide ** 2;
  // A stroke on what is about to be replaced would bring that back.
  const saveIfCurrent = (drawing: Drawing): void => {
    if (shown.bytes === history?.bytes) {
      save(drawing);
    }
  };
  const editing = history && isSmall ? { history, save: saveIfCurrent } : undefined;
  return <PictureView path={path} drawing={content} editing={editing} />;
}
