const PATIENCE_MS = 5_000;

export async function getJson<Answer>(path: string, query: Readonly<Record<string, unknown>> = {}): Promise<Answer> {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  const response = await fetch(`/api/v1${path}?${search}`, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const body = await response.json();
  if (!response.ok) throw new Error(body.detail);
  return body;
}
