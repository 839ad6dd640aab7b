// What an id may say after its figure, each after a dot: what the figure shows, and the aids that it is played with.
import { InputError } from '../input/errors.ts';
import { type Family, familyNamed } from './figurative/families.ts';

export interface Aids {
  /** The seams between the pieces are drawn in. */
  readonly lines?: boolean;
  /** The pieces start turned as they will lie. */
  readonly turned?: boolean;
  /** Only so many pieces are left to place. */
  readonly left?: number;
}

export interface Tagged {
  /** The id of the figure alone. */
  readonly figure: string;
  readonly family?: Family;
  readonly aids: Aids;
}

/** Words such as `lines turned left3`, with any separators. */
export function parseAids(text: string): Aids {
  const words =
    text
      .toLowerCase()
      .replace(/left\W*(?=\d)/g, 'left')
      .match(/[^\s.,;+]+/g) ?? [];
  return words.reduce<Aids>((aids, word) => {
    if (word === 'lines' || word === 'turned') return Object.assign(aids, { [word]: true });
    if (/^left[1-7]$/.test(word)) return Object.assign(aids, { left: Number(word.slice(-1)) % 7 || undefined });
    throw new InputError(`“${word.slice(0, 20)}” is no tangram aid. They are lines, turned, and left1 to left6.`);
  }, {});
}

export const aidWords = ({ lines, turned, left }: Aids): string[] =>
  [left ? `left${left}` : '', lines ? 'lines' : '', turned ? 'turned' : ''].filter(Boolean);

export function parseTags(id: string): Tagged {
  const [figure, ...tags] = id.trim().split('.');
  const family = familyNamed(tags[0]);
  return { figure, family, aids: parseAids(tags.slice(family ? 1 : 0).join(' ')) };
}

export const taggedId = ({ figure, family, aids }: Tagged): string =>
  [figure, family, ...aidWords(aids)].filter(Boolean).join('.');

/** The id by which a generated figure is played, which carries its name. */
export const namedId = ({ id, family }: { readonly id: string; readonly family?: Family }): string =>
  taggedId({ figure: id, family, aids: {} });

export const withAids = (id: string, aids: Aids): string => taggedId({ ...parseTags(id), aids });
