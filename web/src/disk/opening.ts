// The way into this folder's code, which a page loads only to open a project on the disk.

import { quoted } from "../format";
import type { Project } from "../project/project";
import { navigate } from "../state/navigation";
import { MendableError, notifyError } from "../state/notices";
import type { ProjectLink } from "../state/workspace";
import type { Folder } from "./folder";
import { DiskLink } from "./link";
import { PickedFolder } from "./picked-folder";
import { type LentHandle, recallFolder, rememberFolder } from "./picked-folders";
import { ServedFolder } from "./served-folder";

const mode = { mode: "readwrite" } as const;

interface Linked {
  project: Project;
  hash: string;
  saved: null;
  link: ProjectLink;
}

async function linkTo(folder: Folder): Promise<Linked> {
  return { ...(await DiskLink.open(folder)), hash: folder.hash, saved: null };
}

export function findServed(secret: string): Promise<Linked> {
  return linkTo(new ServedFolder(secret));
}

export async function findPicked(id: string): Promise<Linked> {
  const handle = await recallFolder(id);
  if (!handle) {
    throw new Error("This address names a folder that is not linked in this browser.");
  }
  const folder = new PickedFolder(id, handle);
  if ((await handle.queryPermission(mode)) !== "granted") {
    // The browser asks only in answer to a click.
    const ask = async (): Promise<void> => {
      await handle.requestPermission(mode);
      navigate(folder.hash);
    };
    throw new MendableError(
      `The browser must ask you before ${quoted(handle.name)} is linked again.`,
      {
        label: "Link it",
        run: () => void ask().catch(notifyError),
      },
    );
  }
  return linkTo(folder);
}

export async function linkFolder(handle: LentHandle): Promise<void> {
  navigate(`#folder=${await rememberFolder(handle)}`);
}
