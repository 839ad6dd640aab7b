// Runs a C decoder that was compiled to WebAssembly. Each platform gets at the code in its own way, so
// package.json maps `#codecs` to one small file for each.
import { codecSource } from '#codecs';
import { Damage } from '../damage.ts';
import type { Raster } from '../raster.ts';
import type { CodecName } from './imported.ts';

// Every JavaScript runtime has it, but the language's own type library does not declare it.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
  RuntimeError: ErrorConstructor;
};

type CFunction = (...values: number[]) => number;
type Exports = Record<string, CFunction> & { memory: { buffer: ArrayBuffer } };

/** Addresses are numbers. A view of the memory lasts until the next call. */
export interface Codec {
  call(name: string, ...values: number[]): number;
  allocate(length: number): number;
  /** Copies the parts in, one after another. */
  store(...parts: Uint8Array[]): number;
  bytesAt(address: number, count: number): Uint8Array<ArrayBuffer>;
  wordsAt(address: number, count: number): Uint32Array;
  rasterAt(address: number, width: number, height: number): Raster;
}

export const undecodable = (): Damage => new Damage('its pixels cannot be decoded');

function giveUp(): never {
  throw undecodable();
}

/** The decoders reach for the system only to report a fault. */
const IMPORTS = {
  env: { setjmp: (): number => 0, longjmp: giveUp },
  wasi_snapshot_preview1: {
    environ_sizes_get: (): number => 0,
    ...Object.fromEntries(
      ['environ_get', 'proc_exit', 'fd_close', 'fd_seek', 'fd_write'].map((name) => [name, giveUp]),
    ),
  },
};

const compiled = new Map<CodecName, object>();

function moduleOf(name: CodecName): object {
  const source = compiled.get(name) ?? codecSource(name);
  const module = source instanceof Uint8Array ? new WebAssembly.Module(source) : source;
  compiled.set(name, module);
  return module;
}

/** For one picture only: wasm memory never shrinks, and a damaged file must leave nothing behind. */
export function startCodec(name: CodecName): Codec {
  const { exports } = new WebAssembly.Instance(moduleOf(name), IMPORTS);
  const call = (name: string, ...values: number[]): number => {
    try {
      return exports[name](...values);
    } catch (error) {
      throw error instanceof WebAssembly.RuntimeError ? undecodable() : error;
    }
  };
  const allocate = (length: number): number => call('malloc', length) || giveUp();
  return {
    call,
    allocate,
    store(...parts: Uint8Array[]): number {
      const address = allocate(parts.reduce((sum, part) => sum + part.length, 0));
      let at = address;
      for (const part of parts) {
        new Uint8Array(exports.memory.buffer).set(part, at);
        at += part.length;
      }
      return address;
    },
    bytesAt: (address: number, count: number): Uint8Array<ArrayBuffer> =>
      new Uint8Array(exports.memory.buffer, address, count),
    wordsAt: (address: number, count: number): Uint32Array => new Uint32Array(exports.memory.buffer, address, count),
    rasterAt(address: number, width: number, height: number): Raster {
      if (address === 0 || address + 4 * width * height > exports.memory.buffer.byteLength) giveUp();
      return { width, height, data: new Uint8Array(exports.memory.buffer, address, 4 * width * height) };
    },
  };
}
