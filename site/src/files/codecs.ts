// `#codecs` in a browser's worker, which needs one only for a picture that it does not decode itself.
import jpeg from '@cwasm/jpeg-turbo/jpeg-turbo.wasm?url';
import bmp from '@cwasm/nsbmp/nsbmp.wasm?url';
import gif from '@cwasm/nsgif/nsgif.wasm?url';
import webp from '@cwasm/webp/webp.wasm?url';
import type { CodecName } from '../../../shared/picture/wasm/imported.ts';

export function codecSource(name: CodecName): Uint8Array {
  // Decoding is synchronous, and a worker may wait.
  const request = new XMLHttpRequest();
  request.open('GET', String({ 'jpeg-turbo': jpeg, webp, nsgif: gif, nsbmp: bmp }[name]), false);
  request.responseType = 'arraybuffer';
  request.send();
  if (request.status !== 200) throw new Error('The picture decoder could not be loaded. Try again.');
  return new Uint8Array(request.response);
}
