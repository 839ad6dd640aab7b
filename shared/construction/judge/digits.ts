// What the digits of a problem say about how well its numbers are known.
import { footOn, missOf } from '../kernel/measure.ts';
import { type GeoObject, isStraight, numbersOf } from '../kernel/objects.ts';
import { COARSEST_ROUNDING } from '../kernel/tolerance.ts';
import { type Problem, radiusOf } from '../problem.ts';

/** What one in the last typed place is worth. It is 0 for numbers that are meant as they stand. */
export interface LastPlaces {
  readonly givens: number;
  readonly goals: number;
}

interface Printing {
  readonly digits: number;
  readonly lastPlace: number;
}

/** Numbers with fewer significant digits than this were cut to decimal places, not to significant digits. */
const FEWEST_SIGNIFICANT = 5;

/** Single-precision numbers that were written out as doubles. Their last place is a share of the largest. */
const SINGLE = { digits: 8, lastPlace: 2 ** -22 };

/** JSON drops trailing zeros, so the longest of some numbers tell how all were printed. Whole numbers tell nothing. */
function printingOf(objects: readonly GeoObject[]): Printing | undefined {
  const values = objects.flatMap(numbersOf).filter((value) => !Number.isInteger(value));
  const printed = values.map((value): Printing => {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    const digits = mantissa.replace('.', '').length;
    return { digits, lastPlace: 10 ** (Number(exponent) - digits + 1) };
  });
  if (printed.length === 0) return undefined;
  const digits = Math.max(...printed.map((each) => each.digits));
  if (digits > SINGLE.digits && values.every((value) => Math.fround(value) === value)) {
    return { digits: SINGLE.digits, lastPlace: SINGLE.lastPlace * Math.max(...values.map(Math.abs)) };
  }
  const lastPlace =
    digits < FEWEST_SIGNIFICANT
      ? Math.min(...printed.map((each) => each.lastPlace))
      : Math.max(...printed.filter((each) => each.digits === digits).map((each) => each.lastPlace));
  return { digits, lastPlace };
}

export function lastPlacesOf(problem: Problem): LastPlaces {
  const [givens, goals] = [problem.given, problem.goals.flat()].map(printingOf);
  // A goal that is stated more finely than its givens was worked out from them as they stand.
  const isGoalFiner = givens && goals && goals.lastPlace < givens.lastPlace && goals.digits > givens.digits + 1;
  const areRounded = givens && !isGoalFiner && givens.lastPlace <= COARSEST_ROUNDING * radiusOf(problem);
  const ofGivens = areRounded ? givens.lastPlace : 0;
  return { givens: ofGivens, goals: goals?.lastPlace ?? ofGivens };
}

/** A part of a goal, moved onto the object that was made for it. */
export const asMade = (part: GeoObject, made: GeoObject): GeoObject =>
  isStraight(part) && isStraight(made) ? { ...part, a: footOn(made, part.a), b: footOn(made, part.b) } : made;

/** Whether `typed` could be `made`, rounded or cut off at `lastPlace`. `made` itself may be off by `spread`. */
export function couldBeTypedAs(made: GeoObject, typed: GeoObject, lastPlace: number, spread: number): boolean {
  if (isStraight(typed)) return missOf(made, typed) <= lastPlace + spread;
  const values = numbersOf(made);
  return numbersOf(typed).every((value, i) => {
    const beyond = value === 0 ? Math.abs(values[i]) : (values[i] - value) * Math.sign(value);
    return beyond >= -lastPlace / 2 - spread && beyond <= lastPlace + spread;
  });
}
