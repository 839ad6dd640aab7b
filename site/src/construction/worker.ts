import { expose } from 'comlink';
import { wayOn } from '../../../shared/construction/game/hint.ts';
import { parsePuzzleId } from '../../../shared/construction/id.ts';
import type { Sketch } from '../../../shared/construction/sketch.ts';
import type { ConstructionAnswer, ConstructionRequest } from '../../../shared/construction/solver/contract.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import type { Step } from '../../../shared/construction/steps.ts';

const api = {
  wayOn: (id: string, sketch: Sketch): Step[][] => wayOn(parsePuzzleId(id), sketch, solveConstruction),
  solve: (request: ConstructionRequest, onProgress: ConstructionRequest['onProgress']): ConstructionAnswer =>
    solveConstruction({ ...request, onProgress }),
};

export type ConstructionApi = typeof api;
expose(api);
