// The addresses and markup of embedding, which the embed script, the share dialog and oEmbed all write.

import { escapeXml } from '../xml/write.ts';
import { PUZZLE_KINDS, type PuzzleKind } from './game.ts';

/** What has a link and can be embedded: one puzzle, or a set of them. */
export const LINK_KINDS = [...PUZZLE_KINDS, 'set'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];
export const isLinkKind = (kind: unknown): kind is LinkKind => LINK_KINDS.includes(kind as LinkKind);

export const EMBED_EVENTS = ['ready', 'move', 'solved', 'error'] as const;

/** What an embedded page posts to its host. */
export interface EmbedMessage {
  readonly figurate: (typeof EMBED_EVENTS)[number];
  readonly detail: Readonly<Record<string, unknown>>;
}

export interface EmbedOptions {
  readonly kind: LinkKind;
  /** Today's by default. */
  readonly puzzle?: string;
  /** Without `puzzle`, the daily of this date. */
  readonly date?: string;
  /** For a tangram, words such as `lines turned left3`. */
  readonly aids?: string;
  readonly theme?: string;
  readonly hints?: string;
}

export const FRAME_SIZE = { width: 720, height: 600 };

const given = (values: Readonly<Record<string, string | undefined>>): [string, string][] =>
  Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1]));

export const playUrl = (origin: string, kind: LinkKind, id: string): string =>
  `${origin}/${kind}?p=${encodeURIComponent(id)}`;

export const dailyAddress = (kind: PuzzleKind, date: string): string => `/${kind}/daily?date=${date}`;

export const frameTitle = (kind: string): string => (kind === 'set' ? 'A set of puzzles' : `A ${kind} puzzle`);

export function embedUrl(origin: string, { kind, puzzle, date, aids, theme, hints }: EmbedOptions): string {
  const query = given({ p: puzzle, date, aids, theme, hints }).map(
    ([name, value]) => `${name}=${encodeURIComponent(value)}`,
  );
  return `${origin}/embed/${kind}${query.length > 0 ? '?' : ''}${query.join('&')}`;
}

export function elementMarkup(origin: string, options: EmbedOptions): string {
  const attributes = given({ ...options }).map(([name, value]) => ` ${name}="${escapeXml(value)}"`);
  return `<script type="module" src="${escapeXml(origin)}/embed.js"></script>\n<figurate-puzzle${attributes.join('')}></figurate-puzzle>`;
}

export function frameMarkup(origin: string, options: EmbedOptions, { width, height } = FRAME_SIZE): string {
  const source = escapeXml(embedUrl(origin, options));
  return `<iframe src="${source}" title="${frameTitle(options.kind)}" width="${width}" height="${height}" loading="lazy" style="border:0;max-width:100%"></iframe>`;
}
