import { footOn } from '../../../../shared/construction/kernel/measure.ts';
import type { Vector } from '../../../../shared/construction/kernel/vector.ts';
import {
  angleBisector,
  circumcentre,
  line,
  meet,
  middle,
  perpendicular,
  turned,
} from '../../../../shared/construction/levels/shapes.ts';
import type { TheoremName } from '../../../../shared/construction/proof/theorems/names.ts';
import { add, between, type Point, rotate, subtract } from '../../../../shared/plane/point.ts';

export interface Entry {
  readonly title: string;
  readonly text: string;
  /** The points, as `t` swings from -1 to 1, in a picture of 320 by 220. */
  points(t: number): Readonly<Record<string, Vector>>;
  /** Pairs of letters. */
  readonly segments: string;
  /** A centre and a point on it, for each. */
  readonly circles?: string;
  /** Groups of equal lengths or angles, such as `AB=AC`; a lone angle is a right one. */
  readonly marks: string;
}

const [A, B]: Point[] = [
  [70, 185],
  [250, 185],
];
const O: Point = [160, 110];
const onRim = (degrees: number): Point => add(O, rotate([88, 0], (degrees * Math.PI) / 180));
const apex = (t: number): Point => [150 + 45 * t, 40];
const onAxis = (t: number): Point => [160, 75 + 40 * t];

const BISECTOR: Entry = {
  title: 'The perpendicular bisector',
  text: 'The line that crosses AB squarely at its middle holds every point that is equally far from A and B, and no other. So any two such points fix it.',
  points: (t) => ({ A, B, M: middle(A, B), P: onAxis(t) }),
  segments: 'AB PA PB PM',
  marks: 'PA=PB MA=MB PMB',
};
const ISOSCELES: Entry = {
  title: 'Isosceles triangles',
  text: 'If two sides are equal, so are the angles opposite them, and the other way round. The altitude between those sides halves the base and the angle at the top.',
  points: (t) => ({ A, B, C: onAxis(t), M: middle(A, B) }),
  segments: 'AB CA CB CM',
  marks: 'CA=CB CAB=ABC CMB',
};
const PARALLELOGRAM: Entry = {
  title: 'Parallelograms',
  text: 'Opposite sides are parallel and equal, and the diagonals halve each other. Any one of those facts gives the others. A rhombus is a parallelogram with four equal sides.',
  points: (t) => ({ A, B, C: [250 + 45 * t, 55], D: [70 + 45 * t, 55], M: middle(A, [250 + 45 * t, 55]) }),
  segments: 'AB BC CD DA AC BD',
  marks: 'AB=CD AD=BC MA=MC',
};
const INSCRIBED: Entry = {
  title: 'Angles on one chord',
  text: 'From every point of one arc, the chord AB is seen at the same angle. From the other arc it is 180° less that. A point that sees it so is on the circle.',
  points: (t) => ({ O, A: onRim(140), B: onRim(40), P: onRim(235 + 30 * t), Q: onRim(320) }),
  segments: 'AB PA PB QA QB',
  circles: 'OA',
  marks: 'APB=AQB',
};
const PYTHAGORAS: Entry = {
  title: 'Pythagoras',
  text: 'With a right angle at C, AB² = CA² + CB². The other way round, a triangle with such sides has a right angle.',
  points: (t) => ({ A, B, C: turned(B, middle(A, B), -90 + 40 * t) }),
  segments: 'AB CA CB',
  marks: 'ACB',
};
const SIMILAR: Entry = {
  title: 'Similar triangles',
  text: 'Triangles of one shape have equal angles, and their sides are in one ratio. Two equal angles are enough; so are all three ratios, or an angle and the ratio of its sides.',
  points: (t) => ({ A, B, C: apex(0), D: between(A, B, 0.55 + 0.2 * t), E: between(A, apex(0), 0.55 + 0.2 * t) }),
  segments: 'AB BC CA DE',
  marks: 'ADE=ABC AED=ACB',
};

