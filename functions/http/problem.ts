import type { Context } from 'hono';
import { z } from 'zod';
import { InputError, messageOf } from '../../shared/input/errors.ts';
import { FAULT_STATUS, type ProblemStatus, problemDocument } from '../../shared/input/problem-document.ts';

export const ProblemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('The cause and its place.'),
  })
  .meta({ id: 'Problem' });

export function problem(status: ProblemStatus, detail: string, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify(problemDocument(status, detail)), {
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
