import type { InputFault } from './errors.ts';

const TITLES = {
  400: 'Bad Request',
  404: 'Not Found',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  503: 'Service Unavailable',
} as const;

export const FAULT_STATUS = { invalid: 422, 'too-large': 413, unsupported: 415 } as const satisfies Record<
  InputFault,
  number
>;

export type ProblemStatus = keyof typeof TITLES;

/** An error as RFC 9457 writes it. */
export function problemDocument(
  status: ProblemStatus,
  detail: string,
): { type: string; title: string; status: number; detail: string } {
  return { type: 'about:blank', title: TITLES[status], status, detail };
}
