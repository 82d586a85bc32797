// The service worker. Each build has a cache of its own, which holds the page together with the code
// that it names. A new build takes over only when no tab of the old one is left.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// The build fills these in.
const BUILD = "@BUILD@";
const FILES = "./ @FILES@".split(" ");

const family = `channel-lab ${worker.registration.scope} `;
/** In milliseconds. A lecture hall's network can be too slow to wait for. */
const PATIENCE = 1500;

worker.addEventListener("install", (event) => event.waitUntil(fill()));

async function fill() {
  const cache = await caches.open(family + BUILD);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  const page = await (await cache.match("./"))?.text();
  if (!FILES.slice(1).every((file) => page?.includes(file))) {
    await caches.delete(family + BUILD);
    throw new Error("The site changed while it was being kept; the next visit tries again.");
  }
}

worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + BUILD);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("fetch", (event) => {
  const path = event.request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (event.request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(freshOrKept(event.request));
  } else if (path.startsWith("channel-lab-web-")) {
    // These names carry a hash of their content, so any copy is the right one.
    event.respondWith(caches.match(event.request, { ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  }
});

/** @param {Request} request */
async function freshOrKept(request) {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  /** @type {Promise<undefined>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  if (response?.ok || response?.type === "opaqueredirect") return response;
  return (await caches.match("./", { cacheName: family + BUILD, ignoreVary: true })) ?? fresh;
}
