// The public face of figurate/construction.
export { problemOfId } from '../../shared/construction/id.ts';
export { LEVELS } from '../../shared/construction/levels/index.ts';
export { constructionHint } from '../../shared/construction/next-move.ts';
export type { GeoObject } from '../../shared/construction/objects.ts';
export { constructionSvg } from '../../shared/construction/picture/svg.ts';
export type { ConstructionAnswer, ConstructionRequest } from '../../shared/construction/solver/contract.ts';
export { solveConstruction } from '../../shared/construction/solver/solve.ts';
export { type Cost, costOf, type Problem, replay, type Step } from '../../shared/construction/steps.ts';
export { TOOL_NAMES, type Tool } from '../../shared/construction/tools.ts';
export { stepsInWords } from '../../shared/construction/words.ts';
export { InputError } from '../../shared/input/errors.ts';
