import { type Part, parts, swung } from '../part.ts';
import { body, maybe, on, type Plan } from '../plan.ts';
import { MEDIUM, SMALL, SMALL_FAN, STRIP } from './limbs.ts';

const sittingBodies = (): Part[] =>
  parts(
    'r: 0,0 2,0 2,2 0,4 0,2 1,1; neck 0,4; tail 2,0',
    '0,0 4,0 0,4; neck 0,4; tail 4,0; paw 0,0; chest 0,2',
    '0,0 4,0 0,4 -2,2 0,2; neck 0,4; tail 4,0',
    '-2,0 4,0 0,4 0,2; neck 0,4; tail 4,0',
    '0,0 4,0 4,2 2,2 0,4; neck 0,4; tail 4,0',
    'r: 0,0 2,0 2,2 1,3 0,2; neck 1,3 0,2; tail 2,0',
    'r: 0,0 3,0 2,1 2,2 0,2 ; neck 0,2; tail 3,0',
    'r: 0,0 2,0 2,2 0,2 -1,1; neck 0,2; tail 2,0',
    'r: 0,0 2,0 3,1 2,2 0,2; neck 0,2; tail 2,0',
    'r: 0,0 4,0 2,2 1,3 1,1; neck 1,3; tail 4,0',
    'r: 0,0 3,0 3,1 1,3 1,1; neck 1,3; tail 3,0',
    'r: 0,0 2,0 2,2 0,2; neck 0,2; tail 2,0; paw 0,0; chest 0,1',
    'r: 0,0 3,0 0,3; neck 0,3; tail 3,0; paw 0,0; chest 0,2',
  );

const standingBodies = (): Part[] =>
  parts(
    'r: 0,0 0,-2 1,-1 3,-1 4,-2 4,0; neck 0,0; tail 4,0',
    'r: 0,0 0,-2 1,-1 3,-1 3,-2 4,-1 3,0; neck 0,0; tail 3,0',
    'r: 0,1 0,-2 1,-1 2,-1 3,-2 3,0 1,0; neck 0,1; tail 3,0',
  );

/** Trunks with no legs of their own. */
const trunks = (): Part[] =>
  parts(
    '0,0 2,-2 6,-2 4,0; neck 0,0; tail 4,0; fore 2,-2; hind 6,-2',
    '0,0 -2,-2 2,-2 4,0; neck 0,0; tail 4,0; fore -2,-2; hind 2,-2',
    '0,0 0,-2 4,-2 6,0; neck 0,0; tail 6,0; fore 0,-2; hind 4,-2',
    '0,0 0,-2 6,-2 4,0; neck 0,0; tail 4,0; fore 0,-2; hind 6,-2',
  );

const catHeads = (): Part[] => parts('0,0 1,1 1,3 0,2 -1,3 -1,1; at 0,0 1,1');

export const CAT: readonly Plan[] = [
  () => [body(sittingBodies()), on('neck', catHeads()), on('tail', swung(15, 110, STRIP))],
  () => [body(standingBodies()), on('neck', catHeads()), on('tail', swung(-30, 120, STRIP))],
  () => [
    body(
      trunks(),
      parts('0,0 -2,-2 4,-2 4,0; neck 0,0; tail 4,-2 4,0', 'r: 0,0 2,0 3,-1 2,-2 0,-2; neck 0,0; tail 2,-2'),
    ),
    on('neck', catHeads()),
    maybe('fore', swung(195, 210, MEDIUM)),
    on('tail', swung(15, 75, STRIP)),
  ],
];

const dogHeads = (): Part[] => parts('r: -1,0 1,0 1,2 0,1 -1,1; at 0,0 1,0 1-1u,0');

export const DOG: readonly Plan[] = [
  () => [
    body(standingBodies()),
    on('neck', dogHeads(), parts('r: -1,0 1,0 1,2')),
    on('tail', swung(15, 120, STRIP, SMALL)),
  ],
  () => [
    body(sittingBodies()),
    on('neck', dogHeads()),
    maybe('paw', parts('r: 0,0 0,1 -1,0')),
    on('tail', swung(15, 75, STRIP, SMALL)),
  ],
  () => [
    body(trunks()),
    on('neck', dogHeads()),
    on('fore', swung(240, 290, SMALL, STRIP)),
    on('hind', swung(250, 300, SMALL, STRIP)),
  ],
];

export const HORSE: readonly Plan[] = [
  // Short legs, and a long tail.
  () => [
    body(
      parts(
        '0,0 -2,-2 2,-2 4,0; neck 0,0; tail 4,0; fore -2,-2; hind 2,-2',
        'r: 0,0 0,-2 2,0 4,-2 4,0; neck 0,0; tail 4,0; fore 0,-2; hind 4,-2',
      ),
    ),
    on('neck', parts('r: 0,0 1,0 1,1 0,1; poll 1,1')),
    on('poll', parts('r: 0,0 -1,1 -2,0')),
    on('fore', swung(195, 295, SMALL)),
    on('hind', swung(245, 300, SMALL)),
    on('tail', swung(285, 345, STRIP)),
  ],
  // A large tan for the neck.
  () => [
    body(
      parts(
        'r: 0,0 0,-2 1,-1 2,-1 3,-2 3,0; neck 0,0; tail 3,0; fore 0,-2 0,-1; hind 3,-2',
        'r: 0,0 0,-2 1,-1 3,-1 3,0; neck 0,0; tail 3,0; fore 0,-2; hind 3,-1',
      ),
    ),
    on('neck', parts('r: 0,0 2,0 0,2; poll 0,2')),
    on('poll', parts('0,0 -2,-2 0,-2')),
    maybe('fore', swung(240, 295, SMALL, STRIP)),
    on('hind', swung(245, 300, SMALL, STRIP)),
    maybe('tail', swung(285, 345, STRIP, SMALL)),
  ],
];

export const RABBIT: readonly Plan[] = [
  () => [
    body(sittingBodies()),
    on('neck', parts('r: 0,0 0,1 -1,1 -1,0; at 0,0 0,1u; crown 0,1')),
    on('crown', swung(15, 75, STRIP)),
    on('crown', swung(105, 110, SMALL, MEDIUM), parts('0,0 1,1 0,2', 'r: 0,0 1,1 0,2')),
    maybe('paw', parts('r: 0,0 0,1 -1,0')),
    maybe('chest', parts('0,0 -1,-1 0,-2')),
    maybe('tail', swung(15, 75, SMALL_FAN)),
  ],
];
