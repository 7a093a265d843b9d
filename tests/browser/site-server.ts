import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const site = new URL("../../build/site/", import.meta.url);
const subPath = "/some/sub-path/";
const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

/**
 * A plain file host on loopback: under a sub-path, with no special headers. `read` gives a path's
 * content, or nothing. `requests` lists the paths asked for.
 */
export async function serve(read, hostName = "127.0.0.1") {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname.replace(/\/$/, "/index.html").slice(subPath.length);
    requests.push(path);
    const body = pathname.startsWith(subPath) ? await read(path) : null;
    response.writeHead(body ? 200 : 404, {
      "Content-Type": types[extname(path)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    address: `http://${hostName}:${server.address().port}${subPath}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export function readSite(path) {
  return readFile(new URL(`./${path}`, site)).catch(() => null);
}

export function serveSite() {
  return serve(readSite);
}
