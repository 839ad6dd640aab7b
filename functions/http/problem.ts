import { z } from '@hono/zod-openapi';
import type { Context } from 'hono';
import { InputError, type InputFault, messageOf } from '../../shared/errors.ts';

const TITLES = {
  400: 'Bad Request',
  404: 'Not Found',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
} as const;

const FAULT_STATUS = { invalid: 422, 'too-large': 413, unsupported: 415 } as const satisfies Record<InputFault, number>;

export const ProblemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('The cause and its place.'),
  })
  .openapi('Problem');

/** An RFC 9457 problem document. */
export function problem(status: keyof typeof TITLES, detail: string, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail }), {
    status,
    headers: { 'content-type': 'application/problem+json', 'cache-control': 'no-store', ...headers },
  });
}

export function logError(event: string, error: unknown, context: Record<string, string> = {}): void {
  console.error(JSON.stringify({ level: 'error', event, ...context, message: messageOf(error) }));
}

export function answerError(error: Error, c: Context): Response {
  if (error instanceof InputError) return problem(FAULT_STATUS[error.fault], error.message);
  logError('request-failed', error, { method: c.req.method, path: c.req.path });
  return problem(500, 'Something went wrong on our side. Your input was not at fault.');
}
