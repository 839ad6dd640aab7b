// A last look at the picture itself: pieces that are called a solution must not lie on bare paper.
import type { Raster } from '../../../picture/raster.ts';
import { add, between, type Point, scale } from '../../../plane/point.ts';
import { type Ring, sidesOf, totalArea } from '../../../plane/polygon.ts';
import { grown, hullOf, outwardOf, placesIn } from '../../../plane/rings.ts';
import { unitOf } from '../find/company.ts';
import { isRectangle, partsFrom } from '../find/parts.ts';
import { type Colour, colourAt, contrastBetween } from './regions.ts';

/** In the tans' units: how far out the paper is looked at, how wide a seam or a numeral may be, and the step inside. */
const REACH = { paper: 0.35, seam: 0.12, step: 0.1 };
/** The least difference of colour that tells a piece from paper, and that tells a drawn line. */
const CONTRAST = { flat: 4, grained: 12, line: 30 };
/** The smallest tan, less its rim, is 2% of the figure. */
const MOST_BARE = 0.01;
/** A figure that is this bare is drawn in lines. */
const DRAWN = 0.5;
const WHITE: Colour = [255, 255, 255, 255];
const LINE_WIDTHS = [0, 0.02, -0.02, 0.04, -0.04];

/** The colours that are common just outside some pieces. */
function papersRound(picture: Raster, hull: Ring, unit: number, alike: number): Colour[] {
  const colours = sidesOf(grown(hull, REACH.paper * unit))
    .flatMap(([from, to]) => [0.2, 0.4, 0.6, 0.8].map((share) => between(from, to, share)))
    .filter(([x, y]) => x > 0 && y > 0 && x < picture.width && y < picture.height)
    .map((place) => colourAt(picture, place));
  return colours.filter(
    (colour) => colours.filter((other) => contrastBetween(colour, other) < 2 * alike).length > colours.length / 4,
  );
}

/** Whether its sides are drawn as lines, as those of a white piece on white paper are. */
function isOutlined(picture: Raster, piece: Ring, unit: number): boolean {
  const drawn = sidesOf(piece).filter(([from, to]) => {
    const at = (out: number): Colour =>
      colourAt(picture, add(between(from, to, 0.4), scale(outwardOf(from, to), out * unit)));
    const beside = [at(-REACH.seam), at(REACH.seam)];
    const [least, most] = [Math.min, Math.max].map((pick) => beside[0].map((value, c) => pick(value, beside[1][c])));
    const overshoot = (colour: Colour): number =>
      Math.max(...colour.map((v, c) => Math.max(least[c] - v, v - most[c])));
    return LINE_WIDTHS.some((out) => overshoot(at(out)) > CONTRAST.line);
  });
  return drawn.length >= 2;
}

/** `areSeen` says that each piece was seen by itself, so that a rectangle of them is no empty frame. */
export function isBacked(picture: Raster, grain: number, pieces: readonly Ring[], areSeen: boolean): boolean {
  const [area, hull] = [totalArea(pieces), hullOf(pieces.flat())];
  const unit = unitOf(area);
  const alike = grain > 0 ? CONTRAST.grained : CONTRAST.flat;
  const round = papersRound(picture, hull, unit, alike);
  // A tight crop shows no paper. All that it could hide is a white page in a border.
  const papers = round.length > 0 || areSeen ? round : [WHITE];
  const near = [[0, 0] as const, [1, 0] as const, [-1, 0] as const, [0, 1] as const, [0, -1] as const];
  const isBare = (place: Point): boolean =>
    near.every((step) => {
      const colour = colourAt(picture, add(place, scale(step, REACH.seam * unit)));
      return papers.some((paper) => contrastBetween(colour, paper) < alike);
    });
  const step = REACH.step * unit;
  const bare = pieces.map((piece) => (placesIn(piece, step).filter(isBare).length * step * step) / area);
  const sum = (shares: readonly number[]): number => shares.reduce((total, share) => total + share, 0);
  if (sum(bare) > DRAWN || (areSeen && bare.every((share) => share > 0))) {
    const [part] = partsFrom([[hull]]);
    return areSeen || !part || !isRectangle(part) || area < 0.95 * part.area;
  }
  return sum(bare.filter((share, i) => share > 0 && !(areSeen && isOutlined(picture, pieces[i], unit)))) <= MOST_BARE;
}
