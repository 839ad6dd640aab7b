import { TEXTBOOK, textbookProblem } from '../../models/detector/textbook.ts';
import { randomInstance } from '../../shared/construction/instances.ts';
import { LEVELS } from '../../shared/construction/levels/index.ts';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { LIMITS } from '../../shared/input/limits.ts';
import { seededRandom } from '../../shared/numeric/random.ts';
import { ms, report, spread, timed } from './report.ts';

function solveAll(problems, options) {
  const answers = [];
  const times = problems.map((problem) => timed(() => answers.push(solveConstruction({ ...problem, ...options }))));
  const solved = answers.filter(({ status }) => status === 'solved').length;
  return {
    answers,
    summary: `${solved}/${problems.length} solved, ${times.filter((time) => time < 50).length} under 50 ms; ${spread(times)}`,
  };
}

export default function run() {
  const random = seededRandom(1);
  const levels = LEVELS.map((level) => randomInstance(level, random));
  for (const minimize of ['L', 'E']) {
    const { answers, summary } = solveAll(levels, { minimize });
    const matched = LEVELS.filter(({ best }, i) => best && answers[i].cost?.[minimize] <= best[minimize]).length;
    report(`levels, least ${minimize}`, `best known on ${matched}; ${summary}`);
  }
  report(
    'levels, iterative deepening',
    solveAll(levels, { algorithm: 'iterative-deepening', maxNodes: 100_000 }).summary,
  );
  report(
    'textbook problems, least L',
    solveAll(
      TEXTBOOK.map((name) => textbookProblem(name, random)),
      {},
    ).summary,
  );

  const anywhere = () => ({ type: 'point', x: random(), y: random() });
  for (const count of [6, 60]) {
    const hopeless = {
      given: Array.from({ length: count }, anywhere),
      goals: [[anywhere()]],
      tools: levels.at(-1).tools,
    };
    report(`all ${LIMITS.constructionNodes} nodes, ${count} givens`, ms(timed(() => solveConstruction(hopeless))));
  }
}
