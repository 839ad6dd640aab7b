// Labels moves with the solver, which knows the exact objects that the detector only sees a picture of.

import { PICTURE_SIZE } from '../../shared/construction/detector/render.ts';
import { type Curve, type GeoObject, isCurve, transformed } from '../../shared/construction/kernel/objects.ts';
import { PackedCurve } from '../../shared/construction/kernel/packed.ts';
import { replay } from '../../shared/construction/kernel/program.ts';
import { costOf } from '../../shared/construction/kernel/step.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import { DRAWING_TOOLS, type Tool } from '../../shared/construction/kernel/tools.ts';
import { Aim } from '../../shared/construction/solver/aim.ts';
import { stepsOf } from '../../shared/construction/solver/extract.ts';
import { Prices } from '../../shared/construction/solver/prices.ts';
import { Search } from '../../shared/construction/solver/search.ts';
import { UnitDisc } from '../../shared/construction/solver/unit-disc.ts';
import { Visits } from '../../shared/construction/solver/visits.ts';
import type { Workspace } from '../../shared/construction/solver/workspace.ts';

const HALF = PICTURE_SIZE / 2;
const MAX_PLANS = 24;
const NODES = { toFind: 5_000, toImprove: 250 };

const visits = new Visits();
const disc = new UnitDisc({ centre: [HALF, HALF], radius: HALF });
const tolerance = disc.tolerance(BOARD);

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
  const given = disc.objects(state);
  const budget = { nodes: 0, limit: NODES.toFind };
  let plans: Curve[][] = [];
  const onFound = (workspace: Workspace, aim: Aim): void => {
    const steps = stepsOf(workspace, aim, given);
    const { L } = costOf(steps);
    if (L + 1 < search.bound) {
      plans = [];
      search.bound = L + 1;
      budget.limit = budget.nodes + NODES.toImprove;
    }
    budget.nodes += 3;
    if (plans.length === MAX_PLANS) return;
    const made = replay(given, steps, tolerance).slice(given.length);
    plans.push(made.map((object) => transformed(object, disc.placeOutside)).filter(isCurve));
  };
  const search = new Search({
    given,
    tolerance,
    prices: new Prices(DRAWING_TOOLS.map((tool) => (tools.includes(tool) ? 1 : Infinity))),
    budget,
    visits,
    onFound,
    maxFreePoints: 0,
    admits: (x, y) => disc.placeOutside([x, y]).every((value) => value > 1 && value < PICTURE_SIZE - 1),
  });
  search.brancher.guides = { curves: disc.objects(hints.slice(0, 12)).filter(isCurve).map(PackedCurve.of), points: [] };
  const aim = new Aim(disc.objects(goal), given, tolerance);
  for (let effort = 100; effort < 1e7 && budget.nodes < budget.limit; effort *= 4) search.pass(aim, effort);
  return plans;
}
