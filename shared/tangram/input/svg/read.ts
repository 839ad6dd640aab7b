// An SVG is read three ways, the most precise first: all of it as one outline, its polygons as pieces, and as a picture.
// The text is only parsed: nothing is run, shown or fetched.
import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import { add, boxAround, type Point, scale, subtract } from '../../../plane/point.ts';
import { positivelyOriented, type Ring, sharedArea, signedArea, totalArea } from '../../../plane/polygon.ts';
import { grown, hullOf } from '../../../plane/rings.ts';
import { nameOf, readXml } from '../../../xml/read.ts';
import type { TangramOptions } from '../../solver/contract.ts';
import { solveExactly } from '../../solver/exact-stage.ts';
import { solveTangram } from '../../solver/solve.ts';
import { APART, mainParts, unitOf } from '../find/company.ts';
import { type Face, faceOf, tanShapedIn } from '../find/faces.ts';
import { type FigureAnswer, inReadingOrder, movedFigure } from '../find/figure.ts';
import { Finder } from '../find/finder.ts';
import { groupOf } from '../find/groups.ts';
import { isRectangle, partsFrom } from '../find/parts.ts';
import { READING_SIZE, readPicture } from '../picture/read.ts';
import { paintedShapes } from './paint.ts';
import { descendantsOf, type Shape, shapesOf, sizeOf } from './shapes.ts';
import { unionOf } from './union.ts';

const [WHITE, BLACK] = ['#ffffff', '#000000'];
const MARGIN = 8;
/** Coordinates in an SVG are often written to a tenth of a pixel or so. */
const RESOLUTION = 0.1;
const PLAIN_FILL = 0.9;
const MOUNT_MARGIN = 0.3;
const PLAIN_CORNERS = 6;
/** A shape below this share of a figure is an eye or a letter, and one above it has to be accounted for. */
const ORNAMENT = 0.03;

const areaOf = ({ rings }: Shape): number => Math.max(0, ...rings.map((ring) => Math.abs(signedArea(ring))));
const shareInside = (ring: Ring, hull: Ring): number => sharedArea([ring], hull) / signedArea(ring);

/** A rectangle at the back that fills the picture or lies behind everything else. */
function isBackground([first, ...others]: readonly Shape[], [width, height]: Point): boolean {
  if (others.length === 0 || first.rings.length !== 1) return false;
  const box = boxAround(first.rings[0]);
  if (areaOf(first) < 0.999 * box.width * box.height) return false;
  const rest = boxAround([...first.rings[0], ...others.flatMap(({ rings }) => rings.flat())]);
  return areaOf(first) >= 0.98 * width * height || rest.width * rest.height <= 1.001 * areaOf(first);
}

/** Whether one shape is all of an outline, and so a frame or a card for the others. A lone empty rectangle is a frame too. */
function isOnlyFrame(outline: readonly Ring[], shapes: readonly Shape[]): boolean {
  const whole = shapes.find((shape) => areaOf(shape) > 0.999 * totalArea(outline));
  const [part] = partsFrom([outline]);
  if (!whole || !part || outline.length > 1 || !isRectangle(part)) return false;
  return !whole.fill || shapes.some((other) => other.fill !== whole.fill);
}

class SvgReader {
  readonly #options: TangramOptions;
  readonly #shapes: readonly Shape[];
  readonly #paper: string;
  /** The shapes that make the figures: the filled ones if there are any, without the background. */
  readonly #front: readonly Shape[];

  constructor(shapes: readonly Shape[], hasBackground: boolean, options: TangramOptions) {
    this.#options = options;
    this.#shapes = shapes;
    this.#paper = (hasBackground && shapes[0].fill) || WHITE;
    const closed = shapes.slice(Number(hasBackground)).filter(({ rings }) => rings.length > 0);
    this.#front = closed.some(({ fill }) => fill) ? closed.filter(({ fill }) => fill) : closed;
  }

