import type { XmlElement } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { decodeText } from '../../input/text.ts';
import { childrenOf, readXml } from '../../xml/read.ts';

const ENTRY = 'geogebra.xml';

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenOf(parent).find((child) => child.name === name);

function checkSize(bytes: number): void {
  if (bytes > LIMITS.geogebraBytes) {
    throw new InputError(`A GeoGebra file may hold ${LIMITS.geogebraBytes / 1e6} MB at most.`, 'too-large');
  }
}

function unpacked(file: Uint8Array): Uint8Array | undefined {
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (name === ENTRY) checkSize(originalSize);
    return name === ENTRY;
  };
  try {
    return unzipSync(file, { filter })[ENTRY];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This is no GeoGebra file: a .ggb is a zip archive, and this is not one.', 'unsupported');
  }
}

/** The entries of the construction in a .ggb file, in order. */
export function constructionIn(file: Uint8Array): XmlElement[] {
  checkSize(file.length);
  const xml = unpacked(file);
  if (!xml) throw new InputError(`This is no GeoGebra file: the archive holds no ${ENTRY}.`, 'unsupported');
  return childrenOf(childOf(readXml(decodeText(xml), `The ${ENTRY} in this file`), 'construction'));
}
