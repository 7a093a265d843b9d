// Runs in a worker. Each build of the core has a script of its own.

import type { Core, CoreOptions } from "@core/core.js";

type Factory = (options: CoreOptions) => Promise<Core>;

const scripts = import.meta.glob<Factory>("@core/core*.js", { import: "default" });

export function loadScript(name: string): Promise<Factory> {
  const [, load] = Object.entries(scripts).find(([path]) => path.endsWith(`/${name}.js`)) ?? [];
  return load?.() ?? Promise.reject(new Error(`there is no ${name}`));
}

export async function instantiate(name: string, module: WebAssembly.Module): Promise<Core> {
  return instantiateWith(await loadScript(name), module);
}

/** `create` is what a script of Emscripten's exports. */
export function instantiateWith<Made>(
  create: (options: CoreOptions) => Promise<Made>,
  module: WebAssembly.Module,
): Promise<Made> {
  return new Promise((resolve, reject) => {
    create({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then((instance) => done(instance, module), reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
