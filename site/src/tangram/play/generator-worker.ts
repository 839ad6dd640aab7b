import { expose } from 'comlink';
import { dailyTangram } from '../../../../shared/tangram/generate/daily.ts';
import { type GenerateOptions, generatePuzzles, type Puzzle } from '../../../../shared/tangram/generate/generate.ts';

const api = {
  generate: (options: GenerateOptions, onProgress: (share: number) => void): Puzzle[] =>
    generatePuzzles({ ...options, onProgress }),
  daily: dailyTangram,
};

export type GeneratorApi = typeof api;
expose(api);
