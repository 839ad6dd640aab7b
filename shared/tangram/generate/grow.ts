// Köpp's two generators. Both add the tans in random order, each with a vertex on a vertex that is already there.
import { type Random, randomBelow, shuffled } from '../../numeric/random.ts';
import type { Exact } from '../exact/number.ts';
import { clearance, POSES, type Pose, poseOf, TAN_SET, type Tan } from '../exact/tan.ts';

export interface GrowthOptions {
  /** The greatest width and height. */
  readonly range: Exact;
  /** How much likelier a turn is for each edge that it lays along a placed one. Without it, turns are drawn once. */
  readonly edgeWeight?: number;
}

/** A vertex of the figure so far. Bit d of a mask stands for heading d, or for the 45° that follow it. */
interface Joint {
  readonly x: Exact;
  readonly y: Exact;
  filled: number;
  edges: number;
}

const MAX_ATTEMPTS = 40;

/** Each vertex of each pose as a joint, eight turns to a family. */
const CORNERS: readonly (readonly Joint[])[] = POSES.map(({ vertices, directions }) =>
  vertices.map(({ x, y }, i) => {
    const [leaving, back] = [directions[i], directions[(i + vertices.length - 1) % vertices.length] ^ 4];
    let filled = 0;
    for (let heading = leaving; heading !== back; heading = (heading + 1) & 7) filled |= 1 << heading;
    return { x, y, filled, edges: (1 << leaving) | (1 << back) };
  }),
);
/** The same corners' masks, at `4 * pose + vertex`, for the innermost loop. */
const [FILLED, EDGES] = (['filled', 'edges'] as const).map((mask) =>
  Uint8Array.from({ length: 4 * POSES.length }, (_, i) => CORNERS[i >> 2][i & 3]?.[mask] ?? 0),
);
const FAMILIES = TAN_SET.map((kind) => [false, true].map((flipped) => POSES.indexOf(poseOf(kind, 0, flipped))));

export function fitsAmong(tan: Tan, placed: readonly Tan[], range: Exact): boolean {
  const own = tan.pose.bounds;
  for (const other of placed) {
    const { bounds } = other.pose;
    const dx = tan.x - other.x;
    const dy = tan.y - other.y;
    // Each difference is negative where the range is passed, and one test of the sign serves all four.
    const room =
      (range - dx - own[1] + bounds[0]) |
      (range + dx + own[0] - bounds[1]) |
      (range - dy - own[3] + bounds[2]) |
      (range + dy + own[2] - bounds[3]);
    if (room < 0 || clearance(tan, other) < 0) return false;
  }
  return true;
}

/** 1 for any mask but 0, with no branch to mispredict. */
const isSome = (mask: number): number => (mask + 255) >> 8;
const weights = new Float64Array(8);

class Growth {
  readonly tans: Tan[] = [];
  readonly #joints: Joint[] = [];
  readonly #random: Random;
  readonly #range: Exact;
  /** Of a turn that lays no, one or two edges along placed ones. Without them, a turn is drawn once. */
  readonly #odds: readonly number[] | undefined;

  constructor(random: Random, { range, edgeWeight }: GrowthOptions) {
    this.#odds = edgeWeight === undefined ? undefined : [1, edgeWeight || 1, 2 * edgeWeight || 1];
    this.#random = random;
    this.#range = range;
  }

  /** Adds pose number `index` with one of its vertices on `joint`, if it fits. */
  tryPose(index: number, vertex: number, joint: Joint): boolean {
    const pose: Pose = POSES[index];
    const tan = { x: joint.x - pose.vertices[vertex].x, y: joint.y - pose.vertices[vertex].y, pose };
    if (!fitsAmong(tan, this.tans, this.#range)) return false;
    this.tans.push(tan);
    for (const { x, y, filled, edges } of CORNERS[index]) this.#addJoint(tan.x + x, tan.y + y, filled, edges);
    return true;
  }

  /** Tries the turns of a family, those that lay edge along edge first, until one fits. */
  tryTurns(family: number, vertex: number, joint: Joint, odds: readonly number[]): boolean {
    let total = 0;
    let open = 0;
    for (let turn = 0; turn < 8; turn++) {
      const corner = 4 * (family + turn) + vertex;
      const shared = EDGES[corner] & joint.edges;
      const matches = isSome(shared) + isSome(shared & (shared - 1));
      const isOpen = 1 - isSome(FILLED[corner] & joint.filled);
      weights[turn] = isOpen * odds[matches];
      total += weights[turn];
      open += isOpen;
    }
    for (; open > 0; open--) {
      let draw = this.#random() * total;
      let turn = 0;
      for (; turn < 7 && draw >= weights[turn]; turn++) draw -= weights[turn];
      if (weights[turn] > 0 && this.tryPose(family + turn, vertex, joint)) return true;
      total -= weights[turn];
      weights[turn] = 0;
    }
    return false;
  }

  attach(family: number): boolean {
    const odds = this.#odds;
    const random = this.#random;
    const fixed = family + randomBelow(random, 8);
    if (this.tans.length === 0) return this.tryPose(fixed, 0, { x: 0, y: 0, filled: 0, edges: 0 });
    const count = POSES[family].vertices.length;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const joint = this.#joints[randomBelow(random, this.#joints.length)];
      const first = randomBelow(random, count);
      for (let i = 0; i < count; i++) {
        const vertex = (first + i) % count;
        if (odds ? this.tryTurns(family, vertex, joint, odds) : this.tryPose(fixed, vertex, joint)) return true;
      }
    }
    return false;
  }

  #addJoint(x: Exact, y: Exact, filled: number, edges: number): void {
    for (const joint of this.#joints) {
      if (joint.x !== x || joint.y !== y) continue;
      joint.filled |= filled;
      joint.edges |= edges;
      return;
    }
    this.#joints.push({ x, y, filled, edges });
  }
}

/** A connected figure, or nothing if the range left no room for some tan. */
export function growFigure(random: Random, options: GrowthOptions): Tan[] | undefined {
  const growth = new Growth(random, options);
  const side = randomBelow(random, 2);
  for (const families of shuffled(random, FAMILIES)) if (!growth.attach(families[side])) return undefined;
  return growth.tans;
}
