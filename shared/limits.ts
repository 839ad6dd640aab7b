/** Every limit of size, nesting and budget. docs/api.md lists the same table, and a test compares them. */
export const LIMITS = {
  jsonBytes: 262_144,
  outlineRings: 100,
  outlinePoints: 2_000,
  outlineCrossings: 2_000,
  tangramNodes: 200_000,
  candidates: 20_000,
  puzzlesPerRequest: 60,
  shownPerChoice: 12,
  choicesPerFit: 5_000,
  givenObjects: 64,
  goalVariants: 16,
  goalObjects: 16,
  constructionNodes: 500_000,
  fileBytes: 5_242_880,
  pictureSide: 4_096,
  picturePixels: 2_500_000,
} as const;
