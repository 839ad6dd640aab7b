// The solver gets coordinates alone. Whatever it calls solved is then tried in high precision on other instances.
import { finishes } from '../../shared/construction/judge/puzzle-judge.ts';
import { shakenHandles, shakeWithin } from '../../shared/construction/judge/shake.ts';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { seededRandom, seedFromText } from '../../shared/numeric/random.ts';
import { IMPOSSIBLE, VERY_HARD } from '../support/hard-problems.ts';
import { report } from './report.ts';

const INSTANCES = 20;

function* instancesOf(puzzle) {
  const shake = shakeWithin(25, seededRandom(seedFromText(puzzle.id)));
  for (let count = 0; count < INSTANCES; ) {
    const handles = shakenHandles(puzzle.handles, shake);
    if (!puzzle.figure(handles).sound || !puzzle.preciseFigure(handles).sound) continue;
    count++;
    yield handles;
  }
}

export default function run() {
  let wrong = 0;
  for (const puzzle of [...VERY_HARD, ...IMPOSSIBLE]) {
    const tally = { solved: 0, wrong: 0, close: 0 };
    for (const handles of instancesOf(puzzle)) {
      const { given, goals } = puzzle.figure(handles);
      const { status, steps, goal, closest } = solveConstruction({ given, goals, tools: puzzle.tools });
      if (closest?.miss < 1e-6) tally.close++;
      if (status !== 'solved') continue;
      tally.solved++;
      if (!finishes(puzzle, { handles, program: [] }, steps, goal)) tally.wrong++;
    }
    report(
      puzzle.id,
      `${tally.solved}/${INSTANCES} solved, ${tally.wrong} of them wrongly; ${tally.close} refused within 1e-6`,
    );
    wrong += tally.wrong;
  }
  if (wrong > 0) throw new Error(`${wrong} answers were called solved, and do not hold.`);
}
