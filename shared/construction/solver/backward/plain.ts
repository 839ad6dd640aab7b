// The dearer tools by line and circle alone. It is longer than what a search finds, but never fails for a crowded board.
import { distance } from '../../../plane/point.ts';
import { gap } from '../../kernel/measure.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import { isDrawingTool, type Tool } from '../../kernel/tools.ts';
import { circle, line, mirroredIn } from './macros.ts';
import { anywhereOn, crossings, type Made, type Maybe, otherCrossing, placeIn } from './made.ts';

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
};

/** The same objects, made with none but the allowed tools, of which line and circle must be two. */
export function keepingTo(tools: readonly Tool[], wanted: readonly Made[]): Maybe[] {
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
  return wanted.map(remadeOnce);
}
