// Events wait here, one key each so that tabs never overwrite each other's, until the API has them.
import { v4 as uuid } from 'uuid';
import { storage } from '../storage/storage.ts';

const OUTBOX = 'outbox:';
const MAX_WAITING = 500;
const [FIRST_RETRY_MS, LAST_RETRY_MS] = [2_000, 300_000];

let flushing = false;
let retry: ReturnType<typeof setTimeout> | undefined;
let retryMs = FIRST_RETRY_MS;

export const isSharing = (): boolean => storage.get('share-play') !== 'off';

export function setSharing(sharing: boolean): void {
  storage.set('share-play', sharing ? 'on' : 'off');
  if (!sharing) for (const key of storage.keys(OUTBOX)) storage.remove(key);
}

/** False if it should be tried again. An event that can never be accepted counts as dealt with. */
async function deliver(text: string): Promise<boolean> {
  try {
    const { path, event } = JSON.parse(text);
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`/api/v1${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(event),
      keepalive: true,
    });
    return response.ok || [400, 413, 422].includes(response.status);
  } catch (error) {
    return error instanceof SyntaxError;
  }
}

export async function flushOutbox(): Promise<void> {
  if (flushing) return;
  flushing = true;
  clearTimeout(retry);
  for (let [key] = storage.keys(OUTBOX); key; [key] = storage.keys(OUTBOX)) {
    if (!(await deliver(storage.get(key) ?? ''))) {
      retry = setTimeout(flushOutbox, retryMs);
      retryMs = Math.min(LAST_RETRY_MS, 2 * retryMs);
      break;
    }
    storage.remove(key);
    retryMs = FIRST_RETRY_MS;
  }
  flushing = false;
}

export function report(path: '/tangram/choices' | '/tangram/games', fields: object): void {
  if (!isSharing() || storage.keys(OUTBOX).length >= MAX_WAITING) return;
  const eventId = uuid();
  storage.set(OUTBOX + eventId, JSON.stringify({ path, event: { eventId, ...fields } }));
  void flushOutbox();
}
