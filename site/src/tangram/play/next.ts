import { playUrl } from '../../../../shared/play/embed.ts';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import type { Link } from '../../layouts/sections.ts';
import { hasWon } from '../../progress/results.ts';
import { galleryOrder } from './figures.ts';
import { keepOffer, keptOffer, newOffer, unsolvedIn } from './offer.ts';

const after = (ids: readonly string[], id: string): string[] => [
  ...ids.slice(ids.indexOf(id) + 1),
  ...ids.slice(0, Math.max(0, ids.indexOf(id))),
];

async function nextId(id: string): Promise<string | undefined> {
  const kept = keptOffer();
  const isInGallery = GALLERY.some((figure) => figure.id === id);
  const ids = isInGallery ? await galleryOrder() : (kept?.figures.map((figure) => figure.id) ?? []);
  const open = after(ids, id).find((other) => !hasWon({ kind: 'tangram', id: other }));
  if (open) return open;
  const offer = await newOffer(kept?.wishes ?? {});
  keepOffer(offer);
  return unsolvedIn(offer)[0];
}

/** The next unsolved figure of the gallery or of those on offer, or else a new one. */
export async function nextFigure(id: string): Promise<Link> {
  const next = await nextId(id);
  return { label: 'Next figure', href: next ? playUrl('', 'tangram', next) : '/tangram' };
}
