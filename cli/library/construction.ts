// The public face of figurate/construction.
import type { GeoObject as KernelObject } from '../../shared/construction/kernel/objects.ts';
import { replay as replayWithin } from '../../shared/construction/kernel/program.ts';
import type { Step as KernelStep } from '../../shared/construction/kernel/step.ts';
import { within } from '../../shared/construction/kernel/tolerance.ts';
import type { Tool } from '../../shared/construction/kernel/tools.ts';

export { problemOfId } from '../../shared/construction/id.ts';
export { type Cost, costOf } from '../../shared/construction/kernel/step.ts';
export { TOOL_NAMES, type Tool } from '../../shared/construction/kernel/tools.ts';
export { LEVELS } from '../../shared/construction/levels/index.ts';
export { constructionHint } from '../../shared/construction/next-move.ts';
export { constructionSvg } from '../../shared/construction/picture/svg.ts';
export type { Problem } from '../../shared/construction/problem.ts';
export type { ExplainRequest, Explanation, ProofLine } from '../../shared/construction/proof/contract.ts';
export { explainConstruction } from '../../shared/construction/proof/explain.ts';
export type {
  ConstructionAnswer,
  ConstructionRequest,
  PuzzleRequest,
} from '../../shared/construction/solver/contract.ts';
export { solveConstruction } from '../../shared/construction/solver/solve.ts';
export { stepsInWords } from '../../shared/construction/words.ts';
export { InputError } from '../../shared/input/errors.ts';

export type GeoObject = KernelObject;
export type Step = KernelStep<Tool>;

/** The given objects, then one for each step. Things nearer than `tolerance` coincide. Throws `InputError`. */
export const replay = (given: readonly GeoObject[], steps: readonly Step[], tolerance: number): GeoObject[] =>
  replayWithin(given, steps, within(tolerance));
