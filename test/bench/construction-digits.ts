// Goals typed to a few places: how often a true one is recognised, and how often an arbitrary one is called solved.
import { TEXTBOOK, textbookProblem } from '../../models/detector/textbook.ts';
import { remainingGoal } from '../../shared/construction/kernel/measure.ts';
import { pointAt, withNumbers } from '../../shared/construction/kernel/objects.ts';
import { present, run as runSteps } from '../../shared/construction/kernel/program.ts';
import { within } from '../../shared/construction/kernel/tolerance.ts';
import { TOOL_NAMES } from '../../shared/construction/kernel/tools.ts';
import { outline } from '../../shared/construction/levels/shapes.ts';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { seededRandom } from '../../shared/numeric/random.ts';
import { between, rotate } from '../../shared/plane/point.ts';
import { report } from './report.ts';

const PLACES = [3, 4, 6, 8];
const ARBITRARY = 120;
const maxNodes = 20_000;

const [A, B, C] = [
  [0, 0],
  [4, 0],
  [1, 3],
];
/** Each lies on a curve that is easy to draw, which is where chance has the least to do. */
const SETTINGS = [
  (t) => [[A, B].map(pointAt), between(A, B, 2 * t - 0.5)],
  (t) => [[A, B].map(pointAt), rotate(B, 3 * t)],
  (t) => [[...[A, B, C].map(pointAt), ...outline(A, B, C)], between(B, C, t)],
];

const typed = (objects, places) => objects.map((object) => withNumbers(object, (x) => Number(x.toFixed(places))));
const shrunk = (objects) => objects.map((object) => withNumbers(object, (x) => x / 50));

export default function run() {
  const random = seededRandom(1);
  const solvable = TEXTBOOK.map((name) => textbookProblem(name, random))
    .map(({ given, goals, tools }) => ({ given: shrunk(given), goals: goals.map(shrunk), tools, maxNodes }))
    .filter((problem) => solveConstruction(problem).status === 'solved');
  for (const places of PLACES) {
    const tally = { right: 0, wrong: 0, closest: 0, all: 0, arbitrary: 0 };
    for (const { given, goals, ...rest } of solvable) {
      const [typedGivens, typedGoals] = [typed(given, places), [typed(goals[0], places)]];
      const { status, steps, closest } = solveConstruction({ ...rest, given, goals: typedGoals });
      const tolerance = within(1e-9);
      const isRight = (some) =>
        remainingGoal(present(runSteps(given, some, tolerance)), goals[0], tolerance).length === 0;
      if (status === 'solved') tally[isRight(steps) ? 'right' : 'wrong']++;
      else if (closest && isRight(closest.steps)) tally.closest++;
      if (solveConstruction({ ...rest, given: typedGivens, goals: typedGoals }).status === 'solved') tally.all++;
    }
    for (let i = 0; i < ARBITRARY; i++) {
      const [given, goal] = SETTINGS[i % SETTINGS.length](random());
      const tools = i % 2 ? TOOL_NAMES : ['line', 'circle'];
      const { fit } = solveConstruction({ given, goals: [typed([pointAt(goal)], places)], tools, maxNodes });
      if (fit === 'approximate') tally.arbitrary++;
    }
    report(
      `${solvable.length} textbook goals at ${places} places`,
      `${tally.right} solved rightly, ${tally.wrong} wrongly, ${tally.closest} right as closest; ${tally.all} solved with the givens typed too`,
    );
    report(`${ARBITRARY} arbitrary goals at ${places} places`, `${tally.arbitrary} called approximate`);
  }
}
