import type { Raster } from '../../../picture/raster.ts';
import { between } from '../../../plane/point.ts';
import { meanPoint, type Ring, sidesOf, signedArea } from '../../../plane/polygon.ts';
import { grown, hullOf } from '../../../plane/rings.ts';
import { tanShapedIn } from '../find/faces.ts';
import type { Exactly, Finder } from '../find/finder.ts';
import { isRectangle, type Part, partsFrom } from '../find/parts.ts';
import { isBacked } from './backing.ts';
import { facesIn, hullAround } from './faces.ts';
import { borderColourOf, inkOn, inkOverPattern, paperLike, type Window } from './ink.ts';
import { patchesIn, thickenedLines } from './patches.ts';
import {
  type Colour,
  changesIn,
  colourAt,
  contrastBetween,
  premultiplied,
  quantileOf,
  type Region,
  type Regions,
  regionsOf,
  smoothed,
  unshaded,
} from './regions.ts';

/** Pictures are read at no more than this many pixels on the longer side. */
export const READING_SIZE = 900;
/** How far a traced wall may be from the true one, in pixels: all of that where edges are not smoothed. */
const RESOLUTION = 0.5;
/** A region of this share of the picture may be a sheet or a table top with the figure on it. */
const LEAST_SHEET = 0.02;
const MOST_SHEETS = 4;
const MOST_CARDS = 30;
/** A card has something on it if this share of it stands out by this much. */
const CONTENT = { share: 0.002, contrast: 40 };
const SAMPLES = 64;
const SMALLEST_CARD = 400;
/** A card fills this much of its hull. The notches of a squarish figure are not something that lies on it. */
const UNNOTCHED = 0.985;
/** In pixels: the blur of an edge. */
const RIM = 3;
/** Above this typical change from pixel to pixel, a picture is smoothed first. */
const NOISY = 3;
/** Smooth pieces on a grained table need fainter edges to count, and grained pieces bolder ones. */
const OTHER_EDGES = [0.55, 2];
const BOLD_INKS = [0.5, 0.72];
/** As shares of the picture: half the widest break in a line. */
const THICKENINGS = [0.007, 0.014];

/** Whether a region, with what lies on it, is an upright rectangle: a page, a panel or a card. */
const fillsItsBox = (region: Region): boolean =>
  signedArea(hullAround(region)) > 0.93 * (region.right - region.left) * (region.bottom - region.top);

function isPiece(region: Region): boolean {
  const hull = hullAround(region);
  return region.area > 0.95 * signedArea(hull) && tanShapedIn(hull)?.length === 3;
}

class PictureReader {
  readonly #picture: Raster;
  readonly #finder: Finder;
  readonly #exactly: Exactly | undefined;
  readonly #changes: Uint8Array;
  readonly #regions: Regions;
  readonly #cards = new Set<Region | Colour>();
  readonly #sheetsRead = new Set<Region | Colour>();

  constructor(picture: Raster, finder: Finder, exactly?: Exactly) {
    const changes = changesIn(picture);
    const isNoisy = quantileOf(changes, 0.5) > NOISY;
    this.#picture = isNoisy ? smoothed(picture) : picture;
    this.#finder = finder;
    this.#exactly = exactly;
    this.#changes = isNoisy ? changesIn(this.#picture) : changes;
    this.#regions = regionsOf(this.#picture, this.#changes);
  }

