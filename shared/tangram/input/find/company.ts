// Which parts belong with which.
import { totalPerimeter } from '../../../plane/polygon.ts';
import { TAN_SET_AREA } from '../../exact/tan.ts';
import { faceOf } from './faces.ts';
import { gapBetweenParts } from './groups.ts';
import { isRectangle, type Part } from './parts.ts';

/** In the tans' units. Parts further apart than this need not be one figure. */
export const APART = 0.4;
/** The smallest tan is a sixteenth of the figure and 0.41 units thick; what is well under either is a letter or a line. */
export const LEAST_PART = { share: 0.025, thickness: 0.14 };
/** Figures on one sheet have areas within this ratio of the largest. */
export const COMPARABLE = 0.1;
/** Plain shapes of one area are figures side by side, and those of different areas are pieces. */
const SAME_AREA = 0.25;
/** A stray piece lies within this many units of its figure, or of another piece of its own size. */
const STRAY = { fromFigure: 1, fromPiece: 12 };

export const unitOf = (area: number): number => Math.sqrt(area / TAN_SET_AREA);
export const areaOf = (parts: readonly Part[]): number => parts.reduce((sum, { area }) => sum + area, 0);
export const isTanShaped = (part: Part): boolean => faceOf(part.corners) !== undefined;

/** So plain a shape is as likely a piece, a button or a bullet as a whole figure. */
export const isPlain = (parts: readonly Part[]): boolean =>
  parts.length <= 2 && parts.every((part) => isTanShaped(part) || isRectangle(part));

/** Cards side by side are no figure, though a figure's square may bear a mark. */
export const areCards = (parts: readonly Part[]): boolean =>
  areaOf(parts.filter(({ isMarked }) => isMarked)) > areaOf(parts) / 4;

const thicknessOf = ({ area, rings }: Part): number => (2 * area) / totalPerimeter(rings);

/** Those that could be pieces of the figure that all of them would make. */
export function mainParts(parts: readonly Part[]): Part[] {
  const area = areaOf(parts);
  return parts.filter(
    (part) => part.area > LEAST_PART.share * area && thicknessOf(part) > LEAST_PART.thickness * unitOf(area),
  );
}

/** Whether some parts are a whole figure, and not a piece or the rest of a larger one. */
export function standsAlone(members: readonly Part[], all: readonly Part[], leastSimple: number): boolean {
  const area = areaOf(members);
  const others = all.filter(
    (part) =>
      !members.includes(part) && !(part.isMarked && part.area > area) && part.area > 2 * LEAST_PART.share * area,
  );
  const gapTo = (other: Part): number =>
    Math.min(...members.map((part) => gapBetweenParts(part, other))) / unitOf(area);
  const isOtherSize = (other: Part): boolean => Math.abs(other.area / area - 1) > SAME_AREA;
  if (!isPlain(members)) {
    return !others.some((other) => isTanShaped(other) && other.area < area / 2 && gapTo(other) < STRAY.fromFigure);
  }
  const isLost = members.some(({ isCutOff }) => isCutOff) && members.length === 1;
  const isDwarfed = (other: Part): boolean =>
    !other.isCutOff && other.area > 3 * area && gapTo(other) < STRAY.fromPiece;
  const isFellowPiece = (other: Part): boolean =>
    isOtherSize(other) && isTanShaped(other) && gapTo(other) < STRAY.fromPiece;
  return (
    Math.sqrt(area) >= leastSimple &&
    !isLost &&
    !others.some((other) => isDwarfed(other) || isFellowPiece(other) || (gapTo(other) < APART && other.area > area / 2))
  );
}
