import type { Ring } from '../../plane/polygon.ts';
import { type ExactPoint, type ExactRing, toPoint } from './point.ts';
import type { Tan } from './tan.ts';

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

const MOST_NODES = 16_384;
const BUCKETS = 64;
/** For each direction, the projection that is constant along it, and the one that grows or shrinks. */
const ACROSS = [1, 3, 0, 2, 1, 3, 0, 2];
const ALONG = [0, 0, 1, 1, 0, 0, 1, 1];

// The boundary is a graph over the tans' distinct vertices. Generation outlines tens of thousands of figures a request,
// so its tables are made once and each call fills them anew.
let nodeCount = 0;
/** x, y, x + y and x - y of every node. */
const projections = new Int32Array(4 * MOST_NODES);
/** For each projection, the nodes by a hash of it, to find the few that may lie on a line. Bit i stands for i, i + 32 and so on. */
const buckets = new Int32Array(4 * BUCKETS);
/** The node at each vertex of each tan, and how many vertices lie on each node. */
const [corners, cornerCounts] = [new Uint16Array(MOST_NODES), new Uint16Array(MOST_NODES)];
/** Bit d says that the boundary leaves a node in direction d, and `reached[8 * node + d]` where it gets to. */
const [exits, reached] = [new Uint8Array(MOST_NODES), new Uint16Array(8 * MOST_NODES)];
/** One more than the first ring that passed each node, and than the index of its list of touches. */
const [firstRings, touchLists] = [new Uint16Array(MOST_NODES), new Uint16Array(MOST_NODES)];

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

const bucketOf = (axis: number, value: number): number => BUCKETS * axis + (Math.imul(value, 0x9e3779b1) >>> 26);

function project(node: number, axis: number, value: number): void {
  projections[4 * node + axis] = value;
  buckets[bucketOf(axis, value)] |= 1 << node;
}

function nodeAt(x: number, y: number): number {
  for (let left = buckets[bucketOf(0, x)] & buckets[bucketOf(1, y)]; left !== 0; left &= left - 1) {
    for (let i = lowestBit(left); i < nodeCount; i += 32)
      if (projections[4 * i] === x && projections[4 * i + 1] === y) return i;
  }
  const node = nodeCount++;
  project(node, 0, x);
  project(node, 1, y);
  project(node, 2, x + y);
  project(node, 3, x - y);
  cornerCounts[node] = exits[node] = firstRings[node] = touchLists[node] = 0;
  return node;
}

/** Numbers the distinct vertices. Returns how many pairs of vertices coincide. */
function findNodes(tans: readonly Tan[]): number {
  if (4 * tans.length > MOST_NODES) throw new RangeError(`An outline may have ${MOST_NODES / 4} tans at most.`);
  nodeCount = 0;
  buckets.fill(0);
  let corner = 0;
  let pairs = 0;
  for (const { x, y, pose } of tans) {
    for (const offset of pose.vertices) {
      const node = nodeAt(x + offset.x, y + offset.y);
      corners[corner++] = node;
      pairs += cornerCounts[node]++;
    }
  }
  return pairs;
}

/** The first node after `from` on the edge that runs in `direction` to `to`. */
function nextOnEdge(from: number, to: number, direction: number): number {
  const across = ACROSS[direction];
  const along = ALONG[direction];
  const line = projections[4 * from + across];
  const start = projections[4 * from + along];
  const ends = nodeCount <= 32 ? (1 << from) | (1 << to) : 0;
  let nearest = to;
  for (let left = buckets[bucketOf(across, line)] & ~ends; left !== 0; left &= left - 1) {
    for (let i = lowestBit(left); i < nodeCount; i += 32) {
      if (projections[4 * i + across] !== line) continue;
      const place = projections[4 * i + along];
      const end = projections[4 * nearest + along];
      if (start < end ? start < place && place < end : end < place && place < start) nearest = i;
    }
  }
  return nearest;
}

/** Splits every edge at the nodes on it. Stretches that two tans run in opposite directions cancel, and are counted. */
function linkNodes(tans: readonly Tan[]): number {
  let first = 0;
  let cancelled = 0;
  for (const { pose } of tans) {
    const count = pose.directions.length;
    for (let i = 0; i < count; i++) {
      const direction = pose.directions[i];
      const back = direction ^ 4;
      const end = corners[i + 1 < count ? first + i + 1 : first];
      for (let from = corners[first + i]; from !== end; ) {
        const to = nextOnEdge(from, end, direction);
        if (exits[to] & (1 << back) && reached[8 * to + back] === from) {
          exits[to] ^= 1 << back;
          cancelled++;
        } else {
          exits[from] |= 1 << direction;
          reached[8 * from + direction] = to;
        }
        from = to;
      }
    }
    first += count;
  }
  return cancelled;
}

function notePass(node: number, ring: number, touches: number[][]): void {
  if (firstRings[node] === 0) firstRings[node] = ring + 1;
  else if (touchLists[node] === 0) touchLists[node] = touches.push([firstRings[node] - 1, ring]);
  else touches[touchLists[node] - 1].push(ring);
}

/** Walks once round the empty area beside the first exit of `start`, using up the exits it takes. */
function walk(start: number, index: number, touches: number[][]): ExactRing {
  const ring: ExactPoint[] = [];
  const outset = lowestBit(exits[start]);
  let node = start;
  let direction = outset;
  do {
    const arrival = direction;
    node = reached[8 * node + arrival];
    notePass(node, index, touches);
    direction = (arrival + 5) & 7;
    while ((exits[node] & (1 << direction)) === 0) direction = (direction + 1) & 7;
    exits[node] ^= 1 << direction;
    if (direction !== arrival) ring.push({ x: projections[4 * node], y: projections[4 * node + 1] });
  } while (node !== start || direction !== outset);
  return ring;
}

export function traceOutline(tans: readonly Tan[]): Tracing {
  const matchedVertices = findNodes(tans);
  const matchedEdges = linkNodes(tans);
  const rings: ExactRing[] = [];
  const touches: number[][] = [];
  for (let node = 0; node < nodeCount; node++) while (exits[node] !== 0) rings.push(walk(node, rings.length, touches));
  return { rings, matchedEdges, matchedVertices, touches };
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
