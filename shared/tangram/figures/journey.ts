import { parseAids, withAids } from '../tags.ts';
import { GALLERY } from './gallery.ts';

export interface JourneyStep {
  readonly id: string;
  /** What the step teaches, where it brings something new. */
  readonly lesson?: string;
}

export interface Stretch {
  readonly title: string;
  readonly steps: readonly JourneyStep[];
}

/** Gallery figures with the same aids. The lesson goes with the first. */
function steps(aids: string, lesson: string | undefined, ...names: readonly string[]): JourneyStep[] {
  return names.map((name, i) => ({
    id: withAids(GALLERY.find((figure) => figure.name === name)?.id ?? name, parseAids(aids)),
    lesson: i === 0 ? lesson : undefined,
  }));
}

/** From two pieces to the convex figures, with less help at each stretch. */
export const JOURNEY: readonly Stretch[] = [
  {
    title: 'A few pieces',
    steps: [
      ...steps('left2 lines turned', 'Drag each piece into the gap of its shape.', 'House', 'Fish'),
      ...steps('left3 lines turned', undefined, 'Sailing boat', 'Sitting cat'),
      ...steps(
        'left2 lines',
        'Now pieces need turning: drag a piece’s handle, or tap the piece again.',
        'Duck',
        'Paper boat',
      ),
      ...steps('left3 lines', undefined, 'Dog', 'Rocket'),
    ],
  },
  {
    title: 'With inner lines',
    steps: [
      ...steps('lines turned', 'All seven pieces. The lines show where each one goes.', 'Rabbit', 'Candle', 'Swan'),
      ...steps(
        'lines',
        'If the parallelogram will not fit any way round, flip it.',
        'Walking cat',
        'Sloop',
        'Runner',
        'Camel',
        'Heart',
        'Turtle',
      ),
    ],
  },
  {
    title: 'Already turned',
    steps: steps(
      'turned',
      'No lines now, but no piece needs turning. Begin with the parts that stick out.',
      'Dancer',
      'Hen',
      'Ketch',
      'Horse',
      'Kangaroo',
      'Giraffe',
      'Whale',
      'Arrow',
    ),
  },
  {
    title: 'The full game',
    steps: steps(
      '',
      'No aids. Find room for the two large triangles first.',
      'Cheering',
      'Ostrich',
      'Lying cat',
      'Schooner',
      'Skater',
      'Squirrel',
      'Monk',
      'Goblet',
      'Steamer',
    ),
  },
  {
    title: 'Convex figures',
    steps: steps(
      '',
      'Nothing sticks out to help you. Try a large triangle in a corner or along a side.',
      'Triangle',
      'Square',
      'Rectangle',
      'Parallelogram',
      'Trapezoid',
      'Stout hexagon',
    ),
  },
];

export const JOURNEY_STEPS: readonly JourneyStep[] = JOURNEY.flatMap((stretch) => stretch.steps);
