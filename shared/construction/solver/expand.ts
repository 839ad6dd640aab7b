// Spells out macros, such as a perpendicular bisector, in the tools that are allowed or cheaper.
import { meets } from '../geometry.ts';
import { type Curve, type GeoObject, isCurve } from '../objects.ts';
import { costOf, replay, resultOf, type Step } from '../steps.ts';
import { DRAWING_TOOLS, type DrawingTool, isDrawingTool, TOOLS } from '../tools.ts';
import { Aim } from './aim.ts';
import { stepsOf } from './extract.ts';
import { Prices } from './prices.ts';
import { holds } from './scene.ts';
import { Search, type SearchSetting } from './search.ts';
import { MAX_CURVES, type Sketch } from './sketch.ts';

type Setting = Omit<SearchSetting, 'onFound'>;

/** A few nodes to better a tool that may stay; more to replace one that may not. */
const NODES = { optional: 1_500, needed: 30_000 };

/** The steps that `goal` depends on. */
export function stepsToward(
  given: readonly GeoObject[],
  goal: readonly GeoObject[],
  steps: readonly Step[],
  tolerance: number,
): Step[] {
  const objects = replay(given, steps, 4 * tolerance);
  const needed = new Set(goal.map((part) => objects.findIndex((object) => meets(object, part, 40 * tolerance))));
  for (let i = steps.length - 1; i >= 0; i--)
    if (needed.has(given.length + i)) for (const arg of steps[i].args) needed.add(arg);
  const kept = steps.map((_, i) => given.length + i).filter((number) => needed.has(number));
  const renumber = (arg: number): number => (arg < given.length ? arg : given.length + kept.indexOf(arg));
  return kept.map((number) => steps[number - given.length]).map((step) => ({ ...step, args: step.args.map(renumber) }));
}

/** Draws `curve` by a small search that may build on everything in `setting.given`, for no more than `tool` costs. */
function spellOut(curve: Curve, tool: DrawingTool, setting: Setting): readonly Step[] | undefined {
  const { given, tolerance } = setting;
  const price = setting.prices.ofTool[DRAWING_TOOLS.indexOf(tool)];
  if (price === 1 || given.filter(isCurve).length > MAX_CURVES - 8) return undefined;
  const budget = { nodes: 0, limit: price === Infinity ? NODES.needed : NODES.optional };
  let best: Step[] | undefined;
  const onFound = (sketch: Sketch, aim: Aim): void => {
    const steps = stepsOf(sketch, aim, given);
    if (!holds(given, [curve], steps, tolerance)) return;
    best = steps;
    search.bound = costOf(steps).L;
    budget.limit = NODES.optional;
  };
  const prices = new Prices(setting.prices.ofTool.map((other) => (other === 1 ? 1 : Infinity)));
  const search = new Search({ ...setting, prices, budget, onFound });
  search.bound = Math.min(price, TOOLS[tool].e + 2) + 1;
  const aim = new Aim([curve], given, 8 * tolerance);
  for (let effort = 100; effort < 1e7 && budget.nodes < budget.limit; effort *= 4) search.pass(aim, effort);
  setting.budget.nodes += budget.nodes + 50;
  return best;
}

/** The plan with each macro spelled out where that can be done. Throws `InputError` if a step then fails. */
export function expanded(plan: readonly Step[], setting: Setting): Step[] {
  const { given, tolerance } = setting;
  const wanted = replay(given, plan, 4 * tolerance).slice(given.length);
  const objects = [...given];
  const steps: Step[] = [];
  const numbers = given.map((_, i) => i);
  plan.forEach((step, i) => {
    const object = wanted[i];
    const spelled =
      isDrawingTool(step.tool) && isCurve(object)
        ? spellOut(object, step.tool, { ...setting, given: objects })
        : undefined;
    for (const part of spelled?.length ? spelled : [{ ...step, args: step.args.map((arg) => numbers[arg]) }]) {
      objects.push(resultOf(part, objects, 4 * tolerance));
      steps.push(part);
    }
    numbers.push(objects.length - 1);
  });
  return steps;
}
