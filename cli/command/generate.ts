import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from '../../shared/input/validate.ts';
import { generatePuzzles } from '../../shared/tangram/generate/generate.ts';
import { GenerateQuerySchema } from '../../shared/tangram/generate/schema.ts';
import { tangramSvg } from '../../shared/tangram/picture.ts';

interface Flags extends Readonly<Record<string, unknown>> {
  readonly json?: boolean;
  /** A folder. */
  readonly svg?: string;
  readonly progress?: boolean;
}

const BAR = 30;
const CANDIDATES = 10_000;

function showProgress(share: number): void {
  const filled = Math.round(BAR * share);
  process.stderr.write(`\r[${'#'.repeat(filled)}${'-'.repeat(BAR - filled)}] ${Math.round(100 * share)}%`);
}

export function generateCommand({ json, svg, progress = process.stderr.isTTY, ...flags }: Flags): void {
  // The flags are the endpoint's query.
  const query = Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, String(value)]));
  const { seed = Math.floor(Math.random() * 2 ** 32), ...options } = validate(GenerateQuerySchema, query);
  const isNamed = options.generator === 'figurative' || options.family !== undefined;
  const puzzles = generatePuzzles({
    candidates: isNamed ? undefined : CANDIDATES,
    ...options,
    seed,
    onProgress: progress ? showProgress : undefined,
  });
  if (progress) {
    showProgress(1);
    process.stderr.write('\n');
  }
  if (svg) mkdirSync(svg, { recursive: true });
  for (const { id, family, outline, score, measures } of puzzles) {
    if (svg) writeFileSync(join(svg, `${id}.svg`), tangramSvg(outline));
    if (!json)
      console.log(
        `${id}  score ${score.toFixed(2)}  difficulty ${measures.difficulty.toFixed(2)}  solutions ${measures.solutions}${family ? `  ${family}` : ''}`,
      );
  }
  if (json) console.log(JSON.stringify({ seed, learntFrom: 0, puzzles }));
}
