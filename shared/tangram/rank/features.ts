import type { Measures } from '../measure/measures.ts';

/** What a ranking can weigh. Each is scaled so that one unit is a marked difference between generated figures. */
export const FEATURES = {
  convexity: (m: Measures): number => m.convexity * 10,
  outlineVertices: (m: Measures): number => m.outlineVertices / 3,
  outerVertices: (m: Measures): number => m.outerVertices / 3,
  perimeter: (m: Measures): number => m.perimeter / 4,
  hangingPieces: (m: Measures): number => m.hangingPieces,
  holes: (m: Measures): number => m.holes,
  holeArea: (m: Measures): number => m.holeArea,
  longestEdge: (m: Measures): number => m.longestEdge,
  // Steps shorter than any tan's edge look like flaws; longer edges are all alike.
  shortestEdge: (m: Measures): number => Math.min(m.shortestEdge, 1.4) * 2,
  matchedEdges: (m: Measures): number => m.matchedEdges / 1.5,
  matchedVertices: (m: Measures): number => m.matchedVertices / 3,
  elongation: (m: Measures): number => Math.abs(m.rangeX - m.rangeY),
  symmetry: (m: Measures): number => Math.min(m.symmetry, 1),
  // Distance from a figure with a body and a few limbs: neither a blob nor a scatter.
  unlikeness: (m: Measures): number => Math.abs(m.convexity - 0.7) * 10 + Math.abs(m.outerVertices - 12) / 3,
} as const;

export type Feature = keyof typeof FEATURES;
export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

/** A figure's score is the sum of each feature times its weight. */
export type Weights = Readonly<Partial<Record<Feature | 'difficulty', number>>>;

export const RANKINGS = {
  blend: {
    unlikeness: -0.8,
    shortestEdge: 0.9,
    matchedEdges: 0.4,
    matchedVertices: 0.2,
    holes: -1,
    hangingPieces: -0.2,
    symmetry: 0.5,
  },
  // The four of Figure 5.2 in Köpp's report.
  convex: { convexity: 1 },
  'few-vertices': { outlineVertices: -1 },
  'convex-few-vertices': { convexity: 1, outerVertices: -1 },
  'matched-vertices': { matchedVertices: 1 },
} as const satisfies Record<string, Weights>;

export type Ranking = keyof typeof RANKINGS;

export function scorer(weights: Weights): (measures: Measures) => number {
  const terms = FEATURE_NAMES.filter((name) => weights[name]).map((name) => ({
    feature: FEATURES[name],
    weight: weights[name] ?? 0,
  }));
  return (measures: Measures): number =>
    terms.reduce((sum, { feature, weight }) => sum + weight * feature(measures), 0);
}

export function addWeights(a: Weights, b: Weights): Weights {
  return Object.fromEntries(
    [...FEATURE_NAMES, 'difficulty' as const].map((name) => [name, (a[name] ?? 0) + (b[name] ?? 0)]),
  );
}
