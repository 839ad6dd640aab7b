// npm run evaluate:detector -- [SUITE…]. The unseen and untrained suites need the checkpoints that training leaves.
import { DEFAULT_PEN, type Pen } from '../../shared/construction/detector/render.ts';
import type { DetectorNetworks } from '../../shared/construction/detector/suggest.ts';
import { randomInstance } from '../../shared/construction/instances.ts';
import { THESIS_CHAPTERS, THESIS_LEVELS } from '../../shared/construction/levels/index.ts';
import type { Problem } from '../../shared/construction/problem.ts';
import { type Random, seededRandom, seedFromText } from '../../shared/numeric/random.ts';
import { loadModel, loadModelFile } from '../node.ts';
import { finishesGreedily, finishesWithSearch } from './play.ts';
import { foldOf, TEXTBOOK, textbookProblem } from './textbook.ts';

type Task = readonly [name: string, make: (random: Random) => Problem];

const [see, choose] = [await loadModel('see'), await loadModel('choose')];
const shipped = { see, choose };
const levelTasks = THESIS_LEVELS.map((level): Task => [level.id, (random) => randomInstance(level, random)]);
const checkpoint = async (name: string): Promise<DetectorNetworks> => ({
  see,
  choose: await loadModelFile(`.cache/checkpoints/${name}.onnx`),
});

const textbookTasks = TEXTBOOK.map((name): Task => [name, (random) => textbookProblem(name, random)]);

async function folds(): Promise<DetectorNetworks[]> {
  const networks: DetectorNetworks[] = [];
  for (const fold of THESIS_CHAPTERS.keys()) networks.push(await checkpoint(`choose-without-${fold}`));
  return networks;
}

async function measure(
  title: string,
  tasks: readonly Task[],
  instances: number,
  attempt: (problem: Problem, name: string) => Promise<boolean>,
): Promise<void> {
  const rates: number[] = [];
  for (const [name, make] of tasks) {
    const random = seededRandom(seedFromText(name));
    let wins = 0;
    for (let i = 0; i < instances; i++) wins += Number(await attempt(make(random), name));
    rates.push(wins / instances);
    console.log(`${title}\t${name}\t${wins}/${instances}`);
  }
  const mean = (100 * rates.reduce((sum, rate) => sum + rate, 0)) / rates.length;
  console.log(
    `${title}: mean ${mean.toFixed(1)}%; ${rates.filter((rate) => rate > 0).length} of ${rates.length} on some instance`,
  );
}

const OTHER_PENS: readonly [string, number, Pen][] = [
  ['aliased', 256, { strokeWidth: 1.4, pointRadius: 3, softness: 0.01 }],
  ['thick', 256, { strokeWidth: 2.5, pointRadius: 4.5, softness: 1 }],
  ['small', 192, DEFAULT_PEN],
  ['large', 600, { strokeWidth: 2, pointRadius: 5, softness: 1 }],
];

const SUITES: Record<string, () => Promise<void>> = {
  levels: () => measure('levels', levelTasks, 10, (problem) => finishesGreedily(shipped, problem)),
  textbook: () => measure('textbook', textbookTasks, 3, (problem) => finishesGreedily(shipped, problem)),
  async 'unseen-textbook'() {
    const networks = await folds();
    await measure('unseen-textbook', textbookTasks, 3, (problem, name) =>
      finishesGreedily(networks[foldOf(name)], problem),
    );
  },
  async pens() {
    for (const [name, size, pen] of OTHER_PENS)
      await measure(name, levelTasks, 1, (problem) => finishesGreedily(shipped, problem, size, pen));
  },
  async unseen() {
    const networks = await folds();
    const chapterOf = (id: string): number =>
      THESIS_CHAPTERS.findIndex(({ levels }) => levels.some((level) => level.id === id));
    await measure('unseen', levelTasks, 3, (problem, id) => finishesWithSearch(networks[chapterOf(id)], problem));
  },
  async untrained() {
    const networks = await checkpoint('choose-untrained');
    await measure('untrained', levelTasks, 1, (problem) => finishesWithSearch(networks, problem));
  },
};

for (const suite of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  if (!Object.hasOwn(SUITES, suite)) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`);
  await SUITES[suite]();
}
