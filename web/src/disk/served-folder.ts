// The folder of `byteyard serve FILE`. docs/own-editor.md lists the requests.

import { str as crc32 } from "crc-32";
import { type Folder, type Listing, noFile, Refusal, type Version } from "./folder";

const statuses = { refused: 409, noSuchFile: 410, changedMeanwhile: 412 };
const stampHeader = "Byteyard-Stamp";

const stopped = "The server does not answer. Start byteyard serve again, with the same project.";
const foreign = "This project is not being served here. Open the address that the server printed.";

interface Answer {
  status: number;
  stamp: string;
  body: Uint8Array;
}

interface ListingFields extends Omit<Listing, "entries"> {
  files: [path: string, size: number, stamp: string][];
}

export class ServedFolder implements Folder {
  readonly id: string;
  readonly hash: string;
  readonly #secret: string;

  constructor(secret: string) {
    // It names what the browser stores, which any later site on this port can read.
    this.id = (crc32(secret) >>> 0).toString(36);
    this.hash = `#disk=${secret}`;
    this.#secret = secret;
  }

  async list(sought: string[], after: string, signal?: AbortSignal): Promise<Listing> {
    const request = { method: "POST", body: JSON.stringify(sought), signal };
    const { body } = await this.#ask("list", { after }, request);
    const { files, ...others }: ListingFields = JSON.parse(new TextDecoder().decode(body));
    return {
      ...others,
      entries: new Map(files.map(([path, size, stamp]) => [path, { size, stamp }])),
    };
  }

  async read(path: string): Promise<Version> {
    const { status, stamp, body } = await this.#ask("file", { path }, {}, statuses.noSuchFile);
    return status === statuses.noSuchFile ? noFile : { bytes: body, stamp };
  }

  async write(path: string, bytes: Uint8Array | undefined, over: string): Promise<string | null> {
    const request = bytes ? { method: "PUT", body: bytes.slice() } : { method: "DELETE" };
    const answer = await this.#ask("file", { path, over }, request, statuses.changedMeanwhile);
    return answer.status === statuses.changedMeanwhile ? null : answer.stamp;
  }

  async #ask(
    what: string,
    query: Record<string, string>,
    request: RequestInit,
    expectedFailure?: number,
  ): Promise<Answer> {
    const headers = {
      Authorization: `Bearer ${this.#secret}`,
      "Content-Type": "application/octet-stream",
    };
    const address = `./disk/${what}?${new URLSearchParams(query)}`;
    let response: Response;
    let body: Uint8Array;
    try {
      response = await fetch(address, { ...request, headers, cache: "no-store" });
      body = new Uint8Array(await response.arrayBuffer());
    } catch {
      throw new Error(stopped);
    }
    const { status } = response;
    if (status === statuses.refused) {
      throw new Refusal(new TextDecoder().decode(body));
    }
    if (!response.ok && status !== expectedFailure) {
      throw new Error(foreign);
    }
    return { status, body, stamp: response.headers.get(stampHeader) ?? "" };
  }
}
