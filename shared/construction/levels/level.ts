import type { Point } from '../../plane/point.ts';
import { type Curve, type GeoObject, pointAt } from '../objects.ts';
import type { Figure, Handles, Puzzle, Slack } from '../puzzle.ts';
import { TOOL_NAMES, type Tool } from '../tools.ts';
import type { Stroke } from '../trace.ts';

type Part = Point | Curve;

/** A `Figure` as levels write it. */
export interface Layout {
  readonly given: Readonly<Record<string, Part>>;
  readonly goals: readonly (readonly Part[])[];
  readonly reference: readonly Stroke[];
  readonly sound?: boolean;
}

interface Definition<Name extends string> {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  readonly tools: readonly Tool[];
  /** L, then E. */
  readonly best?: readonly [number, number];
  readonly free: Readonly<Record<Name, Point>>;
  layout(free: Readonly<Record<Name, Point>>, slack: Slack): Layout;
}

export interface Chapter {
  readonly title: string;
  readonly levels: readonly Puzzle[];
}

const objectOf = (part: Part): GeoObject => ('type' in part ? part : pointAt(part));

/** Off centre, so that a point placed at will makes no symmetry by chance. */
const usualSlack: Slack = (low, high) => low + 0.437 * (high - low);

/** Tools are earned in the order of `TOOL_NAMES`. */
export const toolsUpTo = (last: Tool): readonly Tool[] => TOOL_NAMES.slice(0, TOOL_NAMES.indexOf(last) + 1);

export function level<Name extends string>({ free, layout, best, ...text }: Definition<Name>): Puzzle {
  return {
    ...text,
    best: best && { L: best[0], E: best[1] },
    handles: free,
    figure(handles: Handles, slack = usualSlack): Figure {
      const { given, goals, reference, sound = true } = layout(handles as typeof free, slack);
      return {
        given: Object.values(given).map(objectOf),
        names: Object.keys(given),
        goals: goals.map((goal) => goal.map(objectOf)),
        reference,
        sound,
      };
    },
  };
}
