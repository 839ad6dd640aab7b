// Classic problems on random figures. Each is drawn from its answer outward, so that the goal is exact.
import { pointAt } from '../../shared/construction/kernel/objects.ts';
import { TOOL_NAMES } from '../../shared/construction/kernel/tools.ts';
import { add, rotate } from '../../shared/plane/point.ts';

const polar = (centre, length, angle) => add(centre, rotate([length, 0], angle));

/** A circle that passes through each P and touches each C and L of `kinds`. */
export function apollonius(kinds, random) {
  const [center, radius] = [[200 + 100 * random(), 200 + 100 * random()], 50 + 30 * random()];
  const given = [...kinds].flatMap((kind, i) => {
    // Two lines stay well short of parallel, where their crossing is too far off for doubles.
    const angle = 2.1 * i + 0.6 * random();
    const touch = polar(center, radius, angle);
    if (kind === 'P') return [pointAt(touch)];
    if (kind === 'L')
      return [
        {
          type: 'line',
          a: polar(touch, 37 + 9 * random(), angle + Math.PI / 2),
          b: polar(touch, 91, angle - Math.PI / 2),
        },
      ];
    const own = 20 + 50 * random();
    const middle = polar(center, radius + own, angle);
    return [pointAt(middle), { type: 'circle', center: middle, radius: own }];
  });
  return { given, goals: [[{ type: 'circle', center, radius }]], tools: TOOL_NAMES };
}

/** The next corner of a regular polygon in a circle. */
export function polygonCorner(corners, random) {
  const [center, radius, angle] = [[200 + 100 * random(), 200 + 100 * random()], 80 + 60 * random(), 6 * random()];
  return {
    given: [pointAt(center), pointAt(polar(center, radius, angle)), { type: 'circle', center, radius }],
    goals: [[pointAt(polar(center, radius, angle + (2 * Math.PI) / corners))]],
    tools: TOOL_NAMES,
  };
}
