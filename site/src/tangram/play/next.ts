import { playUrl } from '../../../../shared/play/embed.ts';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import { parseTags, withAids } from '../../../../shared/tangram/tags.ts';
import type { Link } from '../../layouts/sections.ts';
import { hasWon } from '../../progress/results.ts';
import { galleryOrder } from './figures.ts';
import { idsIn, keepOffer, keptOffer, newOffer } from './offer.ts';

async function nextId(id: string): Promise<string | undefined> {
  const { figure, aids } = parseTags(id);
  const nextAmong = (ids: readonly string[]): string | undefined => {
    const place = ids.findIndex((other) => parseTags(other).figure === figure);
    return [...ids.slice(place + 1), ...ids.slice(0, Math.max(0, place))]
      .map((other) => withAids(other, aids))
      .find((other) => !hasWon({ kind: 'tangram', id: other }));
  };
  const kept = keptOffer();
  const open = nextAmong(GALLERY.some((other) => other.id === figure) ? await galleryOrder() : idsIn(kept));
  if (open) return open;
  const offer = await newOffer(kept?.wishes ?? {});
  keepOffer(offer);
  return nextAmong(idsIn(offer));
}

/** The next unsolved figure of the gallery or of those on offer, or else a new one, with the same aids. */
export async function nextFigure(id: string): Promise<Link> {
  const next = await nextId(id);
  return { label: 'Next figure', href: next ? playUrl('', 'tangram', next) : '/tangram' };
}
