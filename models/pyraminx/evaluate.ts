// npm run evaluate:pyraminx -- [CASES]
// Scores every predictor under every solver, and writes the figures that the site plots.
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../../shared/numeric/random.ts';
import { type Protocol, paperScramble, type Score, scoreOf } from '../../shared/pyraminx/learning/evaluation.ts';
import { networkPredictor, type Predictor, tablePredictor } from '../../shared/pyraminx/learning/predictor.ts';
import type { Position } from '../../shared/pyraminx/position.ts';
import { positionAtDepth } from '../../shared/pyraminx/scramble.ts';
import { PREDICTOR_NAMES, SEARCHES } from '../../shared/pyraminx/solve.ts';
import { MAX_DEPTH } from '../../shared/pyraminx/table.ts';
import { loadModel } from '../node.ts';
import { readTable } from './table-file.ts';

const PAPER_DEPTH = 8;

const cases = Number(process.argv[2] ?? 500);
if (!Number.isInteger(cases) || cases < 1) {
  console.error(`The number of cases must be a whole number above 0, not ${process.argv[2]}.`);
  process.exit(2);
}
const table = readTable();
const random = seededRandom(2019);

const drawn = (deepest: number, draw: (depth: number) => Position): Position[][] =>
  Array.from({ length: deepest }, (_, i) => Array.from({ length: cases }, () => draw(i + 1)));
const scrambles: Record<Protocol, Position[][]> = {
  paper: drawn(PAPER_DEPTH, (depth) => paperScramble(random, depth)),
  true: drawn(MAX_DEPTH, (depth) => positionAtDepth(table, random, depth)),
};

async function scoresBySearch(
  title: string,
  predict: Predictor,
  byDepth: Position[][],
): Promise<Record<string, Score[]>> {
  const scores: Record<string, Score[]> = {};
  for (const [name, search] of Object.entries(SEARCHES)) {
    scores[name] = [];
    for (const [i, positions] of byDepth.entries()) scores[name].push(await scoreOf(search, predict, positions, i + 1));
    console.log(`${title} ${name}`.padEnd(36), ...scores[name].map(({ percentSolved }) => percentSolved));
  }
  return scores;
}

const scores: Record<string, Record<string, Record<string, Score[]>>> = { paper: {}, true: {} };
for (const name of PREDICTOR_NAMES) {
  const predict = name === 'table' ? tablePredictor(table) : networkPredictor(await loadModel(`pyraminx-${name}`));
  for (const [protocol, byDepth] of Object.entries(scrambles))
    scores[protocol][name] = await scoresBySearch(`${protocol} ${name}`, predict, byDepth);
}
writeFileSync(new URL('results.json', import.meta.url), `${JSON.stringify({ cases, scores })}\n`);
