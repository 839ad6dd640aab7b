// `#codecs` where a bundler imports wasm: compiled for the Worker, as bytes for the package.
/// <reference path="./modules.d.ts" />
import jpeg from '@cwasm/jpeg-turbo/jpeg-turbo.wasm';
import bmp from '@cwasm/nsbmp/nsbmp.wasm';
import gif from '@cwasm/nsgif/nsgif.wasm';
import webp from '@cwasm/webp/webp.wasm';

export type CodecName = 'jpeg-turbo' | 'webp' | 'nsgif' | 'nsbmp';

export const codecSource = (name: CodecName): object => ({ 'jpeg-turbo': jpeg, webp, nsgif: gif, nsbmp: bmp })[name];
