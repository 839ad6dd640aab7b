// Connected shapes that may belong to a figure, with frames left out and outlines filled in.
import { type Box, boxAround, dot, norm, subtract } from '../../../plane/point.ts';
import { encloses, type Ring, sidesOf, signedArea, totalArea, totalPerimeter } from '../../../plane/polygon.ts';
import { grown, hullOf } from '../../../plane/rings.ts';
import { coarse } from '../../rough/straighten.ts';
import { tanShapedIn } from './faces.ts';

export interface Part {
  /** Oriented, the outer one first. */
  readonly rings: readonly Ring[];
  readonly area: number;
  readonly box: Box;
  /** Its outer ring in few points: three or four for a plain triangle or quadrilateral. */
  readonly corners: Ring;
  /** The width of the line that it was drawn with, if it was only an outline. */
  readonly stroke: number;
  /** It runs off the edge of the picture. */
  readonly isCutOff?: boolean;
  /** It is a rectangle with something on it: a card, or a square piece that bears a mark. */
  readonly isMarked?: boolean;
}

/** A shape that covers less than this share of what it encloses is drawn in lines. */
const HOLLOW = 0.35;
/** The smallest tan is a sixteenth of the figure; a hole well under that is a speck or a numeral. */
const SMALLEST_HOLE = 0.003;
/** What a shape must hold, as a share of its own area, to be a frame round it. */
const FRAMED = 0.03;
const PLAIN_FILL = 0.92;
const RIGHT_ANGLE_COSINE = 0.08;

export const isRectangle = ({ corners }: Part): boolean =>
  corners.length === 4 &&
  corners.every((corner, i) => {
    const [before, after] = [3, 1].map((step) => subtract(corners[(i + step) % 4], corner));
    return Math.abs(dot(before, after)) < RIGHT_ANGLE_COSINE * norm(before) * norm(after);
  });

function partOf([outer, ...holes]: readonly Ring[]): Part | undefined {
  const [enclosed, covered] = [signedArea(outer), totalArea([outer, ...holes])];
  const stroke = covered < HOLLOW * enclosed ? (2 * covered) / totalPerimeter([outer, ...holes]) : 0;
  const [rough] = coarse([outer], Math.sqrt(enclosed) / 60, 60);
  if (!rough) return undefined;
  const rings =
    stroke > 0
      ? [grown(coarse([outer], stroke / 3 + Math.sqrt(enclosed) / 200, 200)[0] ?? rough, -stroke / 2)]
      : [outer, ...holes.filter((hole) => -signedArea(hole) > SMALLEST_HOLE * enclosed)];
  const plain = tanShapedIn(hullOf(rough));
  const corners = plain && enclosed > PLAIN_FILL * signedArea(plain) ? plain : rough;
  return totalArea(rings) > 0 ? { rings, area: totalArea(rings), box: boxAround(outer), corners, stroke } : undefined;
}

/** From patches that each list their outer ring and then their holes. */
export function partsFrom(patches: readonly (readonly Ring[])[]): Part[] {
  const parts = patches.flatMap((patch) => partOf(patch) ?? []);
  const isFrame = (part: Part): boolean => {
    if (part.stroke > 0 && isRectangle(part)) return true;
    const sides = sidesOf(part.corners);
    const isRoomy = part.stroke > 0 || part.rings.length > 1;
    const holds = (other: Part): boolean =>
      other !== part && other.area > FRAMED * part.area && other.corners.every((corner) => encloses(sides, corner));
    return isRoomy && parts.some(holds);
  };
  return parts.filter((part) => !isFrame(part));
}
