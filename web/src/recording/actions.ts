// What the Recording menu does. The page loads this at the first use.

import type { Recording } from "@core/core.js";
import { type CoreWorker, withSpareWorker } from "../engine/core-worker";
import type { Report } from "../engine/protocol";
import { messageOf } from "../errors";
import { quoted } from "../format";
import { Names } from "../project/names";
import { baseName, stem } from "../project/paths";
import type { Project } from "../project/project";
import type { Upload } from "../project/uploads";
import { replay } from "../state/debugging";
import { download } from "../state/downloads";
import { addFiles } from "../state/files";
import { dismiss, type Notice, notify } from "../state/notices";
import { report, runner, setPaused } from "../state/running";
import { language, opening, project } from "../state/workspace";
import { readRecording, writeRecording } from "./file";
import { type Play, pictureChecksum, scriptedInputs, testText } from "./test-text";

async function recordingSoFar(): Promise<Recording> {
  const recording = await runner.ask((remote) => remote.recording());
  if (!recording) {
    throw new Error("No program is running.");
  }
  return recording;
}

export async function downloadRecording(): Promise<void> {
  const text = writeRecording(await recordingSoFar());
  download(`${stem(project.value.main)}.recording.json`, new TextEncoder().encode(text));
}

export async function openRecording([upload]: Upload[]): Promise<void> {
  if (!upload) {
    return;
  }
  const recording = await upload.file
    .text()
    .then(readRecording)
    .catch((error: unknown) => {
      throw new Error(`${quoted(upload.path)} cannot be replayed. ${messageOf(error)}`);
    });
  await replay(recording);
}

async function runThrough(worker: CoreWorker, recording: Recording): Promise<Report> {
  await worker.call((remote) => remote.replay(recording));
  for (;;) {
    const latest = await worker.call((remote) => remote.approach(recording.end));
    if (latest.stop) {
      return latest;
    }
  }
}

/** A test gives input only between frames, so its picture is taken from a run that does the same. */
async function playAsTest(worker: CoreWorker, tested: Project, played: Recording): Promise<Play> {
  const { succeeded, machine: id } = await worker.build(tested);
  const built = language.value?.machines.find((each) => each.id === id);
  if (!succeeded || !built) {
    throw new Error("A test can be made only of a project that builds without errors.");
  }
  // A program that has ended did so within a frame.
  const frames = played.end[0] + (report.value?.activity === "ended" ? 1 : 0);
  const inputs = scriptedInputs(played.inputs, frames, built);
  const last = await runThrough(worker, { end: [frames, 0, 0], inputs });
  if (last.fault || !last.frame) {
    const reason = last.fault ? `stops with a fault: ${last.fault.message}` : "has no picture";
    throw new Error(`No test was made, since the program ${reason}.`);
  }
  return {
    machine: built,
    inputs: inputs.filter(([frame]) => frame <= last.counters.frames),
    frames,
    checksum: pictureChecksum(last.frame.image, built),
  };
}

function freeTestPath({ main, files }: Project): string {
  const start = main.slice(0, -baseName(main).length) + stem(main);
  const names = new Names(files.keys());
  for (let number = 1; ; number++) {
    const path = `${start}-${number}.test${language.value?.extensions[0] ?? ""}`;
    if (!files.has(names.respell(path))) {
      return path;
    }
  }
}

export async function saveAsTest(): Promise<void> {
  setPaused(true);
  const [tested, opened] = [project.value, opening.value];
  const played = await recordingSoFar();
  const shown = report.value?.frame?.image;
  let isCancelled = false;
  const play = await withSpareWorker(async (worker) => {
    const cancel = (): void => {
      isCancelled = true;
      worker.terminate();
    };
    const progress: Notice = {
      kind: "news",
      text: "Playing it again, as a test would…",
      action: { label: "Cancel", run: cancel },
    };
    notify(progress);
    return playAsTest(worker, tested, played).finally(() => dismiss(progress));
  }).catch((error: unknown) => (isCancelled ? null : Promise.reject(error)));
  if (!play || opening.value !== opened || !language.value) {
    return;
  }
  const path = freeTestPath(project.value);
  const text = testText(tested, language.value.syntax, play);
  addFiles(new Map([[path, new TextEncoder().encode(text)]]));
  if (shown && pictureChecksum(shown, play.machine) !== play.checksum) {
    notify({
      kind: "problem",
      text: `${quoted(path)} expects another picture than the one that was on show. A test plays whole frames of the present text, and cannot edit memory.`,
    });
  } else {
    notify({ kind: "news", text: `Saved ${quoted(path)}. Run it with byteyard test.` });
  }
}
