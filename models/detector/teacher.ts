// Labels moves with the solver, which knows the exact objects that the detector only sees a picture of.
import { PICTURE_SIZE } from '../../shared/construction/detector/render.ts';
import { type Curve, type GeoObject, isCurve, transformed } from '../../shared/construction/objects.ts';
import { Shape } from '../../shared/construction/shape.ts';
import { Aim } from '../../shared/construction/solver/aim.ts';
import { stepsOf } from '../../shared/construction/solver/extract.ts';
import { Prices } from '../../shared/construction/solver/prices.ts';
import { Search } from '../../shared/construction/solver/search.ts';
import type { Sketch } from '../../shared/construction/solver/sketch.ts';
import { Visits } from '../../shared/construction/solver/visits.ts';
import { costOf, replay } from '../../shared/construction/steps.ts';
import { DRAWING_TOOLS, type Tool } from '../../shared/construction/tools.ts';
import { add, type Point, rotate, scale, subtract } from '../../shared/plane/point.ts';

const HALF = PICTURE_SIZE / 2;
const TILT = 0.4321;
const TOLERANCE = 1e-9;
const MAX_PLANS = 24;
const NODES = { toFind: 5_000, toImprove: 250 };

const visits = new Visits();
const intoDisc = (object: GeoObject): GeoObject =>
  transformed(object, (point) => rotate(scale(subtract(point, [HALF, HALF]), 1 / HALF), TILT));
const intoPixels = (point: Point): Point => add([HALF, HALF], scale(rotate(point, -TILT), HALF));

/**
 * The curves of the shortest constructions found that stay inside the picture and put down no point of their own.
 * `hints` are curves of a construction known to work, which spare the search most of its effort.
 */
export function shortPlans(
  state: readonly GeoObject[],
  goal: readonly GeoObject[],
  tools: readonly Tool[],
  hints: readonly Curve[],
): Curve[][] {
  const given = state.map(intoDisc);
  const budget = { nodes: 0, limit: NODES.toFind };
  let plans: Curve[][] = [];
  const onFound = (sketch: Sketch, aim: Aim): void => {
    const steps = stepsOf(sketch, aim, given);
    const { L } = costOf(steps);
    if (L + 1 < search.bound) {
      plans = [];
      search.bound = L + 1;
      budget.limit = budget.nodes + NODES.toImprove;
    }
    budget.nodes += 3;
    if (plans.length === MAX_PLANS) return;
    const made = replay(given, steps, 4 * TOLERANCE).slice(given.length);
    plans.push(made.map((object) => transformed(object, intoPixels)).filter(isCurve));
  };
  const search = new Search({
    given,
    tolerance: TOLERANCE,
    prices: new Prices(DRAWING_TOOLS.map((tool) => (tools.includes(tool) ? 1 : Infinity))),
    budget,
    visits,
    onFound,
    maxFreePoints: 0,
    admits: (x, y) => intoPixels([x, y]).every((value) => value > 1 && value < PICTURE_SIZE - 1),
  });
  search.brancher.guides = { curves: hints.slice(0, 12).map(intoDisc).filter(isCurve).map(Shape.of), points: [] };
  const aim = new Aim(goal.map(intoDisc), given, 8 * TOLERANCE);
  for (let effort = 100; effort < 1e7 && budget.nodes < budget.limit; effort *= 4) search.pass(aim, effort);
  return plans;
}
