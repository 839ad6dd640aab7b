// An object together with how it is made. A move that cannot be made gives nothing, and so does all that is built on it.
import { distance, type Point } from '../../../plane/point.ts';
import { intersections } from '../../kernel/intersection.ts';
import { type GeoObject, isCurve, isPoint, placeOf, pointAt } from '../../kernel/objects.ts';
import { indexIn } from '../../kernel/program.ts';
import { resultOf, type Step } from '../../kernel/step.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import { type DrawingTool, draw, type Tool } from '../../kernel/tools.ts';

/** What a point or line is to some other objects. With one tool, that is often a shorter way to it than its own moves. */
export type Idea =
  | { readonly name: 'along'; readonly of: readonly Made[]; readonly parts: number; readonly whole: number }
  | { readonly name: IdeaName; readonly of: readonly Made[] };

export type IdeaName =
  'foot' | 'mirrored' | 'circumcentre' | 'centre' | 'fourth-corner' | 'inverse' | 'harmonic' | 'pole' | 'polar';

export interface Made {
  readonly object: GeoObject;
  /** Missing for what is there from the start. */
  readonly tool?: Tool;
  readonly inputs: readonly Made[];
  /** Its moves, of which shared ones count each time. */
  readonly moves: number;
  /** The broadest first. */
  readonly ideas?: readonly Idea[];
}

export type Maybe = Made | undefined;

export const atHand = (object: GeoObject): Made => ({ object, inputs: [], moves: 0 });

export function withIdea(made: Maybe, idea: Idea): Maybe {
  if (!made) return undefined;
  const { object, tool, inputs, moves, ideas } = made;
  return { object, tool, inputs, moves, ideas: ideas ? [idea, ...ideas] : [idea] };
}

export const knownAs = (name: IdeaName, of: readonly Maybe[], made: Maybe): Maybe =>
  of.every((each) => each !== undefined) ? withIdea(made, { name, of }) : made;

/** A circle's place is its centre. */
export function placeIn({ object }: Made): Point {
  if (isPoint(object)) return placeOf(object);
  return object.type === 'circle' ? object.center : object.a;
}

/** A point that may be anywhere on a curve: near an angle on a circle, or a share of the way along a line. */
export function anywhereOn(curve: Made, along: number): Made {
  const object = resultOf({ tool: 'point', args: [0], along }, [curve.object], PLANNING);
  return { object, tool: 'point', inputs: [curve], moves: curve.moves };
}

export function drawn(tool: DrawingTool, ...inputs: readonly Maybe[]): Maybe {
  if (!inputs.every((input) => input !== undefined)) return undefined;
  const object = draw(
    tool,
    inputs.map((input) => input.object),
    PLANNING,
  );
  if (typeof object === 'string') return undefined;
  return { object, tool, inputs, moves: inputs.reduce((sum, { moves }) => sum + moves, 1) };
}

export function crossings(first: Maybe, second: Maybe): Made[] {
  if (!first || !second || !isCurve(first.object) || !isCurve(second.object)) return [];
  return intersections(first.object, second.object, PLANNING).map((place) => ({
    object: pointAt(place),
    tool: 'intersection',
    inputs: [first, second],
    moves: first.moves + second.moves,
  }));
}

export const crossing = (first: Maybe, second: Maybe): Maybe => crossings(first, second)[0];

/** The crossing that is further from `known`, and so the other one where that is one itself. */
export function otherCrossing(first: Maybe, second: Maybe, known: Maybe): Maybe {
  const [one, other] = crossings(first, second);
  if (!other || !known) return undefined;
  return distance(placeIn(one), placeIn(known)) > distance(placeIn(other), placeIn(known)) ? one : other;
}

/** The steps that make `wanted` from `given`. Nothing is made twice, however it was come by. */
export function stepsFor(given: readonly GeoObject[], wanted: readonly Made[]): Step<Tool>[] {
  const objects = [...given];
  const steps: Step<Tool>[] = [];
  const numberIfMade = (object: GeoObject): number | undefined => {
    const index = indexIn(objects, object, PLANNING);
    return index >= 0 && objects[index].type === object.type ? index : undefined;
  };
  const numberOf = ({ object, tool, inputs }: Made): number => {
    if (!tool) return given.indexOf(object);
    const known = numberIfMade(object);
    if (known !== undefined) return known;
    const args = inputs.map(numberOf);
    // What it is made from may hold it already.
    const meanwhile = numberIfMade(object);
    if (meanwhile !== undefined) return meanwhile;
    steps.push(isPoint(object) ? { tool, args, at: placeOf(object) } : { tool, args });
    return objects.push(object) - 1;
  };
  wanted.forEach(numberOf);
  return steps;
}
