// About how many moves of one tool each step of a plan takes, so that the chain prefers what is short in that tool.

import { gap } from '../../../kernel/measure.ts';
import { isStraight } from '../../../kernel/objects.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import type { Tool } from '../../../kernel/tools.ts';
import { type Idea, type Made, placeIn } from '../made.ts';
import { along } from '../shares.ts';
import { frailtyOf } from './frailty.ts';
import type { Powers } from './powers.ts';

/** Each gives Infinity for what the tool cannot do that way. */
export interface PriceList {
  ofIdea(idea: Idea): number;
  ofStep(made: Made): number;
}

const isOn = (line: Made, point: Made): boolean => gap(line.object, placeIn(point)) < PLANNING.match;
const isLine = ({ object }: Made): boolean => isStraight(object);

function priceAlong(parts: number, whole: number, ofBeyond: number, ofPart: (whole: number) => number): number {
  return along(0, 0, parts, whole, {
    beyond: (a, b) => Math.max(a, b) + ofBeyond,
    firstPart: (_a, _b, count) => ofPart(count),
  });
}

export function circlePrices(tools: readonly Tool[]): PriceList {
  const compass = tools.includes('compass') ? 1 : 5;
  const diameter = 6 + compass;
  const ofIdeas = { mirrored: 2, foot: 8, circumcentre: 9, centre: 6, 'fourth-corner': compass + 1, inverse: 3 };
  const ofTools = {
    line: 0,
    circle: 1,
    compass,
    'perpendicular-bisector': 2,
    parallel: 4,
    'angle-bisector': diameter + 3,
  };
  const ofCrossing = (curves: readonly Made[]): number => {
    const line = curves.find((curve) => isLine(curve) && curve.tool);
    const rim = curves.find((curve) => !isLine(curve));
    return !line ? 0 : !rim ? 9 : isOn(line, rim) ? diameter : 4;
  };
  return {
    ofIdea: (idea) =>
      idea.name === 'along'
        ? priceAlong(idea.parts, idea.whole, 3, (whole) => 4 + 2 * Math.ceil(Math.log2(whole)))
        : ((ofIdeas as Partial<Record<string, number>>)[idea.name] ?? Infinity),
    ofStep: ({ tool, inputs }) => {
      if (tool === 'intersection') return ofCrossing(inputs);
      if (tool === 'perpendicular') return isOn(inputs[0], inputs[1]) ? 4 : 2;
      return !tool || tool === 'point' ? 0 : ofTools[tool];
    },
  };
}

export function linePrices(tools: readonly Tool[], powers: Powers): PriceList {
  const when = (isAble: boolean, price: number): number => (isAble ? price : Infinity);
  const isDrawn = ({ object, tool }: Made): boolean => isStraight(object) || !tool;
  const ofHalving = ([a, b]: readonly Made[]): number => when(powers.hasParallels(placeIn(a), placeIn(b)), 5);
  const ofParallel = ({ object }: Made): number =>
    when(isStraight(object) && powers.hasParallels(object.a, object.b), 7);
  const ofPerpendicular = ({ object }: Made): number =>
    when(powers.hasRightAngles || (isStraight(object) && powers.hasDirection(object.a, object.b)), 13);
  const ofCrossing = (curves: readonly Made[]): number => {
    const rings = curves.filter((curve) => !isDrawn(curve)).length;
    return rings === 0 ? 0 : when(powers.hasLengths, curves.some(isLine) ? 20 : 25 + 20 * rings);
  };
  return {
    ofIdea: (idea) => {
      const { name, of } = idea;
      if (name === 'along') return ofHalving(of) + priceAlong(idea.parts, idea.whole, 6, (whole) => 1 + 2 * whole);
      if (name === 'centre') return when(powers.hasLengths, 16);
      if (name === 'harmonic') return 6;
      if (name === 'pole') return when(isDrawn(of[1]), 10);
      return when((name === 'polar' || name === 'inverse') && isDrawn(of[1]), 7);
    },
    ofStep: (made) => {
      const { tool, inputs } = made;
      if (!tool || tool === 'point' || tool === 'circle') return 0;
      if (tool === 'intersection') return ofCrossing(inputs);
      if (tools.includes(tool)) return 1;
      if (tool === 'parallel') return ofParallel(made);
      if (tool === 'perpendicular') return ofPerpendicular(made);
      if (tool === 'perpendicular-bisector') return ofHalving(inputs) + 5 + ofPerpendicular(made);
      return when(powers.hasLengths, tool === 'compass' ? 16 : 22);
    },
  };
}

/** The price of some objects and of all that they rest on, each once. */
export function movesBy(prices: PriceList, wanted: readonly Made[]): number {
  let moves = 0;
  const needed = new Set(wanted);
  for (const made of needed) {
    const idea = made.ideas?.find((each) => prices.ofIdea(each) < Infinity);
    moves += (idea ? prices.ofIdea(idea) : prices.ofStep(made)) + frailtyOf(made, !idea);
    if (moves === Infinity) break;
    for (const input of idea?.of ?? made.inputs) needed.add(input);
  }
  return moves;
}
