// The core comes whole, and in a smaller build for each machine. A page loads only what it runs.

import languages from "virtual:languages";
import { sharedModule } from "./shared-module";

const addresses = import.meta.glob<string>("@core/core*.wasm", {
  eager: true,
  import: "default",
  query: "?url",
});

export { languages as knownLanguages };

/** With no machine, the whole core. */
export function coreFor(machine: string | undefined): string {
  return machine ? `core-${machine}` : "core";
}

/** Compiled once, and shared by every worker. */
export function coreModule(name: string): Promise<WebAssembly.Module> {
  const [, address = ""] =
    Object.entries(addresses).find(([path]) => path.endsWith(`/${name}.wasm`)) ?? [];
  return sharedModule(new URL(address, location.href).href);
}
