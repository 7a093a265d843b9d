// Builds and briefly runs a project whose main file is called `main`, on either host.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { core, root } from "./core";

const frames = 3;
const mostKibibytes = 1 << 20;

const summary = (bytes) => Buffer.from(bytes.subarray(0, 1 << 16)).toString("hex");

function runNatively(language, files) {
  const folder = mkdtempSync(join(tmpdir(), "byteyard-"));
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const command = `ulimit -v ${mostKibibytes}; exec "$0" run main --lang ${language} --frames ${frames} -o out`;
    const { status, stdout, stderr } = spawnSync(
      "sh",
      ["-c", command, join(root, "build/native/byteyard")],
      { cwd: folder, encoding: "utf8", input: "", maxBuffer: 1 << 28 },
    );
    if (status !== 0 && status !== 1) {
      throw new Error(`byteyard ended with ${status}: ${stderr.slice(0, 500)}`);
    }
    const output = existsSync(join(folder, "out"))
      ? readFileSync(join(folder, "out"))
      : Buffer.of();
    return { size: output.length, bytes: summary(output), text: stdout, messages: stderr };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runInWebAssembly(language, files) {
  const workbench = new core.Workbench();
  for (const [path, content] of Object.entries(files)) {
    workbench.setFile(path, new Uint8Array(Buffer.from(content)));
  }
  const { diagnostics, printed, size } = workbench.build({ language, main: "main", dialect: "" });
  workbench.start();
  for (let frame = 0; frame < frames; frame++) {
    workbench.runFrame();
  }
  const result = {
    size,
    bytes: summary(workbench.output()),
    text: printed + workbench.takeText(),
    messages: [...diagnostics, workbench.fault()].map((each) => each?.text ?? "").join(""),
  };
  workbench.delete();
  return result;
}

export const hosts = Object.entries({ natively: runNatively, "in WebAssembly": runInWebAssembly });
