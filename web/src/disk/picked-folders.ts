// The folders that have been linked in this browser, so that a reload can find one again.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { randomId } from "../storage/store";

type Mode = { mode: "readwrite" };

/** With the parts of the API that only some browsers have. */
export interface LentHandle extends FileSystemDirectoryHandle {
  queryPermission(mode: Mode): Promise<PermissionState>;
  requestPermission(mode: Mode): Promise<PermissionState>;
}

interface Schema extends DBSchema {
  folders: { key: string; value: { id: string; handle: LentHandle } };
}

/** Where storage is blocked, a link lasts as long as the tab. */
const picked = new Map<string, LentHandle>();

async function withStore<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    const database = await openDB<Schema>("byteyard.folders", 1, {
      upgrade: (created) => void created.createObjectStore("folders", { keyPath: "id" }),
    });
    return await work(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/** Gives its id, which is the one it had if it has been linked before. */
export async function rememberFolder(handle: LentHandle): Promise<string> {
  let id = randomId();
  await withStore(async (database) => {
    for (const known of await database.getAll("folders")) {
      id = (await known.handle.isSameEntry(handle).catch(() => false)) ? known.id : id;
    }
    await database.put("folders", { id, handle });
  });
  picked.set(id, handle);
  return id;
}

export async function recallFolder(id: string): Promise<LentHandle | undefined> {
  return picked.get(id) ?? (await withStore((database) => database.get("folders", id)))?.handle;
}
