/** The two constructions from which every rational point of a line follows. */
export interface Divider<P> {
  /** As far past `b` as `a` is before it. */
  beyond(a: P, b: P): P;
  /** The first of `whole` equal parts from `a` to `b`. */
  firstPart(a: P, b: P, whole: number): P;
}

/** The point `times` as far from `a` as `b` is, by doubling. */
export function multiple<P>(a: P, b: P, times: number, beyond: Divider<P>['beyond']): P {
  if (times < 2) return times === 0 ? a : b;
  return beyond(times % 2 === 0 ? a : b, multiple(a, b, Math.ceil(times / 2), beyond));
}

/** The point `parts / whole` of the way from `a` to `b`. */
export function along<P>(a: P, b: P, parts: number, whole: number, divider: Divider<P>): P {
  const { beyond, firstPart } = divider;
  if (parts < 0 || (parts < whole && 2 * parts > whole)) return along(b, a, whole - parts, whole, divider);
  return multiple(a, whole === 1 ? b : firstPart(a, b, whole), parts, beyond);
}