export const GLOSSARY: Readonly<Partial<Record<TheoremName, Entry>>> = {
  radii: {
    title: 'Radii',
    text: 'A circle is all the points at one distance from its centre. That is how a compass copies a length.',
    points: (t) => ({ O, A: onRim(160), B: onRim(310 + 50 * t) }),
    segments: 'OA OB',
    circles: 'OA',
    marks: 'OA=OB',
  },
  'perpendicular-bisector': BISECTOR,
  'on-the-bisector': BISECTOR,
  kite: BISECTOR,
  isosceles: ISOSCELES,
  'equal-angles': ISOSCELES,
  axis: ISOSCELES,
  equilateral: {
    title: 'Equilateral triangles',
    text: 'Three equal sides make three equal angles. They add up to 180°, so each is 60°.',
    points: (t) => ({ A: onRim(150 + 25 * t), B: onRim(30 + 25 * t), C: onRim(270 + 25 * t) }),
    segments: 'AB BC CA',
    marks: 'AB=BC=CA CAB=ABC=BCA',
  },
  'angle-bisector': {
    title: 'The bisector of an angle',
    text: 'A point of the line that halves an angle is equally far from both arms, and a point that is equally far from both lies on such a line.',
    points: (t) => {
      const [V, P]: Point[] = [
        [30, 110],
        [215 + 50 * t, 110],
      ];
      const [E, F] = [-22, 22].map((degrees) => footOn(line(V, turned(P, V, degrees)), P));
      return { V, P, E, F };
    },
    segments: 'VE VF VP PE PF',
    marks: 'EVP=PVF PE=PF VEP VFP',
  },
  tangent: {
    title: 'Tangents',
    text: 'A line that stands square to a radius at its end meets the circle there and nowhere else, for all its other points are further from the centre.',
    points: (t) => ({ O, T: onRim(12 * t), P: turned(O, onRim(12 * t), 90), Q: turned(O, onRim(12 * t), -90) }),
    segments: 'OT PQ',
    circles: 'OT',
    marks: 'OTP',
  },
  'touching-circles': {
    title: 'Circles that touch',
    text: 'Two circles that meet on the line through their centres meet nowhere else.',
    points: (t) => ({
      O: [110, 110],
      T: turned([180, 110], [110, 110], 25 * t),
      Q: turned([225, 110], [110, 110], 25 * t),
    }),
    segments: 'OQ',
    circles: 'OT QT',
    marks: '',
  },
  rhombus: PARALLELOGRAM,
  parallelogram: PARALLELOGRAM,
  midline: {
    title: 'The midline',
    text: 'The segment between the middles of two sides is parallel to the third side, and half as long.',
    points: (t) => ({ A, B, C: apex(t), M: middle(A, apex(t)), N: middle(B, apex(t)) }),
    segments: 'AB BC CA MN',
    marks: 'MA=MC NB=NC',
  },
  congruent: {
    title: 'Congruent triangles',
    text: 'Two triangles are copies of each other if they agree in three sides, in two sides and the angle between them, in a side and two angles, or in a right angle, the hypotenuse and a leg. Then all their other parts agree too.',
    points: (t) => {
      const corners: Point[] = [
        [25, 170],
        [140, 170],
        [60, 70],
      ];
      const [D, E, F] = corners.map((corner) => add([230, 120], rotate(subtract(corner, [75, 137]), 0.9 * t)));
      return { A: corners[0], B: corners[1], C: corners[2], D, E, F };
    },
    segments: 'AB BC CA DE EF FD',
    marks: 'AB=DE AC=DF BAC=EDF',
  },
  similar: SIMILAR,
  'fixed-shape': SIMILAR,
  thales: {
    title: 'The angle in a semicircle',
    text: 'From any point of a circle, a diameter is seen at a right angle. This is Thales’s theorem.',
    points: (t) => ({ O, A: onRim(180), B: onRim(0), P: onRim(270 + 55 * t) }),
    segments: 'AB PA PB',
    circles: 'OA',
    marks: 'APB',
  },
  'central-angle': {
    title: 'The angle at the centre',
    text: 'The angle AOB at the centre is twice the angle APB at the rim, wherever P lies on its arc.',
    points: (t) => ({ O, A: onRim(140), B: onRim(40), P: onRim(270 + 40 * t) }),
    segments: 'OA OB PA PB',
    circles: 'OA',
    marks: 'APB=APB AOB=AOB',
  },
  'inscribed-angles': INSCRIBED,
  'on-the-circle': INSCRIBED,
  centre: {
    title: 'Finding a centre',
    text: 'The centre is equally far from both ends of every chord, so it lies on each chord’s perpendicular bisector. Two of those meet in just one point.',
    points: (t) => {
      const [P, Q, R] = [onRim(170), onRim(270 + 25 * t), onRim(20)];
      return { A: P, B: Q, C: R, M: middle(P, Q), N: middle(Q, R), O: circumcentre(P, Q, R) };
    },
    segments: 'AB BC OM ON',
    circles: 'OA',
    marks: 'MA=MB NB=NC OMA ONC',
  },
  incentre: {
    title: 'The incentre',
    text: 'A point on two of a triangle’s angle bisectors is equally far from all three sides, so it is on the third bisector too.',
    points: (t) => ({ A, B, C: apex(t), I: meet(angleBisector(B, A, apex(t)), angleBisector(A, B, apex(t))) }),
    segments: 'AB BC CA IA IB IC',
    marks: 'BAI=IAC ABI=IBC ACI=ICB',
  },
  orthocentre: {
    title: 'The orthocentre',
    text: 'The three altitudes of a triangle pass through one point. So where two of them cross, the third passes as well.',
    points: (t) => {
      const C = apex(t);
      const [D, E, F] = [footOn(line(B, C), A), footOn(line(A, C), B), footOn(line(A, B), C)];
      return { A, B, C, D, E, F, H: meet(perpendicular(line(A, B), C), line(A, D)) };
    },
    segments: 'AB BC CA AD BE CF',
    marks: 'ADB BEA CFB',
  },
  centroid: {
    title: 'The centroid',
    text: 'The lines from the corners to the middles of the opposite sides meet in one point, two thirds of the way along each.',
    points: (t) => ({
      A,
      B,
      C: apex(t),
      M: middle(B, apex(t)),
      N: middle(A, apex(t)),
      G: between(A, middle(B, apex(t)), 2 / 3),
    }),
    segments: 'AB BC CA AM BN',
    marks: 'MB=MC NA=NC',
  },
  'bisector-ratio': {
    title: 'What a bisector cuts off',
    text: 'The bisector at C cuts the opposite side in the ratio of the other two sides: TA : TB = CA : CB.',
    points: (t) => ({ A, B, C: apex(1.8 * t), T: meet(angleBisector(A, apex(1.8 * t), B), line(A, B)) }),
    segments: 'AB BC CA CT',
    marks: 'ACT=TCB',
  },
  pythagoras: PYTHAGORAS,
  'right-angle': PYTHAGORAS,
  'angle-sums': {
    title: 'Adding up angles',
    text: 'The angles on a straight line make 180°, and so do those of a triangle. Parallel lines meet any other line at equal angles.',
    points: (t) => ({ A, B, C: apex(t), D: [30, 40], E: [290, 40] }),
    segments: 'AB BC CA DE',
    marks: 'BAC=ACD ABC=BCE',
  },
};
