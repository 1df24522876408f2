// Keeps a copy of the site for use offline.
//
// It never reloads a page. An open page has all its files already, so a new release takes over at the next load.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// scripts/list-site fills these in.
const VERSION = "%VERSION%";
const FILES = "%FILES%".split(" ");

/** How long a poor connection may keep the user from the stored copy, in milliseconds. */
const PATIENCE = 3000;

const { scope } = worker.registration;
// One origin may host the site under several paths.
const PREFIX = `mx110 ${scope} `;
const CACHE = PREFIX + VERSION;
const URLS = FILES.map((name) => new URL(name, scope).href);

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCopies()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/index\.html$/, "");
  if (event.request.method === "GET" && URLS.includes(url)) event.respondWith(answer(event.request, url));
});

/** @returns {Promise<void>} */
async function store() {
  const cache = await caches.open(CACHE);
  await cache.addAll(URLS.map((url) => new Request(url, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** @returns {Promise<void>} */
async function dropOlderCopies() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
}

/**
 * A file named for its content never changes. Any other comes from the host if the host answers in time.
 * @param {Request} request
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function answer(request, url) {
  const stored = await caches.match(url, { cacheName: CACHE, ignoreVary: true });
  if (!stored) return fetch(request);
  if (/-[0-9a-f]{12,16}(_bg)?\.\w+$/.test(url)) return stored;
  const fresh = fetch(request).then(
    (response) => (response.status < 400 ? response : stored),
    () => stored,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, stored))]);
}
