// A core for one machine has no converter, so that a project with no assets downloads none.

import address from "@core/converter.wasm?url";
import type { BuildRequest, BuildResult } from "@core/core.js";
import type { CoreWorker } from "./core-worker";
import { sharedModule } from "./shared-module";

export function converterModule(): Promise<WebAssembly.Module> {
  return sharedModule(new URL(address, location.href).href);
}

/** If the download fails, `refused` says so at the line that needs it. The next build tries again. */
export async function buildWithConverter(
  worker: CoreWorker,
  request: BuildRequest,
  refused: BuildResult,
): Promise<BuildResult> {
  const module = await converterModule().catch(() => null);
  const isLent = module && (await worker.call((remote) => remote.lendConverter(module)));
  return isLent ? worker.call((remote) => remote.build(request)) : refused;
}
