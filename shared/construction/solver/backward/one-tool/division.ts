// Rational points of a line by the straightedge, from one parallel to it.
import { add, between, subtract } from '../../../../plane/point.ts';
import { along as alongBy } from '../shares.ts';
import { parallel, twinOf } from './parallels.ts';
import { joinsMeet } from './projective.ts';
import { join, meet, reach } from './reach.ts';
import { type Mark, passes, type Sheet, type Stroke, type Way } from './sheet.ts';
import { somewhereOff } from './spots.ts';
import { halvesOn, railsAlong, wayOf } from './survey.ts';

/** The ways to copy a bisected segment from a parallel, so that its spots number `from` and `to` land on `a` and `b`. */
function projections(sheet: Sheet, a: Mark, b: Mark, orders: readonly (readonly number[])[]): Way<Mark>[] {
  const base = join(sheet, a, b);
  return railsAlong(sheet, wayOf(base.curve))
    .filter(({ curve }) => !passes(curve, a.place))
    .flatMap(({ curve }) => halvesOn(sheet, curve).slice(0, 2))
    .flatMap((halves) =>
      orders.map((order) => (): Mark => {
        const [from, to, wanted] = order.map((i) => halves[i].mark());
        return meet(sheet, join(sheet, joinsMeet(sheet, a, from, b, to), wanted), base);
      }),
    );
}

/** Tries apexes over `a` and `b`, each with the trapezium that it cuts from a parallel. */
function inTrapezium(
  sheet: Sheet,
  a: Mark,
  b: Mark,
  recipe: (apex: Mark, overA: Mark, overB: Mark, twin: Stroke) => Mark,
): Mark {
  const base = join(sheet, a, b);
  const twin = twinOf(sheet, base);
  return sheet.bestOf(somewhereOff(sheet, [base.curve, twin.curve], [a, b]), (spot) => {
    const apex = spot.mark();
    return recipe(apex, meet(sheet, join(sheet, apex, a), twin), meet(sheet, join(sheet, apex, b), twin), twin);
  });
}

/** Brianchon's staircase: each step across a diagonal takes one part in n to one in n + 1. */
function firstPart(sheet: Sheet, a: Mark, b: Mark, whole: number): Mark {
  const byStairs = (): Mark =>
    inTrapezium(sheet, a, b, (apex, overA, overB) => {
      let part = b;
      for (let n = 1; n < whole; n++)
        part = meet(sheet, join(sheet, apex, joinsMeet(sheet, a, overB, overA, part)), join(sheet, a, b));
      return part;
    });
  const byCopy = (): Mark =>
    sheet.best(
      projections(sheet, a, b, [
        [0, 1, 2],
        [1, 0, 2],
      ]),
    );
  const factor = [2, 3].find((each) => whole > each && whole % each === 0);
  const byFactors = factor ? [(): Mark => firstPart(sheet, a, firstPart(sheet, a, b, factor), whole / factor)] : [];
  return reach(sheet, between(a.place, b.place, 1 / whole), ...(whole === 2 ? [byCopy] : byFactors), byStairs);
}

function beyond(sheet: Sheet, a: Mark, b: Mark): Mark {
  const byCopy = (): Mark =>
    sheet.best(
      projections(sheet, a, b, [
        [0, 2, 1],
        [1, 2, 0],
      ]),
    );
  const byHalving = (): Mark =>
    inTrapezium(sheet, a, b, (apex, overA, overB, twin) => {
      const middle = meet(sheet, join(sheet, apex, joinsMeet(sheet, a, overB, overA, b)), twin);
      return meet(sheet, join(sheet, joinsMeet(sheet, a, overA, b, middle), overB), join(sheet, a, b));
    });
  return reach(sheet, between(a.place, b.place, 2), byCopy, byHalving);
}

export const along = (sheet: Sheet, a: Mark, b: Mark, parts: number, whole: number): Mark =>
  alongBy(a, b, parts, whole, {
    beyond: (p, q) => beyond(sheet, p, q),
    firstPart: (p, q, count) => firstPart(sheet, p, q, count),
  });

/** The fourth corner of the parallelogram, across from `b`. It may be flat. */
export function fourthCorner(sheet: Sheet, a: Mark, b: Mark, c: Mark): Mark {
  return reach(
    sheet,
    add(a.place, subtract(c.place, b.place)),
    () => meet(sheet, parallel(sheet, join(sheet, a, b), c), parallel(sheet, join(sheet, b, c), a)),
    () => beyond(sheet, b, a === c ? a : firstPart(sheet, a, c, 2)),
  );
}
