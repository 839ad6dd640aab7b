// Builds figures that mirror in the y axis, from blocks that lie on the axis and pairs of blocks with one silhouette.
import { pick, type Random, randomBelow, shuffled } from '../../numeric/random.ts';
import { type Exact, exact } from '../exact/number.ts';
import { type ExactPoint, minus, samePoint } from '../exact/point.ts';
import {
  mirroredTan,
  movedTan,
  poseOf,
  type Tan,
  type TanKind,
  tanAt,
  tanWithVertices,
  turnedTan,
  verticesOf,
} from '../exact/tan.ts';
import { fitsAmong } from './grow.ts';

/** Tans, their vertices, and for a pair the other tans, which fill the same shape. */
interface Block {
  readonly tans: readonly Tan[];
  readonly vertices: readonly ExactPoint[];
  readonly twin?: readonly Tan[];
}

/** A block in every orientation that it may take. */
type Part = readonly Block[];

const MAX_ATTEMPTS = 60;
/** The chance of keeping a block that touches the figure at one vertex only. */
const HANGING_CHANCE = 0.08;

function tan(kind: TanKind, ...xy: number[]): Tan {
  const found = tanWithVertices(
    kind,
    xy.flatMap((x, i) => (i % 2 === 0 ? [{ x: exact(x), y: exact(xy[i + 1]) }] : [])),
  );
  if (!found) throw new Error(`${xy} is no ${kind} tan`);
  return found;
}

const acrossAxis = (one: Tan): Tan => turnedTan(mirroredTan(one), 4);

function oriented(tans: readonly Tan[], twin: readonly Tan[] | undefined, move: (one: Tan) => Tan): Block {
  return { tans: tans.map(move), vertices: tans.map(move).flatMap(verticesOf), twin: twin?.map(move) };
}

const onAxis = (...tans: Tan[]): Part => [0, 4].map((turn) => oriented(tans, undefined, (one) => turnedTan(one, turn)));
const upright = (kind: TanKind): Part => onAxis(tanAt(poseOf(kind, 1), { x: 0, y: 0 }));

function pair(tans: readonly Tan[], twin: readonly Tan[]): Part {
  return Array.from({ length: 16 }, (_, i) =>
    oriented(tans, twin, (one) => turnedTan(i < 8 ? one : mirroredTan(one), i)),
  );
}

const large = tan('large', 0, 0, 4, 0, 2, 2);
const slant = tan('parallelogram', 0, 0, 2, 0, 3, 1, 1, 1);
const [foot, cap, toe] = [
  tan('small', 0, 0, 2, 0, 1, 1),
  tan('small', 1, 1, 3, 1, 2, 2),
  tan('small', 2, 0, 4, 0, 3, 1),
];
const [LARGE, MEDIUM, SMALL, SQUARE] = (['large', 'medium', 'small', 'square'] as const).map(upright);
const LARGE_PAIR = pair([large], [large]);
const SLANT_PAIR = pair([slant], [foot, tan('small', 2, 0, 3, 1, 1, 1)]);
const TRAPEZOID = onAxis(...[slant, toe].map((one) => movedTan(one, { x: exact(-2), y: 0 })));

/** The ways to share out the seven tans. The parallelogram has no mirror line, so it always needs small triangles. */
const RECIPES: readonly (readonly Part[])[] = [
  [SQUARE, MEDIUM, SLANT_PAIR, LARGE_PAIR],
  [SQUARE, MEDIUM, SLANT_PAIR, LARGE, LARGE],
  [SQUARE, MEDIUM, SMALL, TRAPEZOID, LARGE_PAIR],
  [SQUARE, LARGE_PAIR, pair([slant, cap], [tan('medium', 0, 0, 2, 0, 2, 2), tan('small', 2, 0, 3, 1, 2, 2)])],
  [MEDIUM, LARGE_PAIR, pair([slant, cap], [foot, tan('square', 1, 1, 2, 0, 3, 1, 2, 2)])],
  [SQUARE, MEDIUM, LARGE, pair([large], [slant, cap, toe])],
];

function attach(random: Random, part: Part, placed: readonly Tan[], range: Exact): Tan[] | undefined {
  const joints = placed.flatMap(verticesOf).filter(({ x }) => x >= 0);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { tans, vertices, twin } = pick(random, part);
    const vertex = pick(random, vertices);
    const open = twin ? joints : joints.filter(({ x }) => x === vertex.x);
    if (open.length === 0) continue;
    const joint = pick(random, open);
    const shift = minus(joint, vertex);
    if (!tans.every((one) => fitsAmong(movedTan(one, shift), placed, range))) continue;
    const meetsTwice = vertices.some(
      (other) =>
        !samePoint(other, vertex) &&
        joints.some(({ x, y }) => x === Math.abs(other.x + shift.x) && y === other.y + shift.y),
    );
    if (!meetsTwice && random() > HANGING_CHANCE) continue;
    const grown = [...placed, ...tans.map((one) => movedTan(one, shift))];
    const mirrored = twin?.map((one) => acrossAxis(movedTan(one, shift))) ?? [];
    if (mirrored.every((one) => fitsAmong(one, grown, range))) return [...grown, ...mirrored];
  }
  return undefined;
}

export function symmetricFigure(random: Random, range: Exact): Tan[] | undefined {
  const parts = shuffled(random, pick(random, RECIPES));
  const [first] = parts.splice(
    parts.findIndex(([block]) => !block.twin),
    1,
  );
  let placed: Tan[] | undefined = [...first[randomBelow(random, 2)].tans];
  for (const part of parts) placed &&= attach(random, part, placed, range);
  return placed;
}
