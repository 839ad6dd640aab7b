/** Asks the service worker to keep this page and its code. Where it cannot, the page simply needs the network. */
export async function keepForOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    await navigator.serviceWorker.register('/service-worker.js');
    (await navigator.serviceWorker.ready).active?.postMessage(location.pathname);
  } catch {
    // Service workers need a secure origin, and storage.
  }
}