  /** A shape in the paper's colour is a hole; failing that, a piece that shows by its stroke. */
  #outlinesOf(shapes: readonly Shape[]): Ring[][] {
    const isPaper = ({ fill }: Shape): boolean => fill === this.#paper;
    return [unionOf(shapes, isPaper), ...(shapes.some(isPaper) ? [unionOf(shapes)] : [])].filter(
      (outline) => outline.length > 0 && !isOnlyFrame(outline, shapes),
    );
  }

  #solved(outlines: readonly (readonly Ring[])[], solve = solveExactly): FigureAnswer[] {
    return outlines.flatMap((outline) => {
      try {
        return [{ ...solve({ ...this.#options, outline }), outline }];
      } catch (error) {
        if (error instanceof InputError && !this.#options.pieces) return [];
        throw error;
      }
    });
  }

  /** The answer for all of the drawing as one outline, if that is solved, or if it is plainly one figure. */
  whole(): FigureAnswer | undefined {
    const outlines = this.#outlinesOf(this.#front);
    const exact = this.#solved(outlines).find(({ status }) => status === 'solved');
    if (exact || this.#front.length !== 1 || outlines.length === 0) return exact;
    const parts = partsFrom(outlines[0].filter((ring) => signedArea(ring) > 0).map((ring) => [ring]));
    const area = totalArea(outlines[0]);
    const isSolid = area > 0.5 * parts.reduce((sum, part) => sum + part.area, 0);
    const isOne =
      isSolid && parts.length === mainParts(parts).length && (groupOf(parts)?.widestGap ?? 0) < APART * unitOf(area);
    return isOne ? this.#solved(outlines.slice(0, 1), solveTangram)[0] : undefined;
  }

  /** The figures among the shapes, which are given in the pixels of a picture of this size. */
  figures(width: number, height: number): FigureAnswer[] {
    const finder = new Finder(this.#options);
    const firstSolved = (outlines: readonly (readonly Ring[])[]): FigureAnswer | undefined =>
      this.#solved(outlines.filter((outline) => outline.length > 0)).find(({ status }) => status === 'solved');
    finder.takeFaces(this.#faces(), {
      resolution: RESOLUTION,
      exactly: (rings) => firstSolved([unionOf([{ rings, evenOdd: false }])]),
    });
    const least = ORNAMENT * Math.min(...finder.figures.map(({ outline }) => totalArea(outline)));
    const isLeft = (shape: Shape): boolean =>
      areaOf(shape) > least && !finder.explains(shape.rings.slice(0, 1).map(positivelyOriented));
    if (finder.hasSolved && !this.#front.some(isLeft)) return finder.figures;
    const isAllPaper = this.#shapes.every(({ fill, stroke }) =>
      [fill, stroke?.colour].every((each) => !each || each === this.#paper),
    );
    readPicture(paintedShapes(this.#shapes, width, height, isAllPaper ? BLACK : this.#paper), finder, (traced) => {
      const hull = grown(hullOf(traced.flat()), 0.2 * unitOf(totalArea(traced)));
      const own = this.#front.filter(
        (shape) =>
          areaOf(shape) > ORNAMENT * totalArea(traced) && shape.rings.every((ring) => shareInside(ring, hull) > 0.99),
      );
      return firstSolved(
        this.#outlinesOf(own).filter((outline) => Math.abs(totalArea(outline) / totalArea(traced) - 1) < 0.1),
      );
    });
    const loners = finder.hasSolved ? [] : this.#loners().flatMap((shape) => firstSolved([unionOf([shape])]) ?? []);
    return loners.length > 0 ? inReadingOrder(loners) : finder.figures;
  }

  /** Shapes that could be a whole figure in a scene: they are not plain, and no other has their colour. */
  #loners(): Shape[] {
    const isAlone = (shape: Shape): boolean =>
      !this.#front.some((other) => other !== shape && other.fill === shape.fill);
    return this.#front
      .filter((shape) => shape.rings.flat().length > PLAIN_CORNERS && isAlone(shape))
      .slice(0, LIMITS.figuresPerFile);
  }

  /** Every ring with a tan's shape, be it a piece, or a hole in strokes that were saved as a path. */
  #faces(): Face[] {
    const faces = this.#shapes.flatMap(({ rings, fill }) =>
      rings.map(positivelyOriented).flatMap((ring) => {
        const plain = tanShapedIn(hullOf(ring));
        const isPlain = plain && signedArea(ring) > PLAIN_FILL * signedArea(plain);
        return (isPlain && faceOf(plain, !fill || fill === this.#paper)) || [];
      }),
    );
    // A piece may be there twice: as its fill and its stroke, or as both rims of a stroke.
    const isTwinOf = (face: Face, other: Face): boolean =>
      other.area < 1.5 * face.area && face.area < 1.5 * other.area && shareInside(face.ring, other.ring) > 0.75;
    const sorted = faces.sort((a, b) => Number(a.isPaper) - Number(b.isPaper) || a.area - b.area);
    const kept: Face[] = [];
    for (const face of sorted) if (!kept.some((other) => isTwinOf(other, face))) kept.push(face);
    return kept;
  }
}

export function figuresInSvg(text: string, options: TangramOptions): FigureAnswer[] {
  const root = readXml(text, 'The SVG');
  if (!root || nameOf(root) !== 'svg') throw new InputError('This is XML or HTML, but no SVG drawing.', 'unsupported');
  const shapes = shapesOf(root);
  const figures = shapes.length > 0 ? figuresAmong(shapes, sizeOf(root), options) : [];
  const [width, height] = sizeOf(root);
  // Behind a picture, a shape that fills the page is only its mount.
  const isFigure = ({ status, outline }: FigureAnswer): boolean =>
    status === 'solved' && (shapes.length > 2 || Math.abs(totalArea(outline) / (width * height) - 1) > MOUNT_MARGIN);
  if (descendantsOf(root).some((element) => nameOf(element) === 'image') && !figures.some(isFigure))
    throw new InputError('No silhouette was found in the SVG, but it holds a picture. Send that picture by itself.');
  if (shapes.length === 0)
    throw new InputError('No silhouette was found in the SVG: it shows no polygon, polyline, rectangle or path.');
  return figures;
}

function figuresAmong(shapes: readonly Shape[], size: Point, options: TangramOptions): FigureAnswer[] {
  const hasBackground = isBackground(shapes, size);
  const whole = new SvgReader(shapes, hasBackground, options).whole();
  if (whole?.status === 'solved') return [whole];

  const box = boxAround(shapes.flatMap(({ paths }) => paths.flat()));
  const zoom = (READING_SIZE - 2 * MARGIN) / Math.max(box.width, box.height);
  if (!Number.isFinite(zoom)) return [];
  const inPixels = (point: Point): Point => add(scale(subtract(point, [box.left, box.top]), zoom), [MARGIN, MARGIN]);
  const inUnits = (point: Point): Point => add(scale(subtract(point, [MARGIN, MARGIN]), 1 / zoom), [box.left, box.top]);
  const placed = shapes.map(({ rings, paths, stroke, ...rest }) => ({
    ...rest,
    rings: rings.map((ring) => ring.map(inPixels)),
    paths: paths.map((path) => path.map(inPixels)),
    stroke: stroke && { ...stroke, width: zoom * stroke.width },
  }));
  const [width, height] = [box.width, box.height].map((size) => Math.ceil(zoom * size) + 2 * MARGIN);
  const figures = new SvgReader(placed, hasBackground, options)
    .figures(width, height)
    .map((figure) => movedFigure(figure, inUnits));
  // One shape may still be a figure and its ground line, or several figures.
  return whole && !figures.some(({ status }) => status === 'solved') ? [whole] : figures;
}
