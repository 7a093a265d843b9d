import { type Example, loadExample } from "../project/examples";
import { type CoreWorker, withSpareWorker } from "./core-worker";
import type { Distance, Frame } from "./protocol";

const defaultFrames = 100;
const mostMilliseconds = 3000;

async function preview(worker: CoreWorker, example: Example): Promise<Frame | null> {
  const project = await loadExample(example.id);
  const { succeeded } = await worker.build(project);
  if (!succeeded) {
    return null;
  }
  const count = example.previewFrames ?? defaultFrames;
  const distance: Distance = { unit: "frames", count };
  return (await worker.call((remote) => remote.start(distance, mostMilliseconds))).frame;
}

/** Runs each example in turn for a moment, and passes on its picture. */
export function makePreviews(
  examples: Example[],
  cancelled: AbortSignal,
  receive: (example: Example, frame: Frame) => void,
): Promise<void> {
  return withSpareWorker(async (worker) => {
    for (const example of examples) {
      // A card without a picture still opens its example, which then says what is wrong.
      const frame = cancelled.aborted ? null : await preview(worker, example).catch(() => null);
      if (frame) {
        receive(example, frame);
      }
    }
  });
}
