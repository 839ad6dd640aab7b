// Spells out macros, such as a perpendicular bisector, in the tools that are allowed or cheaper.
import { survivesNudging } from '../judge/nudge.ts';
import { gap, nearestTo } from '../kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../kernel/objects.ts';
import { ancestry, indexIn, renumbered, replay } from '../kernel/program.ts';
import { costOf, resultOf, type Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import { DRAWING_TOOLS, type DrawingTool, isDrawingTool, TOOLS } from '../kernel/tools.ts';
import { Aim } from './aim.ts';
import { stepsOf } from './extract.ts';
import { Prices } from './prices.ts';
import { Search, type SearchSetting } from './search.ts';
import { MAX_CURVES, MAX_POINTS, type Workspace } from './workspace.ts';

type Setting = Omit<SearchSetting, 'onFound'>;

/** A few nodes to better a tool that may stay; more to replace one that may not. */
const NODES = { optional: 1_500, needed: 30_000 };

/** The steps that `goal` depends on. What is made twice is taken from the first time. */
export function stepsToward(
  given: readonly GeoObject[],
  goal: readonly GeoObject[],
  all: readonly Step<Tool>[],
  tolerance: Tolerance,
): Step<Tool>[] {
  const objects = replay(given, all, tolerance);
  const same = { ...tolerance, match: tolerance.coincide };
  const firstOf = (arg: number): number => (arg < given.length ? arg : indexIn(objects, objects[arg], same));
  const steps = all.map((step) => ({ ...step, args: step.args.map(firstOf) }));
  const needed = ancestry(
    steps,
    goal.map((part) => nearestTo(part, objects, tolerance)),
    given.length,
  );
  const kept = steps.map((_, i) => given.length + i).filter((number) => needed.has(number));
  const renumber = (arg: number): number => (arg < given.length ? arg : given.length + kept.indexOf(arg));
  return kept.map((number) => steps[number - given.length]).map((step) => ({ ...step, args: step.args.map(renumber) }));
}

/** Draws `curve` by a small search that may build on everything in `setting.given`, for no more than `tool` costs. */
function spellOut(
  curve: Curve,
  tool: DrawingTool,
  setting: Setting,
  isAlone = false,
): readonly Step<Tool>[] | undefined {
  const { given } = setting;
  // The plan's own curve is wanted, not one as near to it as the goal's digits would allow.
  const tolerance = { ...setting.tolerance, match: setting.tolerance.coincide };
  const price = setting.prices.ofTool[DRAWING_TOOLS.indexOf(tool)];
  if (price === 1 || given.filter(isCurve).length > MAX_CURVES - 8 || given.length > MAX_POINTS / 2) return undefined;
  const budget = { nodes: 0, limit: price === Infinity ? NODES.needed : NODES.optional };
  let best: Step<Tool>[] | undefined;
  const onFound = (workspace: Workspace, aim: Aim): void => {
    const steps = stepsOf(workspace, aim, given);
    if (!survivesNudging(given, steps, [curve], tolerance, 1)) return;
    best = steps;
    search.bound = costOf(steps).L;
    budget.limit = isAlone && search.bound <= TOOLS[tool].e ? 0 : NODES.optional;
  };
  const prices = new Prices(setting.prices.ofTool.map((other) => (other === 1 ? 1 : Infinity)));
  const search = new Search({ ...setting, tolerance, prices, budget, onFound });
  search.bound = TOOLS[tool].e + 3;
  const aim = new Aim([curve], given, tolerance);
  for (let effort = 100; effort < 1e7 && budget.nodes < budget.limit; effort *= 4) search.pass(aim, effort);
  setting.budget.nodes += budget.nodes + 50;
  return best;
}

/** The same from the tool's inputs and the curves through them alone, for a board too crowded to search. */
function spellOutAlone(
  curve: Curve,
  tool: DrawingTool,
  args: readonly number[],
  setting: Setting,
): Step<Tool>[] | undefined {
  const { given, tolerance } = setting;
  const places = args
    .map((arg) => given[arg])
    .filter(isPoint)
    .map(placeOf);
  const arms = given.flatMap((object, i) =>
    isStraight(object) && places.filter((place) => gap(object, place) <= tolerance.coincide).length > 1 ? [i] : [],
  );
  const numbers = [...new Set([...args, ...arms])];
  const steps = spellOut(curve, tool, { ...setting, given: numbers.map((number) => given[number]) }, true);
  return steps && renumbered(steps, numbers, given.length);
}

/** The plan with each macro spelled out where that can be done. Throws `InputError` if a step then fails. */
export function expanded(plan: readonly Step<Tool>[], setting: Setting, isHasty = false): Step<Tool>[] {
  const { given, tolerance } = setting;
  const wanted = replay(given, plan, tolerance).slice(given.length);
  const objects = [...given];
  const steps: Step<Tool>[] = [];
  const numbers = given.map((_, i) => i);
  plan.forEach((step, i) => {
    const object = wanted[i];
    const args = step.args.map((arg) => numbers[arg]);
    const spelled =
      isDrawingTool(step.tool) && isCurve(object)
        ? ((isHasty ? undefined : spellOut(object, step.tool, { ...setting, given: objects })) ??
          spellOutAlone(object, step.tool, args, { ...setting, given: objects }))
        : undefined;
    for (const part of spelled?.length ? spelled : [{ ...step, args }]) {
      objects.push(resultOf(part, objects, tolerance));
      steps.push(part);
    }
    numbers.push(objects.length - 1);
  });
  return steps;
}
