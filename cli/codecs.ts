// `#codecs` where Node runs the sources.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { CodecName } from '../shared/picture/wasm/imported.ts';

export const codecSource = (name: CodecName): Uint8Array =>
  readFileSync(createRequire(import.meta.url).resolve(`@cwasm/${name}/${name}.wasm`));
