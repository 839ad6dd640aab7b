import { gap } from '../kernel/measure.ts';
import { type GeoObject, isCurve, isPoint } from '../kernel/objects.ts';
import type { Step } from '../kernel/step.ts';
import type { Tool } from '../kernel/tools.ts';
import { DRAWING_TOOLS, TOOLS } from '../kernel/tools.ts';
import type { Aim } from './aim.ts';
import { argumentOf, NO_MOVE, toolOf } from './bits.ts';
import { FREE, GIVEN, type Workspace } from './workspace.ts';

/** The steps of a workspace that its aim depends on, each made just before its first use. */
export function stepsOf(workspace: Workspace, aim: Aim, given: readonly GeoObject[]): Step<Tool>[] {
  const steps: Step<Tool>[] = [];
  const pointNumbers = new Map<number, number>();
  const curveNumbers = new Map(
    given.flatMap((object, i) => (isCurve(object) ? [i] : [])).map((number, curve) => [curve, number]),
  );
  const add = (step: Step<Tool>): number => given.length + steps.push(step) - 1;

  const point = (index: number): number => {
    const at = [workspace.x[index], workspace.y[index]] as const;
    const [first, second] = [workspace.first[index], workspace.second[index]];
    if (second === GIVEN) return given.findIndex((object) => isPoint(object) && gap(object, at) === 0);
    const parents = (second === FREE ? (first === GIVEN ? [] : [first]) : [first, second]).map(curve);
    const number =
      pointNumbers.get(index) ?? add({ tool: second === FREE ? 'point' : 'intersection', args: parents, at });
    pointNumbers.set(index, number);
    return number;
  };
  const curve = (index: number): number => {
    const known = curveNumbers.get(index);
    if (known !== undefined) return known;
    const { move } = workspace.curves[index];
    const tool = DRAWING_TOOLS[toolOf(move)];
    const number = add({
      tool,
      args: TOOLS[tool].takes.map((kind, i) => (kind === 'line' ? curve : point)(argumentOf(move, i))),
    });
    curveNumbers.set(index, number);
    return number;
  };

  workspace.curves.slice(0, workspace.curveCount).forEach((drawn, index) => {
    if (drawn.move !== NO_MOVE && aim.curves.some((goal) => goal.equals(drawn, workspace.tolerance.match)))
      curve(index);
  });
  for (const [x, y] of aim.points) point(workspace.pointAt(x, y));
  return steps;
}
