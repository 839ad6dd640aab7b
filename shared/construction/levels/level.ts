import type { Point } from '../../plane/point.ts';
import { type Curve, type GeoObject, pointAt } from '../kernel/objects.ts';
import { precise, type Real } from '../kernel/real.ts';
import { TOOL_NAMES, type Tool } from '../kernel/tools.ts';
import type { Vector } from '../kernel/vector.ts';
import type { Figure, Handles, Leeway, PreciseFigure, Puzzle } from '../puzzle.ts';
import type { Recipe } from '../recipe.ts';

type Part = Vector | Curve<Real>;

/** A `Figure` as levels write it. Its numbers are of the same type as those of the handles. */
export interface Blueprint {
  readonly given: Readonly<Record<string, Part>>;
  readonly goals: readonly (readonly Part[])[];
  readonly reference: Recipe<Real>;
  readonly sound?: boolean;
}

interface Definition<Name extends string> {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  readonly tools: readonly Tool[];
  /** L, then E. */
  readonly best?: readonly [number, number];
  readonly isCramped?: boolean;
  readonly free: Readonly<Record<Name, Point>>;
  blueprint(free: Readonly<Record<Name, Vector>>, leeway: Leeway): Blueprint;
}

export interface Chapter {
  readonly title: string;
  /** What its levels have in common, in one sentence. */
  readonly idea: string;
  readonly levels: readonly Puzzle[];
}

const objectOf = (part: Part): GeoObject<Real> => ('type' in part ? part : pointAt(part));

/** Off centre, so that a point placed at will makes no symmetry by chance. */
const usualLeeway: Leeway = (low, high) => low + 0.437 * (high - low);

/** Tools are earned in the order of `TOOL_NAMES`. */
export const toolsUpTo = (last: Tool): readonly Tool[] => TOOL_NAMES.slice(0, TOOL_NAMES.indexOf(last) + 1);

export function level<Name extends string>({ free, blueprint, best, ...text }: Definition<Name>): Puzzle {
  const figureOn = (handles: Readonly<Record<string, Vector>>, leeway = usualLeeway): Figure<Real> => {
    const { given, goals, reference, sound = true } = blueprint(handles as Record<Name, Vector>, leeway);
    return {
      given: Object.values(given).map(objectOf),
      names: Object.keys(given),
      goals: goals.map((goal) => goal.map(objectOf)),
      reference,
      sound,
    };
  };
  return {
    ...text,
    best: best && { L: best[0], E: best[1] },
    handles: free,
    figure: (handles: Handles, leeway?: Leeway): Figure => figureOn(handles, leeway) as Figure,
    preciseFigure: (handles: Handles): PreciseFigure =>
      figureOn(Object.fromEntries(Object.entries(handles).map(([name, [x, y]]) => [name, [precise(x), precise(y)]]))),
  };
}
