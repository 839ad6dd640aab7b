// The public face of figurate/tangram.
export { InputError } from '../../shared/input/errors.ts';
export type { Point } from '../../shared/plane/point.ts';
export type { Ring } from '../../shared/plane/polygon.ts';
export { silhouetteOf } from '../../shared/tangram/exact/outline.ts';
export { FAMILIES, type Family } from '../../shared/tangram/figurative/families.ts';
export { GALLERY } from '../../shared/tangram/figures/gallery.ts';
export { hintForPlaced as tangramHint } from '../../shared/tangram/game/hint-placed.ts';
export { dailyTangram } from '../../shared/tangram/generate/daily.ts';
export { type GenerateOptions, generatePuzzles, type Puzzle } from '../../shared/tangram/generate/generate.ts';
export { makeFigureId, parseFigureId } from '../../shared/tangram/id.ts';
export { type FileAnswer, solveFile } from '../../shared/tangram/input/solve-file.ts';
export { type Measures, measureFigure } from '../../shared/tangram/measure/measures.ts';
export { tangramSvg } from '../../shared/tangram/picture.ts';
export type { TangramAnswer, TangramOptions, TangramRequest } from '../../shared/tangram/solver/contract.ts';
export type { PlacedPiece } from '../../shared/tangram/solver/pieces.ts';
export { solveTangram } from '../../shared/tangram/solver/solve.ts';
