// Finds the regions of a picture that are triangles or quadrilaterals, and so may be pieces.
import type { Raster } from '../../../picture/raster.ts';
import { add, between, distance, type Point, scale } from '../../../plane/point.ts';
import { perimeter, type Ring, sidesOf, signedArea } from '../../../plane/polygon.ts';
import { hullOf, meetingOf, outwardOf } from '../../../plane/rings.ts';
import { type Face, faceOf, tanShapedIn } from '../find/faces.ts';
import { type Colour, colourAt, contrastBetween, type Region } from './regions.ts';

const SMALLEST_FACE = 25;
const MOST_REGIONS = 1_500;
/** A piece may bear a number or a glint, but it fills most of its hull. */
const LEAST_FILLED = 0.72;
/** Across a side, in pixels from the region's rim: where the face's own colour is taken, and how far its edge may lie. */
const PROFILE = { inside: -1, outside: 4, step: 0.5 };
const PROBES = 8;
const PAPER_LIKE = 24;

/** How far out the colour has gone half the way to whatever comes next. */
function edgeBeyond(picture: Raster, place: Point, outward: Point): number {
  const own = colourAt(picture, add(place, scale(outward, PROFILE.inside)));
  const changes: number[] = [];
  for (let out = PROFILE.inside; out <= PROFILE.outside; out += PROFILE.step) {
    changes.push(contrastBetween(own, colourAt(picture, add(place, scale(outward, out)))));
  }
  const half = Math.max(...changes) / 2;
  const past = changes.findIndex((change) => change > half);
  if (past < 1) return 0;
  return PROFILE.inside + PROFILE.step * (past - (changes[past] - half) / (changes[past] - changes[past - 1]));
}

/** The polygon with each side moved onto the edge in the picture, to a fraction of a pixel. */
function onEdges(picture: Raster, ring: Ring): Ring {
  const lines = sidesOf(ring).map(([from, to]) => {
    const outward = outwardOf(from, to);
    return [0.3, 0.7].map((middle) => {
      const places = Array.from({ length: PROBES / 2 + 1 }, (_, i) =>
        between(from, to, middle + 0.3 * (i / (PROBES / 2) - 0.5)),
      );
      const shifts = places.map((place) => edgeBeyond(picture, place, outward)).sort((a, b) => a - b);
      return add(between(from, to, middle), scale(outward, shifts[shifts.length >> 1]));
    });
  });
  const moved = lines.map(([c, d], i) => {
    const [a, b] = lines[(i + lines.length - 1) % lines.length];
    return meetingOf(a, b, c, d);
  });
  return moved.every((corner, i) => distance(corner, ring[i]) < perimeter(ring) / 4) ? moved : ring;
}

export function hullAround({ runs }: Region): Ring {
  const ends: Point[] = [];
  for (let i = 0; i < runs.length; i += 3) {
    const y = runs[i] + 0.5;
    if (runs[i - 3] !== runs[i]) ends.push([runs[i + 1] + 0.5, y]);
    if (runs[i + 3] !== runs[i]) ends.push([runs[i + 2] - 0.5, y]);
  }
  return hullOf(ends);
}

export function facesIn(picture: Raster, regions: readonly Region[], paper: Colour): Face[] {
  return regions.slice(0, MOST_REGIONS).flatMap((region) => {
    const hull = region.area < SMALLEST_FACE ? [] : hullAround(region);
    const polygon = hull.length >= 3 && region.area > LEAST_FILLED * signedArea(hull) && tanShapedIn(hull);
    const isPaper = contrastBetween(region.colour, paper) < PAPER_LIKE;
    return (polygon && faceOf(onEdges(picture, polygon), isPaper)) || [];
  });
}
