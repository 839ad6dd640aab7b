import type { Context } from 'hono';
import type { AppEnv } from '../env.ts';
import { logError, problem } from './problem.ts';

const BINDINGS = { read: 'READ_LIMIT', write: 'WRITE_LIMIT', search: 'SEARCH_LIMIT', heavy: 'HEAVY_LIMIT' } as const;
export type Tier = keyof typeof BINDINGS;

/** One connection owns a whole IPv6 /64, so only that half counts. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head, tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  return [...head, ...new Array(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail].slice(0, 4).join(':');
}

/** The address only keys a counter that Cloudflare keeps for a minute. If the counter fails, the request goes through. */
export async function refusalOverLimit({ env, req }: Context<AppEnv>, tier: Tier): Promise<Response | undefined> {
  if (env.RATE_LIMIT === 'off') return undefined;
  try {
    const { success } = await env[BINDINGS[tier]].limit({ key: networkOf(req.header('cf-connecting-ip') ?? '') });
    return success
      ? undefined
      : problem(429, `Too many ${tier} requests came from this address. Try again in a minute.`, {
          'retry-after': '60',
        });
  } catch (error) {
    logError('rate-limit-failed', error);
    return undefined;
  }
}
