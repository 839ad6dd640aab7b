// The addresses and markup of embedding, which the embed script, the share dialog and oEmbed all write.

import { escapeXml } from '../xml/write.ts';
import type { PuzzleKind } from './game.ts';

export const EMBED_EVENTS = ['ready', 'move', 'solved', 'error'] as const;

/** What an embedded page posts to its host. */
export interface EmbedMessage {
  readonly figurate: (typeof EMBED_EVENTS)[number] | 'size';
  readonly detail: Readonly<Record<string, unknown>>;
}

export interface EmbedOptions {
  readonly kind: PuzzleKind;
  /** Today's by default. */
  readonly puzzle?: string;
  readonly theme?: string;
  readonly hints?: string;
}

export const FRAME_SIZE = { width: 720, height: 600 };

const given = (values: Readonly<Record<string, string | undefined>>): [string, string][] =>
  Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1]));

export const playUrl = (origin: string, kind: PuzzleKind, id: string): string =>
  `${origin}/${kind}?p=${encodeURIComponent(id)}`;

export function embedUrl(origin: string, { kind, puzzle, theme, hints }: EmbedOptions): string {
  const query = given({ p: puzzle, theme, hints }).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return `${origin}/embed/${kind}${query.length > 0 ? '?' : ''}${query.join('&')}`;
}

export function elementMarkup(origin: string, options: EmbedOptions): string {
  const attributes = given({ ...options }).map(([name, value]) => ` ${name}="${escapeXml(value)}"`);
  return `<script type="module" src="${escapeXml(origin)}/embed.js"></script>\n<figurate-puzzle${attributes.join('')}></figurate-puzzle>`;
}

export function frameMarkup(origin: string, options: EmbedOptions, { width, height } = FRAME_SIZE): string {
  const source = escapeXml(embedUrl(origin, options));
  return `<iframe src="${source}" title="A ${options.kind} puzzle" width="${width}" height="${height}" loading="lazy" style="border:0;max-width:100%"></iframe>`;
}
