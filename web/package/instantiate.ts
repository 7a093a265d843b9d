import createCore, { type Core } from "./core.js";

/** Makes a core, with a memory of its own, from the compiled `core.wasm`. */
export function instantiateCore(module: WebAssembly.Module): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      locateFile: (name) => name,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then((instance) => done(instance, module), reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

/** Gives a loader that reads and compiles once. After a failure it tries again. */
export function makeLoader(read: () => Promise<BufferSource>): () => Promise<Core> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return async () => {
    compiled ??= read().then((bytes) => WebAssembly.compile(bytes));
    try {
      return await instantiateCore(await compiled);
    } catch (error) {
      compiled = undefined;
      throw error;
    }
  };
}
