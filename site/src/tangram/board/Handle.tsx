import type { JSX } from 'preact';
import { add, distanceToSegment, type Point, rotate, scale, subtract } from '../../../../shared/plane/point.ts';
import { encloses, type Ring, sidesOf } from '../../../../shared/plane/polygon.ts';
import { cornersOf } from '../../../../shared/tangram/game/piece.ts';
import type { Table } from './use-table.ts';

const PIXELS = { knob: 13, reach: 22, stem: 26, step: 8 };
const DIRECTIONS = 16;
const FARTHEST_STEP = 16;

interface Props {
  readonly table: Table;
  /** It stays in the drawing while it is hidden, since a touch ends with the element that it began on. */
  readonly at?: Point;
}

function clearance(ring: Ring, place: Point): number {
  const sides = sidesOf(ring);
  return encloses(sides, place) ? 0 : Math.min(...sides.map((side) => distanceToSegment(place, ...side)));
}

/** The place nearest to the selected piece at which the knob lies on no piece, upwards by preference. */
export function handlePlace({ pieces, selected, layout: { view, pixelsPerUnit } }: Table): Point {
  const rings = pieces.map(cornersOf);
  const { centre } = pieces[selected];
  const isFree = (place: Point): boolean => {
    const [x, y] = subtract(place, [view.left, view.top]);
    const room = Math.min(x, y, view.width - x, view.height - y, ...rings.map((ring) => clearance(ring, place)));
    return room * pixelsPerUnit > PIXELS.knob + 2 && clearance(rings[selected], place) * pixelsPerUnit > PIXELS.stem;
  };
  const placeAt = (step: number, direction: number): Point =>
    add(centre, rotate([0, -1 - (step * PIXELS.step) / pixelsPerUnit], (2 * Math.PI * direction) / DIRECTIONS));
  for (let step = 0; step <= FARTHEST_STEP; step++) {
    for (let n = 0; n < DIRECTIONS; n++) {
      const place = placeAt(step, Math.ceil(n / 2) * (-1) ** n);
      if (isFree(place)) return place;
    }
  }
  return placeAt(4, 0);
}

const inPixels = ({ table, at = [0, 0] }: Props): string => `translate(${at}) scale(${1 / table.layout.pixelsPerUnit})`;

/** A finger's worth of room round the knob. It lies under the pieces, so it takes no touch from them. */
export const HandleReach = (props: Props): JSX.Element => (
  <circle
    class="handle-reach"
    data-piece="handle"
    r={PIXELS.reach}
    transform={inPixels(props)}
    visibility={props.at ? undefined : 'hidden'}
  />
);

export function Handle(props: Props): JSX.Element {
  const { table, at } = props;
  const [x, y] = scale(subtract(table.pieces[table.selected].centre, at ?? [0, 0]), table.layout.pixelsPerUnit);
  return (
    <g class="handle" transform={inPixels(props)} visibility={at ? undefined : 'hidden'}>
      <line x2={x} y2={y} />
      <circle data-piece="handle" r={PIXELS.knob} />
      <path d="M6.5 0A6.5 6.5 0 1 1 4.6-4.6L6.5-2.7M6.5-6.5v3.8H2.7" />
    </g>
  );
}
