import { proxy } from 'comlink';
import type { GenerateOptions, Puzzle } from '../../../../shared/tangram/generate/generate.ts';
import { namedId } from '../../../../shared/tangram/tags.ts';
import { getJson } from '../../compute/api.ts';
import { Background } from '../../compute/background.ts';
import type { GeneratorApi } from './generator-worker.ts';

export type Wishes = Partial<Omit<GenerateOptions, 'seed' | 'blend' | 'onProgress'>>;

const generator = new Background<GeneratorApi>(
  () => new Worker(new URL('./generator-worker.ts', import.meta.url), { type: 'module' }),
);

/** New figures from the edge, or from this browser when the edge cannot be reached. */
export async function newFigures(wishes: Wishes, onProgress: (share: number) => void): Promise<Puzzle[]> {
  const options = { candidates: 5000, count: 6, ...wishes };
  const weights =
    options.weights &&
    Object.entries(options.weights)
      .map((term) => term.join(':'))
      .join();
  try {
    return (await getJson<{ puzzles: Puzzle[] }>('/tangram/generate', { ...options, weights })).puzzles;
  } catch {
    const seed = Math.floor(Math.random() * 2 ** 32);
    return generator.run((api) => api.generate({ ...options, seed }, proxy(onProgress)));
  }
}

/** Things with names, and a few abstract figures, by the ids that carry those names. */
export const assortedIds = async (count: number): Promise<string[]> =>
  (await newFigures({ generator: 'assorted', count }, () => {})).map(namedId);

export async function dailyFigure(date: string): Promise<string> {
  return namedId(
    await getJson<Puzzle>('/tangram/daily', { date }).catch(() => generator.run((api) => api.daily(date))),
  );
}

export const galleryOrder = (): Promise<string[]> => generator.run((api) => api.galleryOrder());
