import { direction, type ExactPoint, type ExactRing } from './point.ts';
import { type Tan, verticesOf } from './tan.ts';

export type ExactSegment = readonly [ExactPoint, ExactPoint];

export function exactSides(ring: ExactRing): ExactSegment[] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
}

/**
 * Whether the tans cover, once and with nothing over, the area on the filled side of `boundary`.
 *
 * That holds just when the tans' edges and the reversed boundary cancel. On any one line they cancel just when
 * as many of them start at each point as end there.
 */
export function covers(tans: readonly Tan[], boundary: readonly ExactSegment[]): boolean {
  const balances: { x: number; y: number; slope: number; net: number }[] = [];
  const count = ({ x, y }: ExactPoint, slope: number, change: number): void => {
    const balance = balances.find((known) => known.x === x && known.y === y && known.slope === slope);
    if (balance) balance.net += change;
    else balances.push({ x, y, slope, net: change });
  };
  const addEdge = ([from, to]: ExactSegment, sign: number): boolean => {
    const heading = direction(from, to);
    count(from, heading & 3, sign);
    count(to, heading & 3, -sign);
    return heading >= 0;
  };
  for (const tan of tans) for (const edge of exactSides(verticesOf(tan))) addEdge(edge, 1);
  return boundary.every((edge) => addEdge(edge, -1)) && balances.every(({ net }) => net === 0);
}
