import { expose } from 'comlink';
import { LIMITS } from '../../../../shared/input/limits.ts';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { TRACING_SIZE } from '../../../../shared/tangram/input/picture/trace.ts';
import { type FileAnswer, solveFile, solvePicture, solveText } from '../../../../shared/tangram/input/solve-file.ts';
import { TANGRAM_ALGORITHMS } from '../../../../shared/tangram/lab/algorithms.ts';
import type { TangramAnswer, TangramRequest } from '../../../../shared/tangram/solver/contract.ts';
import { solveExactly } from '../../../../shared/tangram/solver/exact-stage.ts';
import type { PlacedPiece } from '../../../../shared/tangram/solver/pieces.ts';
import { solveTangram } from '../../../../shared/tangram/solver/solve.ts';
import { rasterFrom } from '../../files/pictures.ts';

export type Source = string | File | { readonly outline: readonly Ring[]; readonly pieces?: readonly Ring[] };

export interface Solved {
  readonly answer: FileAnswer;
  readonly pieces?: readonly Ring[];
  readonly milliseconds: number;
}

export interface Run extends Pick<TangramAnswer, 'status' | 'stats'> {
  readonly solutions: number;
  readonly milliseconds: number;
}

const OPTIONS = { all: true, closest: true };
const MAX_FRAMES = 5_000;

async function answerFor(source: Source): Promise<FileAnswer> {
  if (typeof source === 'string') return solveText(source, OPTIONS);
  if (!(source instanceof File)) return { ...solveTangram({ ...source, ...OPTIONS }), outline: source.outline };
  // The browser scales a phone's photo down, however large. An SVG is never given to it, only parsed.
  if (source.type.startsWith('image/') && !source.type.includes('svg'))
    return solvePicture(await rasterFrom(source, 2 * TRACING_SIZE), OPTIONS);
  return solveFile(new Uint8Array(await source.slice(0, LIMITS.fileBytes + 1).arrayBuffer()), OPTIONS);
}

function run(request: TangramRequest): Run {
  const started = performance.now();
  const { status, stats, solutions } = solveExactly(request);
  return { status, stats, solutions: solutions.length, milliseconds: performance.now() - started };
}

const api = {
  async solve(source: Source): Promise<Solved> {
    const started = performance.now();
    const answer = await answerFor(source);
    return {
      answer,
      pieces: typeof source === 'object' && 'pieces' in source ? source.pieces : undefined,
      milliseconds: performance.now() - started,
    };
  },

  /** The board at each node of one search, as far as anyone would watch. */
  trace(request: TangramRequest): (readonly PlacedPiece[])[] {
    const frames: (readonly PlacedPiece[])[] = [];
    solveExactly({ ...request, onVisit: (pieces) => void (frames.length < MAX_FRAMES && frames.push(pieces)) });
    return frames;
  },

  /** Each runs twice and is timed the second time, once the browser has compiled it. */
  compare: (request: TangramRequest): Run[] =>
    TANGRAM_ALGORITHMS.map((algorithm) => [1, 2].map(() => run({ ...request, algorithm }))[1]),
};

export type SolverApi = typeof api;
expose(api);
