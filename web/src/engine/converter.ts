// Runs in a worker. The converter's script is downloaded only when it is wanted.

import type { ConverterModule } from "@core/converter.js";
import type { Workbench } from "@core/core.js";
import { instantiateWith } from "./instantiate";

export async function instantiateConverter(module: WebAssembly.Module): Promise<ConverterModule> {
  const script = await import("@core/converter.js");
  return instantiateWith(script.default, module);
}

export async function lendConverter(
  workbench: Workbench,
  module: WebAssembly.Module,
): Promise<boolean> {
  const converter = await instantiateConverter(module).catch(() => null);
  if (converter) {
    workbench.setConverter(converter.convert);
  }
  return converter !== null;
}
