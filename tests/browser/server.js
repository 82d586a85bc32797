// Serves dist/ under a sub-path, on a free port of loopback.
import { readFile, readdir } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const PREFIX = "/course/lab/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** With `gzip`, which compresses a body, it serves each file as a compressing host would. */
export async function serve(folder = join(root, "dist"), gzip) {
  const compressed = new Map();
  for (const name of gzip ? await readdir(folder) : []) compressed.set(name, gzip(await readFile(join(folder, name))));
  let newHome;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (newHome) return response.writeHead(301, { location: newHome + pathname.slice(PREFIX.length) }).end();
    const name = pathname.slice(PREFIX.length) || "index.html";
    const body = pathname.startsWith(PREFIX) && (await readFile(join(folder, name)).catch(() => null));
    if (compressed.has(name)) response.setHeader("content-encoding", "gzip");
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" });
    response.end(compressed.get(name) ?? (body || ""));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${PREFIX}`, close, moveTo: (url) => (newHome = url) };
}
