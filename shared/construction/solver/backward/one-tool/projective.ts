// What the straightedge gives with no help: harmonic conjugates, and poles and polars of a drawn circle.
import { join, meet, meetAgain, meetTwice } from './reach.ts';
import { type Mark, passes, type Sheet, type Stroke } from './sheet.ts';
import { pairsAmong, type Spot, somewhereOff, somewhereOn } from './spots.ts';

/** Where the line through `a` and `b` meets that through `c` and `d`. */
export const joinsMeet = (sheet: Sheet, a: Mark, b: Mark, c: Mark, d: Mark): Mark =>
  meet(sheet, join(sheet, a, b), join(sheet, c, d));

/** The other end of the chord from `from` on the rim toward `to`. */
export const chordEnd = (sheet: Sheet, rim: Stroke, from: Mark, to: Mark): Mark =>
  meetAgain(sheet, join(sheet, from, to), rim, from);

/** The line through two diagonal points of a quadrangle. The third is where `ab` meets `cd`, and is its pole. */
export const diagonalOf = (sheet: Sheet, a: Mark, b: Mark, c: Mark, d: Mark): Stroke =>
  join(sheet, joinsMeet(sheet, a, c, b, d), joinsMeet(sheet, a, d, b, c));

export function harmonic(sheet: Sheet, p: Mark, a: Mark, b: Mark): Mark {
  const base = join(sheet, a, b);
  return sheet.bestOf(somewhereOff(sheet, [base.curve], [a, b, p]), (spot) => {
    const apex = spot.mark();
    return sheet.bestOf(somewhereOn(sheet, join(sheet, apex, p), [a, b, apex], base.curve), (inner) => {
      const x = inner.mark();
      return meet(sheet, diagonalOf(sheet, a, b, apex, x), base);
    });
  });
}

/** Pascal's theorem, for a hexagon with two corners at `p`. */
function tangent(sheet: Sheet, p: Mark, rim: Stroke): Stroke {
  const next = (from: readonly Mark[]): Spot[] => somewhereOn(sheet, rim, from);
  return sheet.bestOf(pairsAmong(next([p])), (ends) => {
    const [a, d] = ends.map((spot) => spot.mark());
    return sheet.bestOf(pairsAmong(next([p, a, d])), (middle) => {
      const [b, c] = middle.map((spot) => spot.mark());
      const pascal = join(sheet, joinsMeet(sheet, p, a, c, d), joinsMeet(sheet, a, b, d, p));
      return join(sheet, p, meet(sheet, pascal, join(sheet, b, c)));
    });
  });
}

export function polar(sheet: Sheet, p: Mark, rim: Stroke): Stroke {
  if (passes(rim.curve, p.place)) return tangent(sheet, p, rim);
  return sheet.bestOf(pairsAmong(somewhereOn(sheet, rim, [p])), (spots) => {
    const [a, c] = spots.map((spot) => spot.mark());
    return diagonalOf(sheet, a, chordEnd(sheet, rim, a, p), c, chordEnd(sheet, rim, c, p));
  });
}

/** The third corner of a self-polar triangle that has a side on the line. */
export function pole(sheet: Sheet, line: Stroke, rim: Stroke): Mark {
  return sheet.bestOf(somewhereOn(sheet, line, [], rim.curve), (spot) => {
    const x = spot.mark();
    const side = polar(sheet, x, rim);
    const y = meet(sheet, side, line);
    return sheet.bestOf(somewhereOn(sheet, rim, [x, y], side.curve), (start) => {
      const a = start.mark();
      return meet(sheet, join(sheet, a, chordEnd(sheet, rim, chordEnd(sheet, rim, a, y), x)), side);
    });
  });
}

/** The perpendicular to a diameter from a point on neither it nor the rim: a triangle's third altitude. */
export function altitude(sheet: Sheet, p: Mark, diameter: Stroke, rim: Stroke): Stroke {
  const [a, b] = meetTwice(sheet, diameter, rim);
  return join(sheet, p, joinsMeet(sheet, a, chordEnd(sheet, rim, b, p), b, chordEnd(sheet, rim, a, p)));
}
