import type { FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { AssetViewProps } from "../assets/asset-view";
import { isPicturePath, isSoundPath } from "../project/file-kind";
import { mayBeText, treatAsText } from "../state/text-files";
import { Button } from "../ui/button";
import { HexView } from "./hex-view";

/** A file that is no text: a picture, a sound, or else bytes. */
export function BinaryView({
  path,
  bytes,
}: {
  path: string;
  bytes: Uint8Array;
}): JSX.Element | null {
  const isAsset = isPicturePath(path) || isSoundPath(path);
  const [loaded, setLoaded] = useState<{ AssetView?: FunctionComponent<AssetViewProps> }>();
  useEffect(() => {
    if (isAsset) {
      import("../assets/asset-view").then(setLoaded, () => setLoaded({}));
    }
  }, [isAsset]);

  const showBytes = (title: string): JSX.Element => (
    <HexView title={title.charAt(0).toUpperCase() + title.slice(1)} bytes={bytes}>
      {mayBeText.value && <Button onClick={() => treatAsText(bytes)}>Open as text</Button>}
    </HexView>
  );
  if (!isAsset) {
    return showBytes("Binary file");
  }
  if (!loaded) {
    return null;
  }
  return loaded.AssetView ? (
    <loaded.AssetView path={path} bytes={bytes} showBytes={showBytes} />
  ) : (
    showBytes("Its viewer could not be loaded")
  );
}
