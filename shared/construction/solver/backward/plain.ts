// The dearer tools by line and circle alone. It is longer than what a search finds, but never fails for a crowded board.
import { distance } from '../../../plane/point.ts';
import { gap } from '../../kernel/measure.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import { isDrawingTool, type Tool } from '../../kernel/tools.ts';
import type { Problem } from '../../problem.ts';
import type { Kit, Proposals } from './kit.ts';
import { circle, line, mirroredIn } from './macros.ts';
import { anywhereOn, crossings, drawn, type Made, type Maybe, otherCrossing, placeIn, stepsFor } from './made.ts';

const apart = (a: Made, b: Made): number => distance(placeIn(a), placeIn(b));

function bisector(a: Maybe, b: Maybe): Maybe {
  const [one, other] = crossings(circle(a, b), circle(b, a));
  return line(one, other);
}

function perpendicular(to: Maybe, through: Made): Maybe {
  if (!to) return undefined;
  const [a, b] = to.tool === 'line' ? to.inputs : [anywhereOn(to, 0.21), anywhereOn(to, 0.83)];
  if (gap(to.object, placeIn(through)) > PLANNING.match) return line(through, mirroredIn(through, a, b));
  const far = apart(a, through) > apart(b, through) ? a : b;
  return bisector(far, otherCrossing(to, circle(through, far), far));
}

function angleBisector(a: Made, vertex: Made, b: Made): Maybe {
  const [onArm] = crossings(line(vertex, b), circle(vertex, a)).sort((p, q) => apart(p, b) - apart(q, b));
  return bisector(a, onArm);
}

/** The mirror that takes `p` to the centre takes `q` onto the circle. */
function compass(p: Made, q: Made, centre: Made): Maybe {
  if (apart(p, centre) < PLANNING.match) return circle(centre, q);
  const [one, other] = crossings(circle(p, centre), circle(centre, p));
  return circle(centre, mirroredIn(q, one, other) ?? q);
}

const SPELLINGS: Partial<Record<Tool, (...inputs: Made[]) => Maybe>> = {
  'perpendicular-bisector': bisector,
  'angle-bisector': angleBisector,
  perpendicular,
  parallel: (to, through) => perpendicular(perpendicular(to, through), through),
  compass,
  circle: (centre, through) => drawn('compass', centre, through, centre),
};

/** The same objects, with each tool that is not among `tools` spelled out once. */
function keepingTo(tools: readonly Tool[], wanted: readonly Maybe[]): Maybe[] {
  const done = new Map<Made, Maybe>();
  const remake = (made: Made): Maybe => {
    const { tool } = made;
    const inputs = made.inputs.map(remadeOnce);
    if (!inputs.every((input) => input !== undefined)) return undefined;
    const spell = tool && isDrawingTool(tool) && !tools.includes(tool) && SPELLINGS[tool];
    return spell ? spell(...inputs) : { ...made, inputs };
  };
  const remadeOnce = (made: Made): Maybe => {
    if (!done.has(made)) done.set(made, remake(made));
    return done.get(made);
  };
  return wanted.map((made) => made && remadeOnce(made));
}

/** For a problem that allows both lines and circles. */
export function fullKit({ given, tools }: Problem): Kit | undefined {
  if (!tools.includes('line') || !(tools.includes('circle') || tools.includes('compass'))) return undefined;
  return {
    isThorough: false,
    movesOf: ({ moves }) => moves,
    impliedBy: () => [],
    startFrom: (start) => start,
    furtherMoves: () => [],
    *spell(plans): Proposals {
      for (const plan of plans) {
        const allowed = plan && keepingTo(tools, keepingTo([...tools, 'circle'], plan));
        yield allowed?.every((part) => part !== undefined) ? stepsFor(given, allowed) : undefined;
      }
    },
  };
}
