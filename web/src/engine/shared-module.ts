// Compiles each WebAssembly file once for a whole page, however many of our frames it has.

type Modules = Map<string, Promise<WebAssembly.Module>>;

declare global {
  interface Window {
    byteyardModules?: Modules;
  }
}

async function compile(address: string): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) {
    throw new Error(`the core could not be downloaded (HTTP ${response.status})`);
  }
  // Streaming insists on the right content type, which not every file host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

function modulesOf(frame: Window | undefined): Modules | undefined {
  try {
    return frame?.byteyardModules;
  } catch {
    // It is of another origin.
    return undefined;
  }
}

function borrow(address: string): Promise<WebAssembly.Module> | undefined {
  const frames = Array.from({ length: parent.length }, (_, index) => parent[index]);
  const lender = frames.find((frame) => modulesOf(frame)?.has(address));
  const lent = modulesOf(lender)?.get(address);
  if (!lender || !lent) {
    return undefined;
  }
  return new Promise<WebAssembly.Module>((resolve, reject) => {
    lent.then(resolve, reject);
    // The promises of a frame that has been removed are never settled.
    lender.addEventListener("pagehide", reject);
  }).catch(() => compile(address));
}

/** `address` is absolute. After a failure, the next call tries again. */
export function sharedModule(address: string): Promise<WebAssembly.Module> {
  window.byteyardModules ??= new Map();
  const modules = window.byteyardModules;
  const module = modules.get(address) ?? borrow(address) ?? compile(address);
  modules.set(address, module);
  module.catch(() => modules.delete(address));
  return module;
}
