import { InputError } from '../../shared/input/errors.ts';
import { LIMITS } from '../../shared/input/limits.ts';
import { decodeText, parseJson } from '../../shared/input/text.ts';

export function mediaTypeOf(request: Request): string {
  return (request.headers.get('content-type') ?? '').split(';')[0].trim().toLowerCase();
}

export const isJsonType = (type: string): boolean => /^application\/(.+\+)?json$/.test(type);

/** `curl -d` says form data unless told otherwise, and some clients say nothing. */
export function isUnlabelled(type: string): boolean {
  return type === '' || type === 'application/octet-stream' || type === 'application/x-www-form-urlencoded';
}

/** Refuses a body past `limit` from its header, or else as soon as that many bytes have streamed in. */
export async function readBytes(request: Request, limit: number): Promise<Uint8Array> {
  const tooLarge = new InputError(`The body is larger than the limit of ${limit} bytes.`, 'too-large');
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return chunks.length === 1 ? chunks[0] : new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function readJson(request: Request): Promise<unknown> {
  const type = mediaTypeOf(request);
  if (!isUnlabelled(type) && !isJsonType(type)) {
    throw new InputError(`This route reads application/json, not ${type}.`, 'unsupported');
  }
  return parseJson(decodeText(await readBytes(request, LIMITS.jsonBytes)));
}
