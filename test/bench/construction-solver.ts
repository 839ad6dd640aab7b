import { TEXTBOOK, textbookProblem } from '../../models/detector/textbook.ts';
import { randomInstance } from '../../shared/construction/instances.ts';
import { TOOL_NAMES } from '../../shared/construction/kernel/tools.ts';
import { LEVELS, THESIS_LEVELS } from '../../shared/construction/levels/index.ts';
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
  for (const [name, some] of [
    ['first 68 levels', THESIS_LEVELS],
    ['later levels', LEVELS.slice(THESIS_LEVELS.length)],
  ]) {
    const problems = some.map((level) => randomInstance(level, random));
    report(`${name}, first answer`, solveAll(problems, { first: true }).summary);
    report(
      `${name}, iterative deepening`,
      solveAll(problems, { algorithm: 'iterative-deepening', maxNodes: 100_000 }).summary,
    );
    for (const minimize of some === THESIS_LEVELS ? ['L', 'E'] : ['L']) {
      const { answers, summary } = solveAll(problems, { minimize });
      const matched = some.filter(({ best }, i) => best && answers[i].cost?.[minimize] <= best[minimize]).length;
      report(`${name}, least ${minimize}`, `best known on ${matched}; ${summary}`);
    }
  }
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
      tools: TOOL_NAMES,
    };
    report(`all ${LIMITS.constructionNodes} nodes, ${count} givens`, ms(timed(() => solveConstruction(hopeless))));
  }
}
