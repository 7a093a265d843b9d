// The page on a project that the real `byteyard serve` gives it.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFile, rename, writeFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { test as base, expect, onDisk, Playground } from "./playground";

const executable = fileURLToPath(new URL("../../build/native/byteyard", import.meta.url));

/** In the test's own folder. */
export function byteyard(...words) {
  return spawnSync(executable, words, { cwd: base.info().outputPath(), encoding: "utf8" });
}

class Served extends Playground {
  #process = null;
  #port = "0";

  path(name) {
    return base.info().outputPath("game", name);
  }

  /** Writes the files into `game/`, serves that and opens the address. */
  async serve(files, ...words) {
    const named = Object.entries(files).map(([name, content]) => [`game/${name}`, content]);
    await onDisk("game", Object.fromEntries(named));
    await this.start(...words);
    await this.open();
  }

  /** On the port that it had before. */
  async start(...words) {
    const cwd = base.info().outputPath();
    this.#process = spawn(executable, ["serve", "--port", this.#port, ...words], {
      cwd,
      env: { ...process.env, XDG_STATE_HOME: cwd },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const lines = createInterface(this.#process.stdout);
    const [line] = await Promise.race([once(lines, "line"), once(lines, "close")]);
    expect(line, "the server's address").toContain("#disk=");
    this.address = line.match(/http\S+/)[0];
    this.#port = new URL(this.address).port;
  }

  async stop() {
    if (this.#process?.kill()) {
      await once(this.#process, "exit");
    }
    this.#process = null;
  }

  read(name) {
    return readFile(this.path(name), "utf8").catch(() => null);
  }

  write(name, text) {
    return writeFile(this.path(name), text);
  }

  async saveByRenaming(name, text) {
    await this.write(`${name}.tmp`, text);
    await rename(this.path(`${name}.tmp`), this.path(name));
  }
}

export const test = base.extend({
  served: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const served = new Served(page, "");
    await use(served);
    await served.stop();
    expect(faults).toEqual([]);
  },
});

export { expect };
