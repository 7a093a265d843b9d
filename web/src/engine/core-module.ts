import address from "@core/core.wasm?url";
import { sharedModule } from "./shared-module";

/** Compiled once, and shared by every worker. */
export function coreModule(): Promise<WebAssembly.Module> {
  return sharedModule(new URL(address, location.href).href);
}
