import { expect, inject } from 'vitest';

export const api = (path, init = {}, url = inject('url')) => fetch(`${url}/api/v1${path}`, init);

export function post(path, body, type = 'application/json', url = inject('url')) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array;
  return api(
    path,
    { method: 'POST', headers: { 'content-type': type }, body: isRaw ? body : JSON.stringify(body) },
    url,
  );
}

export async function answerOf(request) {
  const response = await request;
  const body = await response.json();
  expect(response.status, body.detail).toBe(200);
  return body;
}

export async function expectProblem(request, status, detail) {
  const response = await request;
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  expect(await response.json()).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.stringMatching(detail),
  });
  expect(response.status).toBe(status);
}