  /** Goes from the cheapest and surest reading to the boldest, until one finds a figure. */
  read(): void {
    const [picture, finder, regions] = [this.#picture, this.#finder, this.#regions];
    const { width, height } = picture;
    const colour = borderColourOf(picture);
    const paper = paperLike(colour, regions, picture);
    const isPhotograph = quantileOf(this.#changes, 0.7) > 0;
    const sheets = regions.all
      .filter((region) => region !== paper && region.area > LEAST_SHEET * width * height && !isPiece(region))
      .slice(0, MOST_SHEETS);
    const seen = { resolution: RESOLUTION, backs: this.#backs(true) };
    finder.takeFaces(facesIn(picture, regions.all, colour), seen);
    for (const boldness of isPhotograph ? OTHER_EDGES : []) {
      if (!finder.hasSolved)
        finder.takeFaces(facesIn(picture, regionsOf(picture, this.#changes, boldness).all, colour), seen);
    }
    const whole = { left: 0, top: 0, right: width, bottom: height };
    if (!(isPhotograph && finder.hasSolved)) this.#readSheet(paper, whole, 0);
    for (const sheet of sheets) if (!finder.hasSolved) this.#readSheet(sheet, sheet, 0);
    if (isPhotograph && !finder.hasSolved) this.#readByColour(whole);
    for (const boldness of isPhotograph ? BOLD_INKS : []) {
      if (!finder.hasSolved) this.#readSheet(paper, whole, boldness);
      for (const sheet of sheets.slice(0, 1)) if (!finder.hasSolved) this.#readSheet(sheet, sheet, boldness);
    }
    if (!finder.hasSolved) this.#readOverPattern();
    if (!finder.hasSolved && !isPhotograph) this.#readBrokenLines(paper, whole);
  }

  #backs(areSeen: boolean): (pieces: readonly Ring[]) => boolean {
    return (pieces: readonly Ring[]): boolean => isBacked(this.#picture, this.#regions.grain, pieces, areSeen);
  }

  #take(parts: readonly Part[], leastSimple: number): void {
    this.#finder.takeParts(parts, {
      resolution: RESOLUTION,
      leastSimple,
      exactly: this.#exactly,
      backs: this.#backs(false),
    });
  }

  #readByColour(whole: Window): void {
    const even = unshaded(this.#picture);
    const ink = inkOn(even, borderColourOf(even), whole, 0, 0);
    if (ink) this.#take(partsFrom(patchesIn(ink, [0, 0])), Infinity);
  }

  /** On squared or chequered paper, whatever is no stronger than the pattern at the border is paper. */
  #readOverPattern(): void {
    const ink = inkOverPattern(this.#picture);
    if (ink) this.#take(partsFrom(patchesIn(ink, [0, 0])), Infinity);
  }

  /** Strokes that miss each other, and dashes, make an outline once they are thickened. */
  #readBrokenLines(paper: Region | Colour, whole: Window): void {
    const { width, height } = this.#picture;
    const ink = inkOn(this.#picture, paper, whole, this.#regions.grain, 0);
    for (const share of THICKENINGS) {
      const thick = ink && !this.#finder.hasSolved && thickenedLines(ink, share * Math.max(width, height));
      if (thick)
        this.#take(
          partsFrom(patchesIn(thick, [0, 0])).filter(({ stroke }) => stroke > 0),
          Infinity,
        );
    }
  }

  #readSheet(paper: Region | Colour, window: Window | Region, boldness: number): void {
    const bold = boldness > 0;
    if (!bold && this.#sheetsRead.has(paper)) return;
    const isFirst = !('runs' in window);
    this.#sheetsRead.add(paper);
    const ink = inkOn(this.#picture, paper, window, this.#regions.grain, boldness);
    if (!ink) return;
    const parts = partsFrom(patchesIn(ink, [window.left, window.top]));
    const cards = parts.map((part) => this.#cardOf(part));
    const inner = parts.map((part, i) => ({ ...part, isMarked: cards[i] !== undefined }));
    const sidesTouched = ({ box }: Part): number =>
      [
        box.left - window.left,
        box.top - window.top,
        window.right - box.left - box.width,
        window.bottom - box.top - box.height,
      ].filter((gap) => gap < 1).length;
    // What runs off a sheet is what lies round it. What runs off the picture may be a figure in a tight crop.
    const marked = inner.map((part) => ({ ...part, isCutOff: sidesTouched(part) > 0 && sidesTouched(part) < 4 }));
    const kept = isFirst ? marked : inner.filter((part) => sidesTouched(part) === 0);
    const isPage = isFirst || fillsItsBox(window);
    const leastSimple = isPage ? (isFirst ? 0.1 : 0.25) * Math.min(ink.width, ink.height) : Infinity;
    this.#take(kept, leastSimple);
    for (const card of cards) if (card && this.#cards.size < MOST_CARDS) this.#cards.add(card);
    for (const card of cards) if (card && this.#cards.has(card) && !bold) this.#readSheet(card, card, 0);
  }

  /** A rectangle is a card, and no figure, if one region runs all round it and something else lies on that. */
  #cardOf(part: Part): Region | undefined {
    if (!isRectangle(part) || part.area < SMALLEST_CARD) return undefined;
    if (signedArea(part.rings[0]) < UNNOTCHED * signedArea(hullOf(part.rings[0]))) return undefined;
    const { all, labels } = this.#regions;
    const { width } = this.#picture;
    const centre = meanPoint(part.corners);
    const rim = sidesOf(part.corners)
      .flatMap(([from, to]) => Array.from({ length: 10 }, (_, i) => between(between(from, to, i / 10), centre, 0.08)))
      .map(([x, y]) => labels[Math.floor(y) * width + Math.floor(x)]);
    const region = all.find(({ label }) => rim.filter((other) => other === label).length >= 0.8 * rim.length);
    if (!region) return undefined;
    const [a, b, c, d] = grown(part.corners, -Math.max(RIM, 0.02 * Math.sqrt(part.area)));
    let marks = 0;
    for (let i = 0; i < SAMPLES * SAMPLES; i++) {
      const [across, down] = [i % SAMPLES, Math.floor(i / SAMPLES)].map((step) => (step + 0.5) / SAMPLES);
      const place = between(between(a, b, across), between(d, c, across), down);
      const isOther = labels[Math.floor(place[1]) * width + Math.floor(place[0])] !== region.label;
      if (isOther && contrastBetween(colourAt(this.#picture, place), region.colour) > CONTENT.contrast) marks++;
    }
    return marks > CONTENT.share * SAMPLES * SAMPLES ? region : undefined;
  }
}

/** Hands what a picture shows to a finder, in the picture's pixels. */
export function readPicture(picture: Raster, finder: Finder, exactly?: Exactly): void {
  new PictureReader(premultiplied(picture), finder, exactly).read();
}
