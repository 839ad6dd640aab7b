import type { Box } from '../../../plane/point.ts';
import { gapBetween } from '../../../plane/rings.ts';
import type { Part } from './parts.ts';

/** Parts that lie nearer to each other than to any others. */
export interface Group {
  readonly parts: readonly Part[];
  readonly area: number;
  /** The two groups that it falls into at its widest gap. */
  readonly halves?: readonly [Group, Group];
  readonly widestGap: number;
}

function gapBetweenBoxes(a: Box, b: Box): number {
  const across = Math.max(0, a.left - b.left - b.width, b.left - a.left - a.width);
  return Math.hypot(across, Math.max(0, a.top - b.top - b.height, b.top - a.top - a.height));
}

export function gapBetweenParts(a: Part, b: Part): number {
  const rough = gapBetweenBoxes(a.box, b.box);
  return rough > Math.sqrt(Math.min(a.area, b.area)) ? rough : gapBetween(a.corners, b.corners);
}

/** All the parts as a tree, joined at the narrowest gaps first. */
export function groupOf(parts: readonly Part[]): Group | undefined {
  const links = parts
    .flatMap((part, i) => parts.slice(0, i).map((other, j) => ({ i, j, gap: gapBetweenParts(part, other) })))
    .sort((a, b) => a.gap - b.gap);
  let groups = parts.map((part): Group => ({ parts: [part], area: part.area, widestGap: 0 }));
  for (const { i, j, gap } of links) {
    const [a, b] = [groups[i], groups[j]];
    if (a === b) continue;
    const joined: Group = { parts: [...a.parts, ...b.parts], area: a.area + b.area, halves: [a, b], widestGap: gap };
    groups = groups.map((group) => (group === a || group === b ? joined : group));
  }
  return groups[0];
}
