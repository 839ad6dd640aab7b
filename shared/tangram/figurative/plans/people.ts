import { parts, swung } from '../part.ts';
import { body, maybe, on, type Plan } from '../plan.ts';
import { LARGE, MEDIUM, SMALL, SMALL_FAN, SQUARE, STRIP } from './limbs.ts';

export const RUNNER: readonly Plan[] = [
  // One large tan is the chest, and the other the thighs.
  () => [
    body(parts('0,0 2,2 -2,2; neck 0,2 -1,2; hip 0,0; back 2,2', 'r: 0,0 0,2 -2,2; neck -1,2; hip 0,0; back 0,2')),
    on('neck', parts(SQUARE)),
    on('hip', parts('0,0 -2,-2 2,-2; knee -2,-2; rear 2,-2', 'r: 0,0 -2,-2 0,-2; at 0,0 0,-1u; knee -2,-2; rear 0,-2')),
    on('knee', swung(240, 290, MEDIUM, STRIP)),
    on('tip', swung(160, 200, SMALL)),
    on('rear', swung(-30, 30, MEDIUM, STRIP)),
    maybe('tip', swung(250, 290, SMALL)),
    maybe('back', swung(285, 335, SMALL)),
  ],
  // Two long legs from one hip.
  () => [
    body(parts('0,0 0,4 -2,2; neck 0,4; hip 0,0; back 0,4 0,3', 'r: 0,0 0,2 -2,2; neck -1,2; hip 0,0; back 0,2')),
    on('neck', parts(SQUARE)),
    on('hip', swung(240, 255, MEDIUM, STRIP)),
    on('tip', swung(160, 200, SMALL)),
    on('hip', swung(330, 345, LARGE)),
    on('tip', swung(240, 290, SMALL)),
    on('back', swung(-30, 0, MEDIUM, STRIP)),
  ],
  // A leaning trunk of both large tans.
  () => [
    body(
      parts(
        '0,0 0,4 2,2 2,-2; neck 0,4; hip 0,0; rear 2,-2; back 2,2 1,3; front 0,3',
        'r: 0,0 0,2 2,0 2,-2; neck 0,2; hip 0,0 1,-1; rear 2,-2; back 1,1; front 0,1',
      ),
    ),
    on('neck', parts(SQUARE)),
    on('hip', swung(240, 255, MEDIUM)),
    maybe('tip', swung(160, 200, SMALL)),
    on('rear', swung(15, 75, STRIP)),
    maybe('tip', swung(250, 290, SMALL)),
    maybe('back', swung(-30, 20, SMALL)),
    on('front', swung(150, 210, SMALL)),
  ],
];

export const DANCER: readonly Plan[] = [
  // A wide skirt.
  () => [
    body(parts('r: 0,0 -2,-2 2,-2; waist 0,0; foot 0,-2 -1,-2', 'r: 0,0 -2,-2 0,-2 2,0; waist 0,0; foot -1,-2')),
    on('waist', parts('r: 0,0 1,1 -1,1; neck 0,1; left -1,1; right 1,1')),
    on('neck', parts(SQUARE)),
    on('left', swung(105, 165, SMALL, STRIP)),
    on('right', swung(-30, 75, SMALL, STRIP)),
    on('foot', swung(245, 295, SMALL, STRIP, SMALL_FAN)),
  ],
  // A short skirt, and legs under it.
  () => [
    body(parts('0,0 2,2 -2,2 0,0 -2,-2 2,-2; neck 0,2; left -2,2; right 2,2; foot 0,-2 -1,-2; kick 2,-2 1,-2')),
    on('neck', parts(SQUARE)),
    on('left', swung(105, 165, SMALL, STRIP)),
    on('right', swung(-20, 75, SMALL, STRIP)),
    on('foot', swung(245, 295, MEDIUM, STRIP)),
    on('kick', swung(-45, 30, SMALL, MEDIUM, STRIP)),
  ],
];

export const SITTER: readonly Plan[] = [
  // On the ground, with a knee drawn up.
  () => [
    body(
      parts(
        '0,0 4,0 0,4; neck 0,4; hip 0,0; arm 0,3',
        'r: 0,0 2,0 2,2 0,4 0,2 1,1; neck 0,4; hip 0,0; arm 0,3',
        'r: 0,0 2,0 2,2 1,3 0,2; neck 1,3; hip 0,0; arm 0,2',
        '0,0 2,0 2,4 0,2 ; neck 2,4; hip 0,0; arm 1,3',
        'r: 0,0 2,0 2,3 1,3 1,1; neck 2,3; hip 0,0; arm 1,3',
      ),
    ),
    on('neck', parts(SQUARE)),
    on(
      'hip',
      parts(
        'r: 0,0 -1,1 -2,0; toe -2,0',
        '0,0 -2,2 -4,0; toe -4,0',
        'r: 0,0 0,1 -1,1 -2,0; toe -2,0',
        'r: 0,0 0,1 -2,1 -3,0; toe -3,0',
        'r: 0,0 0,1 -1,2 -3,0 -2,0 -1,1; toe -3,0',
      ),
    ),
    on('toe', parts('r: 0,0 -1,0 -1,1', '0,0 -2,0 -1,1', '0,0 -1,1 0,2')),
    maybe('arm', swung(155, 210, STRIP)),
    maybe('tip', swung(105, 165, SMALL)),
  ],
  // As on a chair.
  () => [
    body(
      parts(
        '0,0 0,4 -2,2 -2,0 -4,0 -2,-2; neck 0,4; knee -4,0; arm -2,2 -1,3',
        'r: 0,0 0,4 -2,2 -1,1 -2,1 -3,0; neck 0,4; knee -3,0; arm -2,2',
        '0,0 0,6 -2,4 -2,2 -4,2 -2,0; neck 0,6; knee -4,2; arm -2,4',
        'r: 0,0 1,1 -1,3 -1,1 -3,1 -1,-1; neck -1,3; knee -3,1; arm -1,2',
      ),
    ),
    on('neck', swung(90, 135, SQUARE)),
    on('knee', swung(245, 295, MEDIUM, STRIP)),
    maybe('tip', swung(155, 200, SMALL)),
    maybe('arm', swung(155, 210, STRIP, MEDIUM, SMALL)),
  ],
];
