// Turns by an angle in degrees, which levels need and tools do not.
import { like, minus, over, plus, precise, type Real, times, toDouble } from './real.ts';
import { add, quarterTurn, scale, type Vector } from './vector.ts';

/** By Taylor's series, until its terms vanish. */
function cosineAndSine(radians: Real): Vector {
  const sums = [precise(0), precise(0)];
  for (let [term, n] = [precise(1), 0]; Math.abs(toDouble(term)) > 0; term = over(times(term, radians), ++n)) {
    sums[n % 2] = (n % 4 < 2 ? plus : minus)(sums[n % 2], term);
  }
  return [sums[0], sums[1]];
}

let pi: Real | undefined;
const turns = new Map<number, Vector>();

function preciseTurn(degrees: number): Vector {
  // x + sin x has three times as many of the digits of π as x has.
  pi ??= [1, 2, 3].reduce<Real>((x) => plus(x, cosineAndSine(x)[1]), precise(Math.PI));
  const turn = turns.get(degrees) ?? cosineAndSine(over(times(pi, degrees), 180));
  turns.set(degrees, turn);
  return turn;
}

export function rotated<N extends Real>(vector: Vector<N>, degrees: number): Vector<N> {
  const radians = (degrees * Math.PI) / 180;
  const turn = typeof vector[0] === 'number' ? [Math.cos(radians), Math.sin(radians)] : preciseTurn(degrees);
  const [cosine, sine] = turn.map((value) => like(vector[0], value));
  return add(scale(vector, cosine), scale(quarterTurn(vector), sine));
}
