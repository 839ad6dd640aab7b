import { type Part, parts, swung } from '../part.ts';
import { body, maybe, on, type Plan, type Slot } from '../plan.ts';
import { MEDIUM, MEDIUM_FAN, SMALL, STRIP } from './limbs.ts';

/** Each is joined where the neck ends. */
const heads = (): Part[] =>
  parts('r: 0,0 0,1 -1,0', 'r: 0,0 -1,1 -2,0', '0,0 -1,1 -2,0', '0,0 0,2 -2,0', 'r: 0,0 0,1 -1,1 -2,0');

const necks = (): Part[] =>
  parts(
    'r: 0,0 1,0 1,1 0,1; head 1,1',
    '0,0 1,-1 1,1 0,2; at 0,0 1,-1; head 0,2',
    '0,0 1,1 1,3 0,2; head 1,3',
    'r: 0,0 1,0 1,2 0,1; head 1,2',
    '0,0 2,2 2,4 1,5 1,3 -1,1; head 1,5',
    'r: 0,0 1,0 0,1 -1,1; head 0,1',
  );

export const BIRD: readonly Plan[] = [
  // Swimming.
  () => [
    body(
      parts(
        'r: 0,0 0,-1 1,-2 2,-2 4,0; neck 0,0',
        '0,0 -2,-2 2,-2 4,0; neck 0,0; tail 4,0',
        '0,0 0,-2 4,-2 6,0; neck 0,0; tail 6,0',
        '0,0 -1,-1 0,-2 4,-2 6,0; neck 0,0; tail 6,0',
        '0,0 2,-2 6,-2 8,0; neck 0,0',
        'r: 0,0 0,-2 2,-2 4,0 2,0 1,-1; neck 0,0',
      ),
    ),
    on('neck', necks()),
    on('head', heads()),
    maybe('tail', swung(60, 120, SMALL)),
  ],
  // Standing.
  () => [
    body(
      parts(
        'r: 0,0 2,-2 4,0; neck 0,0; head 0,0; foot 2,-2; tail 4,0',
        '0,0 0,-4 4,-4 4,-2 2,-2; head 0,0; foot 2,-4; tail 4,-2',
        '0,0 2,-2 6,-2 4,0; neck 0,0; head 0,0; foot 3,-2 2,-2; tail 6,-2',
      ),
    ),
    maybe('neck', necks()),
    on('head', heads(), parts('0,0 1,1 0,2 -1,1 -3,1 -2,0 -1,1')),
    on('foot', parts('0,0 -1,-1 1,-1', 'r: 0,0 0,-1 -1,-1', 'r: 0,0 -1,-1 1,-1')),
    maybe('tail', swung(15, 75, STRIP, MEDIUM, SMALL)),
  ],
];

const fishBodies = (): Part[] =>
  parts(
    '0,0 1,-1 3,-1 5,1 3,3; tail 5,1; belly 1,-1 2,-1 3,-1',
    '0,0 2,2 4,2 5,1 2,-2; tail 5,1; top 2,2 3,2; belly 2,-2 3,-1',
    '0,0 2,2 5,-1 4,-2 2,-2; tail 5,-1; top 2,2 3,1; belly 2,-2 3,-2',
    '0,0 3,-3 5,-1 3,1 1,1; tail 5,-1; top 1,1 2,1 3,1',
    '0,0 1,1 5,1 6,0 5,-1 1,-1; tail 6,0; top 1,1 2,1 3,1; belly 1,-1 2,-1 3,-1',
    '0,0 3,3 6,0 5,-1 1,-1; tail 6,0',
    '0,0 1,-1 7,-1 8,0 7,1 1,1; tail 8,0',
    '1,0 0,1 1,2 3,2 5,0 3,-2 1,-2 0,-1; tail 5,0',
    'r: 0,0 1,1 3,1 4,0 2,-2; tail 4,0',
  );

const fins = (): Slot[] => [
  maybe(
    'top',
    parts('0,0 1,1 2,0', 'r: 0,0 1,1 1,0', '0,0 2,0 1,-1', 'r: 0,0 1,1 2,1 1,0', '0,0 1,1 3,1 2,0', 'r: 0,0 1,0 1,-1'),
  ),
  maybe(
    'belly',
    parts(
      '0,0 1,-1 2,0',
      'r: 0,0 1,-1 1,0',
      '0,0 2,0 1,1',
      '0,0 1,-1 3,-1 2,0',
      'r: 0,0 1,-1 2,-1 1,0',
      'r: 0,0 1,0 1,1',
    ),
  ),
];

export const FISH: readonly Plan[] = [
  () => [body(fishBodies()), on('tail', swung(0, 0, MEDIUM_FAN, '0,0 2,2 2,-2')), ...fins()],
  // The tail has two lobes of its own.
  () => [
    body(fishBodies()),
    on('tail', parts('0,0 1,1 3,1 2,0', 'r: 0,0 1,1 2,1 1,0', 'r: 0,0 1,1 1,0')),
    on('tail', parts('0,0 2,-2 2,0')),
    ...fins(),
  ],
];
