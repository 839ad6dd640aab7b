import type { Ring } from '../../plane/polygon.ts';
import { type ExactPoint, type ExactRing, toPoint } from './point.ts';
import type { Tan } from './tan.ts';

/**
 * The boundary as a graph over the tans' distinct vertices. `exits[8 * node + direction]` is one more than the
 * node that the boundary reaches next in that direction, or 0.
 */
interface Boundary {
  readonly nodes: readonly ExactPoint[];
  readonly exits: Int16Array;
  /** The node at each vertex of each tan. */
  readonly corners: readonly number[];
  readonly matchedEdges: number;
}

/** An outline with what tracing it shows about how the tans meet. */
export interface Tracing {
  readonly rings: ExactRing[];
  /** Pairs of tans that share a stretch of edge. */
  readonly matchedEdges: number;
  /** Pairs of tan vertices that lie on one point. */
  readonly matchedVertices: number;
  /** For each point that the outline passes more than once, the index of the ring of each pass. */
  readonly touches: readonly (readonly number[])[];
}

const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

// Generation outlines tens of thousands of figures a request, so the table is shared between calls.
let sharedExits = new Int16Array(8 * 32);

function nodeAt(nodes: ExactPoint[], x: number, y: number): number {
  for (let i = 0; i < nodes.length; i++) if (nodes[i].x === x && nodes[i].y === y) return i;
  return nodes.push({ x, y }) - 1;
}

/** The first node after `from` on the edge that runs in `direction` to `to`. */
function nextOnEdge(nodes: readonly ExactPoint[], from: number, to: number, direction: number): number {
  const { x, y } = nodes[from];
  const stepX = STEP_X[direction];
  const stepY = STEP_Y[direction];
  let nearest = to;
  let reach = Math.imul(nodes[to].x - x, stepX) + Math.imul(nodes[to].y - y, stepY);
  for (let i = 0; i < nodes.length; i++) {
    const dx = nodes[i].x - x;
    const dy = nodes[i].y - y;
    if (Math.imul(dx, stepY) !== Math.imul(dy, stepX)) continue;
    const along = Math.imul(dx, stepX) + Math.imul(dy, stepY);
    if (along > 0 && along < reach) {
      nearest = i;
      reach = along;
    }
  }
  return nearest;
}

/** Splits every edge at the nodes on it. Stretches that two tans run in opposite directions cancel. */
function boundaryOf(tans: readonly Tan[]): Boundary {
  const nodes: ExactPoint[] = [];
  const corners: number[] = [];
  for (const tan of tans) {
    for (const offset of tan.pose.vertices) corners.push(nodeAt(nodes, tan.x + offset.x, tan.y + offset.y));
  }
  if (sharedExits.length < 8 * nodes.length) sharedExits = new Int16Array(8 * nodes.length);
  const exits = sharedExits.fill(0);
  let first = 0;
  let matchedEdges = 0;
  for (const { pose } of tans) {
    const count = pose.directions.length;
    for (let i = 0; i < count; i++) {
      const direction = pose.directions[i];
      const end = corners[first + ((i + 1) % count)];
      for (let from = corners[first + i]; from !== end; ) {
        const to = nextOnEdge(nodes, from, end, direction);
        const back = 8 * to + (direction ^ 4);
        if (exits[back] === from + 1) {
          exits[back] = 0;
          matchedEdges++;
        } else exits[8 * from + direction] = to + 1;
        from = to;
      }
    }
    first += count;
  }
  return { nodes, exits, corners, matchedEdges };
}

/** Walks once round the empty area beside the exit `start`, using up the exits it takes. */
function walk({ nodes, exits }: Boundary, start: number, pass: (node: number) => void): ExactRing {
  const ring: ExactPoint[] = [];
  let exit = start;
  do {
    const node = exits[exit] - 1;
    const arrival = exit & 7;
    pass(node);
    if (exit !== start) exits[exit] = 0;
    let direction = (arrival + 5) & 7;
    while (exits[8 * node + direction] === 0) direction = (direction + 1) & 7;
    if (direction !== arrival) ring.push(nodes[node]);
    exit = 8 * node + direction;
  } while (exit !== start);
  exits[start] = 0;
  return ring;
}

export function traceOutline(tans: readonly Tan[]): Tracing {
  const boundary = boundaryOf(tans);
  const { nodes, exits, corners, matchedEdges } = boundary;
  const rings: ExactRing[] = [];
  const firstRing = nodes.map(() => -1);
  const touches = new Map<number, number[]>();
  const pass = (node: number): void => {
    if (firstRing[node] < 0) firstRing[node] = rings.length;
    else touches.set(node, [...(touches.get(node) ?? [firstRing[node]]), rings.length]);
  };
  for (let exit = 0; exit < 8 * nodes.length; exit++) if (exits[exit] !== 0) rings.push(walk(boundary, exit, pass));
  const seen = nodes.map(() => 0);
  let matchedVertices = 0;
  for (const node of corners) matchedVertices += seen[node]++;
  return { rings, matchedEdges, matchedVertices, touches: [...touches.values()] };
}

/**
 * The outline of tans that do not overlap: one positive ring round each connected group, which touches itself
 * where parts hang by a point, and one negative ring round each hole.
 */
export function outlineOf(tans: readonly Tan[]): ExactRing[] {
  return traceOutline(tans).rings;
}

export function silhouetteOf(tans: readonly Tan[]): Ring[] {
  return outlineOf(tans).map((ring) => ring.map(toPoint));
}
