// The plain iterative deepening of chapter 3 of Macke's thesis. Marking a point is a move like any other.

import { seededRandom } from '../../numeric/random.ts';
import { add, between, distance, type Point, rotate } from '../../plane/point.ts';
import { intersections } from '../kernel/intersection.ts';
import { meets, missOf, remainingGoal } from '../kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../kernel/objects.ts';
import type { Step } from '../kernel/step.ts';
import { make } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import { DRAWING_TOOLS, type DrawingTool, TOOLS } from '../kernel/tools.ts';
import type { SearchStats } from './contract.ts';
import type { Inquiry } from './inquiry.ts';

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

function* movesIn(objects: readonly GeoObject[], tools: readonly Tool[], tolerance: Tolerance): Generator<Step<Tool>> {
  const random = seededRandom(objects.length);
  for (const tool of DRAWING_TOOLS)
    if (tools.includes(tool)) for (const args of argumentLists(tool, objects)) yield { tool, args };
  for (const [i, curve] of objects.entries()) {
    if (!isCurve(curve)) continue;
    for (const [j, other] of objects.slice(0, i).entries()) {
      if (isCurve(other))
        for (const at of intersections(other, curve, tolerance)) yield { tool: 'intersection', args: [j, i], at };
    }
    const at = placeOn(curve, 0.1 + 0.8 * random());
    if (objects.filter(isPoint).every((point) => distance(placeOf(point), at) > ROOM))
      yield { tool: 'point', args: [i], at };
  }
}

interface Branch {
  readonly step: Step<Tool>;
  readonly result: GeoObject;
}

export class BaselineSolver {
  /** It proves nothing about cost, since it counts points as moves. */
  readonly lowerBound = undefined;
  readonly #inquiry: Inquiry;
  readonly #onPass: () => void;
  readonly #tally: { positions: number; moves: number }[] = [];

  constructor(inquiry: Inquiry, onPass: () => void) {
    this.#onPass = onPass;
    this.#inquiry = inquiry;
  }

  get stats(): Pick<SearchStats, 'branching'> {
    const { given, tools } = this.#inquiry.problem;
    const branching = this.#tally.map(({ positions, moves }, depth) => ({
      depth,
      measured: moves / positions,
      estimated: estimatedBranching(tools, given.length + depth),
    }));
    return { branching };
  }

  get #isOver(): boolean {
    const { solution, budget } = this.#inquiry;
    return solution !== undefined || budget.nodes >= budget.limit;
  }

  run(): void {
    const { problem, tolerances } = this.#inquiry;
    for (let depth = 0; depth <= MAX_DEPTH && !this.#isOver; depth++) {
      for (const track of tolerances.keys())
        if (!this.#inquiry.isSwamped(track)) this.#visit(problem.given, [], depth, track);
      this.#onPass();
    }
  }

  #visit(objects: readonly GeoObject[], steps: readonly Step<Tool>[], movesLeft: number, track: number): void {
    const inquiry = this.#inquiry;
    const { goals } = inquiry.problem;
    const tolerance = inquiry.tolerances[track];
    if (this.#isOver) return;
    inquiry.budget.nodes += (objects.length * goals.flat().length) / 200;
    const open = goals.map((goal) => remainingGoal(objects, goal, tolerance));
    const goal = open.findIndex((parts) => parts.length === 0);
    if (goal >= 0) {
      inquiry.budget.nodes += steps.length;
      inquiry.keep(inquiry.rule({ steps, goal, track }));
    }
    // Goal constructability: a move finishes one part at most.
    if (goal >= 0 || open.every((parts) => parts.length > movesLeft)) return;
    const branches = this.#branches(objects, open.flat(), tolerance);
    this.#tally[steps.length] ??= { positions: 0, moves: 0 };
    this.#tally[steps.length].positions++;
    this.#tally[steps.length].moves += branches.length;
    for (const { step, result } of branches) this.#visit([...objects, result], [...steps, step], movesLeft - 1, track);
  }

  /** The moves that add something. Reward cutting: one that finishes a part of the goal is the only one. */
  #branches(objects: readonly GeoObject[], open: readonly GeoObject[], tolerance: Tolerance): Branch[] {
    const { budget, problem } = this.#inquiry;
    const branches: Branch[] = [];
    for (const step of movesIn(objects, problem.tools, tolerance)) {
      budget.nodes += 0.1 + (objects.length + open.length) / 200;
      if (budget.nodes >= budget.limit) break;
      const result = make(step, (index) => objects[index], tolerance);
      if (typeof result === 'string' || objects.some((object) => missOf(object, result) <= tolerance.coincide))
        continue;
      if (open.some((part) => meets(result, part, tolerance))) return [{ step, result }];
      if (branches.length < MAX_BRANCHES) branches.push({ step, result });
    }
    return branches;
  }
}
