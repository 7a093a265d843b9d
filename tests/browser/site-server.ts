import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const site = new URL("../../build/site/", import.meta.url);
const subPath = "/some/sub-path/";
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves build/site as a plain file host would: under a sub-path, with no special headers. */
export async function serveSite() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = new URL(`./${pathname.slice(subPath.length) || "index.html"}`, site);
    const body = pathname.startsWith(subPath) ? await readFile(file).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, {
      "Content-Type": types[extname(file.pathname)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    address: `http://127.0.0.1:${server.address().port}${subPath}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
