// Keeps each page that was opened, with all the code that it can load, so that it works offline.

/** For each page, the files that it can load, apart from models and their runtime. The build fills it in. */
declare const PAGE_FILES: Readonly<Record<string, readonly string[]>>;
/** Every file whose name has a hash in it. */
declare const HASHED_FILES: readonly string[];

// The site's type library is that of a page, which knows nothing of a service worker's events.
interface WorkerEvent extends MessageEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const scope = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  readonly clients: { claim(): Promise<void> };
};

const CACHE = 'figurate';
const isHashed = (path: string): boolean => path.startsWith('/_astro/');

async function keepPage(path: string): Promise<void> {
  if (!Object.hasOwn(PAGE_FILES, path)) return;
  const cache = await caches.open(CACHE);
  const keep = async (file: string): Promise<unknown> =>
    (isHashed(file) && (await cache.match(file))) || cache.add(file);
  // The page comes last, so that a kept page always has its files.
  await Promise.all(PAGE_FILES[path].map(keep));
  await keep(path);
}

/** After a release, the kept pages are fetched anew, and only then are their old files dropped. */
async function renew(): Promise<void> {
  const cache = await caches.open(CACHE);
  const paths = (await cache.keys()).map(({ url }) => new URL(url).pathname);
  await Promise.all(paths.map(keepPage));
  await Promise.all(
    paths.filter((path) => isHashed(path) && !HASHED_FILES.includes(path)).map((path) => cache.delete(path)),
  );
}

async function answer(event: WorkerEvent, path: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(path);
  if (kept && isHashed(path)) return kept;
  const response = await fetch(event.request).catch(() => kept ?? Response.error());
  if (response.ok && isHashed(path)) event.waitUntil(cache.put(path, response.clone()));
  return response;
}

scope.addEventListener('install', (event) => event.waitUntil(scope.skipWaiting()));
scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim().then(renew)));
scope.addEventListener('message', (event) => event.waitUntil(keepPage(event.data)));
scope.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method === 'GET' && origin === location.origin && !pathname.startsWith('/api/'))
    event.respondWith(answer(event, pathname));
});

export {};
