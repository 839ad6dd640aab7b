// The plain iterative deepening of chapter 3 of Macke's thesis. Marking a point is a move like any other.
import { InputError } from '../../input/errors.ts';
import { seededRandom } from '../../numeric/random.ts';
import { add, between, distance, type Point, rotate } from '../../plane/point.ts';
import { intersections, meets, remainingGoal } from '../geometry.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../objects.ts';
import { resultOf, type Step } from '../steps.ts';
import { DRAWING_TOOLS, type DrawingTool, TOOLS } from '../tools.ts';
import type { Budget } from './budget.ts';
import type { Branching } from './contract.ts';
import type { Found } from './guided.ts';
import { holds, type Scene } from './scene.ts';

const MAX_DEPTH = 24;
/** Bounds memory; no budget reaches the end of so many moves. */
const MAX_BRANCHES = 10_000;
/** The thesis's "reasonable" points keep away from others. */
const ROOM = 0.1;

/** Equations 3.1 to 3.3: the most moves that a tool can have among `g` objects. */
export function estimatedBranching(tools: readonly string[], g: number): number {
  const branches = (tool: string): number => {
    if (tool === 'point') return g;
    if (tool === 'angle-bisector' || tool === 'compass') return (g ** 3 + g ** 2) / 2;
    return ['circle', 'perpendicular', 'parallel'].includes(tool) ? g ** 2 : (g ** 2 + g) / 2;
  };
  return [...new Set(['point', 'intersection', ...tools])].reduce((sum, tool) => sum + branches(tool), 0);
}

/** Every order of arguments that can give another result. */
function* argumentLists(tool: DrawingTool, objects: readonly GeoObject[]): Generator<number[]> {
  const numbers = (test: (object: GeoObject) => boolean): number[] =>
    objects.flatMap((object, i) => (test(object) ? [i] : []));
  const points = numbers(isPoint);
  const { takes } = TOOLS[tool];
  for (const a of takes[0] === 'line' ? numbers(isStraight) : points) {
    for (const b of points) {
      if (takes[0] === 'point' && (tool === 'circle' ? a === b : a >= b)) continue;
      if (takes.length === 2) yield [a, b];
      else for (const c of points) if (c !== a && c !== b) yield tool === 'compass' ? [a, b, c] : [a, c, b];
    }
  }
}

function placeOn(curve: Curve, share: number): Point {
  return curve.type === 'circle'
    ? add(curve.center, rotate([curve.radius, 0], 2 * Math.PI * share))
    : between(curve.a, curve.b, share);
}

function* movesIn(objects: readonly GeoObject[], { tools, tolerance }: Scene): Generator<Step> {
  const random = seededRandom(objects.length);
  for (const tool of DRAWING_TOOLS)
    if (tools.includes(tool)) for (const args of argumentLists(tool, objects)) yield { tool, args };
  for (const [i, curve] of objects.entries()) {
    if (!isCurve(curve)) continue;
    for (const [j, other] of objects.slice(0, i).entries()) {
      if (isCurve(other))
        for (const at of intersections(other, curve, 4 * tolerance)) yield { tool: 'intersection', args: [j, i], at };
    }
    const at = placeOn(curve, 0.1 + 0.8 * random());
    if (objects.filter(isPoint).every((point) => distance(placeOf(point), at) > ROOM))
      yield { tool: 'point', args: [i], at };
  }
}

export class BaselineSolver {
  best: Found | undefined;
  readonly #scene: Scene;
  readonly #budget: Budget;
  readonly #tally: { positions: number; moves: number }[] = [];

  constructor(scene: Scene, budget: Budget) {
    this.#scene = scene;
    this.#budget = budget;
  }

  get branching(): Branching[] {
    const { given, tools } = this.#scene;
    return this.#tally.map(({ positions, moves }, depth) => ({
      depth,
      measured: moves / positions,
      estimated: estimatedBranching(tools, given.length + depth),
    }));
  }

  run(onPass: () => void): void {
    for (let depth = 0; depth <= MAX_DEPTH && !this.best && this.#budget.nodes < this.#budget.limit; depth++) {
      this.#visit(this.#scene.given, [], depth);
      onPass();
    }
  }

  #visit(objects: readonly GeoObject[], steps: readonly Step[], movesLeft: number): void {
    const { given, goals, tolerance } = this.#scene;
    const budget = this.#budget;
    if (this.best || budget.nodes >= budget.limit) return;
    budget.nodes += (objects.length * goals.flat().length) / 200;
    const open = goals.map((goal) => remainingGoal(objects, goal, 40 * tolerance));
    const goal = open.findIndex((parts) => parts.length === 0);
    if (goal >= 0 && holds(given, goals[goal], steps, tolerance)) this.best = { steps, goal };
    // Goal constructability: a move finishes one part at most.
    if (goal >= 0 || open.every((parts) => parts.length > movesLeft)) return;
    const moves = this.#newMoves(objects, open.flat());
    this.#tally[steps.length] ??= { positions: 0, moves: 0 };
    this.#tally[steps.length].positions++;
    this.#tally[steps.length].moves += moves.length;
    for (const { step, result } of moves) this.#visit([...objects, result], [...steps, step], movesLeft - 1);
  }

  /** The moves that add something. Reward cutting: one that finishes a part of the goal is the only one. */
  #newMoves(objects: readonly GeoObject[], open: readonly GeoObject[]): { step: Step; result: GeoObject }[] {
    const { tolerance } = this.#scene;
    const budget = this.#budget;
    const moves: { step: Step; result: GeoObject }[] = [];
    for (const step of movesIn(objects, this.#scene)) {
      budget.nodes += 0.1 + (objects.length + open.length) / 200;
      if (budget.nodes >= budget.limit) break;
      try {
        const result = resultOf(step, objects, 4 * tolerance);
        if (objects.some((object) => meets(object, result, 40 * tolerance))) continue;
        if (open.some((part) => meets(result, part, 40 * tolerance))) return [{ step, result }];
        if (moves.length < MAX_BRANCHES) moves.push({ step, result });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        budget.nodes += 1;
      }
    }
    return moves;
  }
}
