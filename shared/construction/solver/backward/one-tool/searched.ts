// What takes thirty moves of one tool often takes four of them all. So the forward search plans too, with every tool
// that can be spelled out, and finds what no subgoal leads to.
import { add, between, distance, type Point, rotate, scale, subtract } from '../../../../plane/point.ts';
import { survivesNudging } from '../../../judge/nudge.ts';
import { directionOf, nearestTo } from '../../../kernel/measure.ts';
import { type GeoObject, isCurve, isStraight, pointAt } from '../../../kernel/objects.ts';
import type { Step } from '../../../kernel/step.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { DRAWING_TOOLS, type DrawingTool, isDrawingTool, type Tool } from '../../../kernel/tools.ts';
import { Aim } from '../../aim.ts';
import type { Budget } from '../../budget.ts';
import { stepsOf } from '../../extract.ts';
import { Prices } from '../../prices.ts';
import { Search } from '../../search.ts';
import { Visits } from '../../visits.ts';
import { atHand, crossings, drawn, type Made, type Maybe, placeIn } from '../made.ts';

export type OneTool = 'line' | 'circle';

const EFFORT = { first: 100, growth: 2.5, last: 1e12 };
/** In nodes. A pass cannot be paused. */
const LONGEST_PASS = 25_000;

const anywhere = (place: Point, ...on: readonly Made[]): Made => ({
  object: pointAt(place),
  tool: 'point',
  inputs: on,
  moves: 0,
});

const crossingAt = (one: Maybe, other: Maybe, place: Point): Maybe =>
  crossings(one, other).sort((p, q) => distance(placeIn(p), place) - distance(placeIn(q), place))[0];

/** A point cannot be put on a curve that is never drawn, so a free curve of the other kind is laid through its place. */
function freePoint(place: Point, on: Maybe, tool: OneTool): Maybe {
  if (!on) return anywhere(place);
  const { object } = on;
  if (!on.tool || !isCurve(object) || isStraight(object) === (tool === 'line')) return anywhere(place, on);
  const arm = isStraight(object) ? scale(directionOf(object), 0.57) : subtract(object.center, place);
  const aside = add(place, rotate(arm, 0.61));
  const other = tool === 'line' ? between(aside, place, 1.73) : add(aside, rotate(arm, 2.3));
  return crossingAt(drawn(tool, anywhere(aside), anywhere(other)), on, place);
}

function madeBy(given: readonly GeoObject[], steps: readonly Step<Tool>[], only: OneTool): Maybe[] {
  const all: Maybe[] = given.map(atHand);
  for (const { tool, args, at } of steps) {
    const inputs = args.map((arg) => all[arg]);
    if (isDrawingTool(tool)) all.push(drawn(tool, ...inputs));
    else all.push(at && (tool === 'point' ? freePoint(at, inputs[0], only) : crossingAt(inputs[0], inputs[1], at)));
  }
  return all;
}

/** The plans that each pass finds. */
export function* searchedPlans(
  given: readonly GeoObject[],
  goal: readonly GeoObject[],
  tools: readonly DrawingTool[],
  only: OneTool,
  budget: Budget,
): Generator<Made[][]> {
  const own = { nodes: 0, limit: 0 };
  let plans: Made[][] = [];
  const search: Search = new Search({
    given,
    tolerance: PLANNING,
    prices: new Prices(DRAWING_TOOLS.map((tool) => (tools.includes(tool) ? 1 : Infinity))),
    budget: own,
    visits: new Visits(),
    onFound: (workspace, aim): void => {
      const steps = stepsOf(workspace, aim, given);
      own.nodes += 2 * steps.length;
      if (!survivesNudging(given, steps, goal, PLANNING, 1)) return;
      const all = madeBy(given, steps, only);
      const objects = all.map((made) => made?.object);
      const parts = goal.map((part) => all[nearestTo(part, objects, PLANNING)]);
      if (all.includes(undefined) || !parts.every((part) => part !== undefined)) return;
      plans.push(parts);
      search.bound = Math.min(search.bound, steps.filter(({ tool }) => isDrawingTool(tool)).length + 2);
      own.limit = Math.min(own.limit, own.nodes + LONGEST_PASS / 10);
    },
  });
  const aim = new Aim(goal, given, PLANNING);
  for (let effort = EFFORT.first; effort < EFFORT.last; effort *= EFFORT.growth) {
    Object.assign(own, { nodes: 0, limit: Math.min(LONGEST_PASS, budget.limit - budget.nodes) });
    search.pass(aim, effort);
    budget.nodes += own.nodes + 1;
    yield plans;
    plans = [];
  }
}
