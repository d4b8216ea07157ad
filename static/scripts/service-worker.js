// Keeps the site for offline use. The build puts BUILD before this: its id, and each file's SHA-256.
//
// Each hashed folder has a cache, as do the loose files of each build. So builds cannot mix, a runtime that has
// not changed is not fetched again, and a tab on an older build still finds its own files.

const SCOPE = registration.scope;
const PREFIX = `tbeam ${SCOPE} `; // other copies on this origin have other scopes
const HASHED_FOLDER = /^(app|runtime)\/[0-9a-f]{12}(?=\/)/;
const PAGE = "index.html";

const FILES = Object.keys(BUILD.hashes);
const isWheel = (path) => path.endsWith(".whl");
const FIGURES = FILES.filter(isWheel);
const CORE = FILES.filter((path) => !isWheel(path));

const cacheName = (path) => PREFIX + (path.match(HASHED_FOLDER)?.[0] ?? `page/${BUILD.id}`);
const kept = (path) => caches.match(SCOPE + path, { cacheName: cacheName(path), ignoreVary: true });
const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** The file that an address names, relative to the scope. Null outside it. */
function pathOf(address) {
  const { origin, pathname } = new URL(address);
  const url = origin + pathname;
  return url.startsWith(SCOPE) ? url.slice(SCOPE.length) || PAGE : null;
}

async function isGenuine(path, content) {
  if (path === PAGE) {
    // Not by its hash, since some hosts rewrite HTML.
    const text = new TextDecoder().decode(content);
    return text.includes(BUILD.id) && text.includes("</html>");
  }
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", content));
  return btoa(String.fromCharCode(...hash)) === BUILD.hashes[path];
}

/** Caches a response if it is this build's file, and says whether it was. */
async function keep(path, response) {
  const content = await response.arrayBuffer();
  if (!response.ok || !(await isGenuine(path, content))) return false;
  // A new response, since one that was redirected may not answer a navigation.
  await (await caches.open(cacheName(path))).put(SCOPE + path, new Response(content, { headers: response.headers }));
  return true;
}

async function save(path) {
  if (await kept(path)) return;
  // The browser's own cache often has the file already, but may have a wrong one.
  for (const cache of ["force-cache", "reload"]) {
    if (await keep(path, await fetch(SCOPE + path, { cache }))) return;
  }
  throw new Error(`${path} is not the file of build ${BUILD.id}`);
}

// One at a time, which leaves the network to the page and loses least when it is cut.
async function saveAll(paths) {
  for (const path of paths) await save(path);
}

const hasAll = async (paths) => (await Promise.all(paths.map(kept))).every(Boolean);

async function hadFigures() {
  for (const name of await ownCaches()) {
    if ((await (await caches.open(name)).keys()).some(({ url }) => isWheel(url))) return true;
  }
  return false;
}

async function install() {
  await saveAll(CORE);
  // An update must not take away what worked offline before it.
  if (registration.active && (await hadFigures())) await saveAll(FIGURES);
  await skipWaiting();
}

/** Deletes other builds' files, unless another tab may be using them or an update is on its way. */
async function tidy() {
  const current = new Set(FILES.map(cacheName));
  const others = (await ownCaches()).filter((name) => !current.has(name));
  const tabs = (await clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => pathOf(url) === PAGE);
  if (tabs.length > 1 || registration.installing || registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** A page says which build it runs and whether it wants matplotlib kept. It is told how much is. */
async function answer({ source, data }) {
  const asked = JSON.parse(data);
  const isCurrent = asked.build === BUILD.id;
  async function tell(saving) {
    const offline = (await hasAll(CORE)) ? ((await hasAll(FIGURES)) ? "full" : "ready") : "";
    source.postMessage(JSON.stringify({ build: BUILD.id, offline, saving }));
  }
  if (isCurrent) await tidy();
  await tell(true);
  // The core too, in case something has emptied the caches. A failure shows in what is told.
  await saveAll(asked.figures ? FILES : CORE).catch(() => {});
  await tell(false);
}

async function respond(event, path) {
  const copy = await kept(path).catch(() => {});
  if (copy) return copy;
  const response = await fetch(event.request);
  if (path in BUILD.hashes) event.waitUntil(keep(path, response.clone()).catch(() => {}));
  return response;
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(clients.claim()));
addEventListener("message", (event) => event.waitUntil(answer(event)));
addEventListener("fetch", (event) => {
  const path = event.request.method === "GET" && pathOf(event.request.url);
  if (path && (Object.hasOwn(BUILD.hashes, path) || HASHED_FOLDER.test(path))) event.respondWith(respond(event, path));
});
