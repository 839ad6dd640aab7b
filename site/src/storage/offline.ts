/** Starts the service worker, which keeps the whole site. Where it cannot, the site simply needs the network. */
export function keepForOffline(): void {
  // Service workers need a secure origin, and storage.
  if (import.meta.env.PROD) navigator.serviceWorker?.register('/service-worker.js').catch(() => {});
}
