import { join } from "node:path";
import { generateSW } from "workbox-build";

/** Writes the worker that keeps a whole version of the site. A new one waits until it is asked. */
export async function writeServiceWorker(site: string): Promise<void> {
  const { warnings } = await generateSW({
    swDest: join(site, "service-worker.js"),
    globDirectory: site,
    globPatterns: ["**/*"],
    cacheId: "byteyard",
    clientsClaim: true,
    cleanupOutdatedCaches: true,
    // These have their content's hash in their names, so the browser's own cache can supply them.
    dontCacheBustURLsMatching: /^assets\//,
    ignoreURLParametersMatching: [/.*/],
    maximumFileSizeToCacheInBytes: 32 * 1024 * 1024,
    inlineWorkboxRuntime: true,
    mode: "production",
    sourcemap: false,
  });
  if (warnings.length > 0) {
    throw new Error(`The site would not work offline: ${warnings.join(" ")}`);
  }
}
