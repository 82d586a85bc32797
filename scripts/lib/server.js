// Serves a built site on loopback, for scripts/serve, the tests and the benchmarks.
import { once } from "node:events";
import { readFile, readdir } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const target = process.env.CARGO_TARGET_DIR ?? join(root, "target");
/** Whether the site in use is the unoptimised one. */
export const isDev = process.env.CHANNEL_LAB_BUILD === "dev";
export const siteFolder = isDev ? join(target, "dev-site") : join(root, "dist");

/** @type {Record<string, string>} */
const TYPES = { ".css": "text/css", ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * By default it takes any free port and a sub-path, so that the tests show that the site needs no root.
 * With `gzip`, which compresses a body, it serves each file as a compressing host would.
 * @param {string} folder
 * @param {{gzip?: (body: Buffer) => Buffer, port?: number, prefix?: string}} options
 * @returns {Promise<{url: string, close: () => void, moveTo: (url: string) => void}>}
 */
export async function serve(folder = siteFolder, { gzip, port = 0, prefix = "/course/lab/" } = {}) {
  /** @type {Map<string, Buffer>} */
  const compressed = new Map();
  if (gzip) {
    for (const name of await readdir(folder)) compressed.set(name, gzip(await readFile(join(folder, name))));
  }
  let newHome = "";
  const server = createServer(async (request, response) => {
    const pathname = new URL(`http://127.0.0.1/${request.url?.slice(1)}`).pathname;
    if (newHome) return response.writeHead(301, { location: newHome + pathname.slice(prefix.length) }).end();
    const name = pathname.slice(prefix.length) || "index.html";
    const body = pathname.startsWith(prefix) && (await readFile(join(folder, name)).catch(() => null));
    if (compressed.has(name)) response.setHeader("content-encoding", "gzip");
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" });
    response.end(compressed.get(name) ?? (body || ""));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${prefix}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
    moveTo(url) {
      newHome = url;
    },
  };
}
