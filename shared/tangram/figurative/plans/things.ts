import { type Part, parts, swung } from '../part.ts';
import { body, maybe, on, type Plan, type Slot } from '../plan.ts';
import { STRIP } from './limbs.ts';

/** Two sails always leave a gap, or they read as one lump. */
const hulls = (): Part[] =>
  parts(
    'r: -2,0 -1,-1 1,-1 2,0; mast 0,0 -1,0 -1u,0; fore -1,0 1u-1,0; aft 0,0 1u,0',
    'r: -2,0 -1,-1 2,-1 3,0; mast 0,0 1,0 1u,0; fore -1,0 0,0; aft 1,0 1u,0',
    'r: -2,0 -1,-1 2,-1 2,0; mast 0,0; fore -1,0 1u-1,0; aft 0,0 1u,0',
    'r: -1,0 0,-1 1,-1 2,0; mast 0,0 1u,0; fore 0,0; aft 1u,0 1-1u,0',
    '-2,0 -1,-1 1,-1 2,0; mast 0,0; fore -1,0 1-1r,0; aft 0,0',
  );

export const BOAT: readonly Plan[] = [
  // Two sails.
  () => [
    body(hulls()),
    on(
      'fore',
      parts(
        'r: 0,0 0,2 -2,0; peak 0,2',
        '0,0 0,4 -2,2; peak 0,4',
        '0,0 0,2 -2,0',
        'r: 0,0 0,2 -1,1',
        '0,0 0,4 -4,0; peak 0,4',
      ),
    ),
    on(
      'aft',
      parts(
        'r: 0,0 2,0 0,2; peak 0,2',
        '0,0 2,2 0,4; peak 0,4',
        '0,0 4,0 0,4; peak 0,4',
        'r: 0,0 2,2 0,4; peak 0,4',
        'r: 0,0 3,0 0,3; peak 0,3',
        '0,0 3,3 0,6; peak 0,6',
      ),
    ),
    maybe('peak', parts('0,0 1,1 0,2', 'r: 0,0 1,0 0,1')),
  ],
  // One sail.
  () => [
    body(hulls()),
    maybe('mast', parts('r: 0,0 1,0 1,1 0,1; mast 0,1')),
    on('mast', parts('0,0 4,0 0,4; at 0,0 1,0; peak 0,4', 'r: 0,0 2,2 0,4; peak 0,4')),
    maybe('peak', parts('0,0 1,1 0,2', 'r: 0,0 1,0 0,1', '0,0 2,0 3,1 1,1')),
  ],
  // A steamer.
  () => [
    body(parts('-4,0 -2,-2 2,-2 4,0; deck -1,0 0,0 -2,0 1,0')),
    on('deck', parts('r: 0,0 1,0 1,1 0,1; funnel 0,1 1,1')),
    on('funnel', swung(15, 30, STRIP)),
  ],
];

const walls = (): Part[] =>
  parts(
    'r: 0,0 0,-2 2,-2 2,0; eaves 1,0 1u,0 2-1u,0; left 0,-2; right 2,-2',
    '0,0 0,-2 4,-2 4,0; eaves 2,0; wide 2,0 1r+1,0 3-1r,0; left 0,-2; right 4,-2',
    'r: 0,0 0,-1 3,-1 3,0; wide 2u,0; left 0,-1; right 3,-1',
    'r: 0,0 0,-1 2,-1 2,0; wide 1,0 2u,0; left 0,-1; right 2,-1',
    'r: 0,0 0,-2 1,-2 1,-1 2,-1 2,-2 3,-2 3,0; eaves 2u,0; wide 2u,0',
  );

/** A chimney on the ridge or on a slope, its smoke, and a porch or a shed. */
const trimmings = (): Slot[] => [
  maybe('ridge', parts('r: 0,0 1,0 1,1 0,1; pot 0,1 1,1')),
  maybe('slope', parts('0,0 0,2 -1,3 -1,1', 'r: 0,0 0,1 -1,2 -1,1')),
  maybe('pot', swung(15, 75, STRIP)),
  maybe('right', parts('r: 0,0 1,0 1,1 0,1', 'r: 0,0 1,0 1,1 0,2')),
  maybe('left', parts('r: 0,0 -1,0 -1,1 0,1')),
];

export const HOUSE: readonly Plan[] = [
  () => [
    body(walls()),
    on(
      'eaves',
      parts(
        '-2,0 2,0 0,2; slope 1r,2-1r 3-1r,1r-1 1,1',
        '-3,0 3,0 2,1 0,1 -1,2; at 0,0 -1r+1,0; ridge 0,1 2-1r,1 1-1r,1',
        '-2,0 2,0 1,1 -1,1; ridge -1,1 1-1r,1',
        'r: 0,0 3,0 2,1 1,1; at 5u-2,0; ridge 1,1 1+1u,1',
        'r: -2,0 2,0 1,1 -1,1; ridge -1,1 -1u,1',
      ),
    ),
    ...trimmings(),
  ],
  () => [
    body(walls()),
    on('wide', parts('r: -2,0 2,0 0,2; slope 1,1 2u,2-2u 1u+1,1-1u', '-3,0 3,0 2,1 0,1 -1,2; ridge 0,1 2-1r,1')),
    ...trimmings(),
  ],
];

/** No place in Z[√2] lies halfway along a side of the square, and 5 - 3√2 is within a twentieth of it. */
const trunks = (): Part[] =>
  parts(
    'r: 0,0 1,0 1,1 0,1; top 5u-3,1',
    'r: 0,0 1,0 1,2 0,2; top 5u-3,2',
    'r: -1,0 2,0 1,1 0,1; top 5u-3,1',
    'r: 0,0 2,0 1,1 0,1; top 5u-3,1',
  );

/** A tier may sit a little to one side, so that the tree leans. */
const LEAN = 'at 0,0 1r-1u,0';
const lowTiers = (): Part[] =>
  parts(
    '-2,0 2,0 0,2; top 0,2',
    'r: -2,0 2,0 0,2; top 0,2',
    '-3,0 3,0 0,3; top 0,3',
    '-3,0 3,0 1,2 -1,2; top 0,2',
    'r: -2,0 2,0 1,1 -1,1; top 0,1',
    '-2,0 2,0 1,1 -1,1; top 0,1',
    'r: 0,0 3,0 2,1 1,1; at 5u-2,0; top 5u-2,1',
  );
const middleTiers = (): Part[] =>
  parts(`-2,0 2,0 0,2; top 0,2; ${LEAN}`, `r: -1,0 1,0 0,1; top 0,1; ${LEAN}`, `-2,0 2,0 1,1 -1,1; top 0,1; ${LEAN}`);
const tips = (): Part[] =>
  parts(`-1,0 1,0 0,1; top 0,1; ${LEAN}`, `r: -1,0 1,0 0,1; top 0,1; ${LEAN}`, `-2,0 2,0 0,2; ${LEAN}`);

export const TREE: readonly Plan[] = [
  () => [
    body(trunks()),
    on('top', lowTiers()),
    maybe('top', middleTiers()),
    maybe('top', middleTiers()),
    on('top', tips()),
    maybe('top', parts('-1,0 1,0 0,1')),
  ],
];
