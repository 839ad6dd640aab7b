import { distance, heading, type Point } from '../../plane/point.ts';
import type { Ring, Segment } from '../../plane/polygon.ts';

/** A stretch of boundary with the area still to be covered on its positive side. */
export interface Edge {
  readonly from: Point;
  readonly to: Point;
  /** The unit vector along the edge. */
  readonly ux: number;
  readonly uy: number;
  readonly heading: number;
  readonly length: number;
}

/** What is left to cover. Edges meet only at their ends, where they share one point object. */
export interface Region {
  readonly edges: readonly Edge[];
  /** For each edge, the index of the edge that follows it round the same patch of area. */
  readonly next: readonly number[];
  /** For each edge, the inside angle at its end. */
  readonly angles: readonly number[];
  /** Lengths and angles that differ by less than this are the same. */
  readonly tolerance: number;
}

const TURN = 2 * Math.PI;

export function edgeBetween(from: Point, to: Point): Edge {
  const length = distance(from, to);
  return {
    from,
    to,
    ux: (to[0] - from[0]) / length,
    uy: (to[1] - from[1]) / length,
    heading: heading(from, to),
    length,
  };
}

/** Keeps the direction of `edge`, which a short part of it would give less precisely. */
function partOf(edge: Edge, from: Point, to: Point): Edge {
  return { from, to, ux: edge.ux, uy: edge.uy, heading: edge.heading, length: distance(from, to) };
}

function insideAngle(arriving: Edge, leaving: Edge): number {
  const angle = Math.PI + arriving.heading - leaving.heading;
  return angle - TURN * Math.floor(angle / TURN);
}

/** Joins edges that run straight on through a point that no other edge touches. */
function joinStraight(edges: Edge[], tolerance: number): void {
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    let following = -1;
    let count = 0;
    for (let j = 0; j < edges.length; j++) {
      if (edges[j].from !== edge.to) continue;
      following = j;
      count++;
    }
    if (count !== 1) continue;
    const other = edges[following];
    const bend = Math.abs(insideAngle(edge, other) - Math.PI);
    if (bend > 1 || bend * Math.min(edge.length, other.length) > tolerance) continue;
    edges[i] = partOf(edge.length > other.length ? edge : other, edge.from, other.to);
    edges.splice(following, 1);
    i -= following < i ? 2 : 1;
  }
}

function regionWithEdges(edges: Edge[], tolerance: number): Region {
  joinStraight(edges, tolerance);
  const next: number[] = [];
  const angles: number[] = [];
  for (const edge of edges) {
    let tightest = Infinity;
    let following = 0;
    for (let j = 0; j < edges.length; j++) {
      if (edges[j].from !== edge.to) continue;
      const angle = insideAngle(edge, edges[j]);
      if (angle >= tightest) continue;
      tightest = angle;
      following = j;
    }
    next.push(following);
    angles.push(tightest);
  }
  return { edges, next, angles, tolerance };
}

export function regionOf(boundary: readonly Segment[], tolerance: number): Region {
  return regionWithEdges(
    boundary.map(([from, to]) => edgeBetween(from, to)),
    tolerance,
  );
}

function splitsEdge(edge: Edge, point: Point, tolerance: number): boolean {
  const dx = point[0] - edge.from[0];
  const dy = point[1] - edge.from[1];
  if (Math.abs(dx * edge.uy - dy * edge.ux) > tolerance || point === edge.from || point === edge.to) return false;
  const along = dx * edge.ux + dy * edge.uy;
  return along > 0 && along < edge.length;
}

function splitAt(edges: Edge[], point: Point, tolerance: number): void {
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (!splitsEdge(edge, point, tolerance)) continue;
    edges[i] = partOf(edge, edge.from, point);
    edges.push(partOf(edge, point, edge.to));
    return;
  }
}

/** The region's own point at this place; failing that, the point itself, cut into any edge that it lies on. */
function joinBoundary(edges: Edge[], point: Point, tolerance: number): Point {
  for (const { from } of edges) {
    if (Math.abs(from[0] - point[0]) <= tolerance && Math.abs(from[1] - point[1]) <= tolerance) return from;
  }
  splitAt(edges, point, tolerance);
  return point;
}

/** What is left of `region` once a positively oriented `piece` that lies inside it is taken away. */
export function without(region: Region, piece: Ring): Region {
  const { tolerance } = region;
  const edges = region.edges.slice();
  const corners = piece.map((vertex) => joinBoundary(edges, vertex, tolerance));
  const cut: Edge[] = [];
  for (let i = 0; i < corners.length; i++) {
    const j = (i + 1) % corners.length;
    cut.push(partOf(edgeBetween(piece[j], piece[i]), corners[j], corners[i]));
  }
  for (const { from } of region.edges) splitAt(cut, from, tolerance);
  for (const edge of cut) {
    const twin = edges.findIndex(({ from, to }) => from === edge.to && to === edge.from);
    if (twin < 0) edges.push(edge);
    else edges.splice(twin, 1);
  }
  return regionWithEdges(edges, tolerance);
}

/** Whether any boundary runs through the inside of a convex, positively oriented polygon. */
export function boundaryEnters({ edges, tolerance }: Region, polygon: Ring): boolean {
  return edges.some((edge) => !lineSeparates(edge, polygon, tolerance) && !sideSeparates(edge, polygon, tolerance));
}

function lineSeparates({ from, ux, uy }: Edge, polygon: Ring, tolerance: number): boolean {
  let before = false;
  let beyond = false;
  for (const vertex of polygon) {
    const offset = (vertex[1] - from[1]) * ux - (vertex[0] - from[0]) * uy;
    if (offset > tolerance) before = true;
    else if (offset < -tolerance) beyond = true;
  }
  return !(before && beyond);
}

function sideSeparates({ from, to }: Edge, polygon: Ring, tolerance: number): boolean {
  let a = polygon[polygon.length - 1];
  for (const b of polygon) {
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    const depth = Math.max(dx * (from[1] - a[1]) - dy * (from[0] - a[0]), dx * (to[1] - a[1]) - dy * (to[0] - a[0]));
    if (depth <= 0 || depth * depth <= tolerance * tolerance * (dx * dx + dy * dy)) return true;
    a = b;
  }
  return false;
}

/** One ring round each patch of area and each hole that stands free in one. */
export function ringsOf({ edges, next }: Region): Ring[] {
  const seen: boolean[] = new Array(edges.length).fill(false);
  const rings: Ring[] = [];
  for (let start = 0; start < edges.length; start++) {
    if (seen[start]) continue;
    const ring: Point[] = [];
    for (let i = start; !seen[i]; i = next[i]) {
      seen[i] = true;
      ring.push(edges[i].from);
    }
    rings.push(ring);
  }
  return rings;
}
