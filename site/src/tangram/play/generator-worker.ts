import { expose } from 'comlink';
import { galleryByDifficulty } from '../../../../shared/tangram/figures/by-difficulty.ts';
import { dailyTangram } from '../../../../shared/tangram/generate/daily.ts';
import { type GenerateOptions, generatePuzzles, type Puzzle } from '../../../../shared/tangram/generate/generate.ts';

const api = {
  generate: (options: GenerateOptions, onProgress: (share: number) => void): Puzzle[] =>
    generatePuzzles({ ...options, onProgress }),
  daily: dailyTangram,
  galleryOrder: (): string[] => galleryByDifficulty().map(({ id }) => id),
};

export type GeneratorApi = typeof api;
expose(api);
