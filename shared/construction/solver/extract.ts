import { gap } from '../geometry.ts';
import { type GeoObject, isCurve, isPoint } from '../objects.ts';
import type { Step } from '../steps.ts';
import { DRAWING_TOOLS, TOOLS } from '../tools.ts';
import type { Aim } from './aim.ts';
import { argumentOf, FREE, GIVEN, type Sketch, toolOf } from './sketch.ts';

/** The steps of a sketch that its aim depends on, each made just before its first use. */
export function stepsOf(sketch: Sketch, aim: Aim, given: readonly GeoObject[]): Step[] {
  const steps: Step[] = [];
  const pointNumbers = new Map<number, number>();
  const curveNumbers = new Map(
    given.flatMap((object, i) => (isCurve(object) ? [i] : [])).map((number, curve) => [curve, number]),
  );
  const add = (step: Step): number => given.length + steps.push(step) - 1;

  const point = (index: number): number => {
    const at = [sketch.x[index], sketch.y[index]] as const;
    const [first, second] = [sketch.first[index], sketch.second[index]];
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
    const { move } = sketch.curves[index];
    const tool = DRAWING_TOOLS[toolOf(move)];
    const number = add({
      tool,
      args: TOOLS[tool].takes.map((kind, i) => (kind === 'line' ? curve : point)(argumentOf(move, i))),
    });
    curveNumbers.set(index, number);
    return number;
  };

  sketch.curves.slice(0, sketch.curveCount).forEach((drawn, index) => {
    if (drawn.move !== GIVEN && aim.curves.some((goal) => goal.equals(drawn, 8 * sketch.tolerance))) curve(index);
  });
  for (const [x, y] of aim.points) point(sketch.pointAt(x, y));
  return steps;
}
