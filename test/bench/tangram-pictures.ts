import { seededRandom } from '../../shared/numeric/random.ts';
import { GALLERY } from '../../shared/tangram/figures/gallery.ts';
import { solveFile } from '../../shared/tangram/input/solve-file.ts';
import { caption, galleryFigure, jpeg, laid, onTable, path, png, sheetOf, tilted } from '../support/tangram-scenes.ts';
import { isTrueArrangement, sweep } from '../support/tangram-sweep.ts';
import { report, spread, timed } from './report.ts';

function measure(name, cases, isRight) {
  const answers = [];
  const times = cases.map(({ file }) => timed(() => answers.push(solveFile(file))));
  const wrong = cases.filter((each, i) => !isRight(each, answers[i]));
  report(name, `${cases.length - wrong.length}/${cases.length} right; ${spread(times)}`);
  for (const each of wrong) report('', each.name);
}

async function photographs(count, zoom) {
  const random = seededRandom(1);
  const cases = [];
  for (const { name } of GALLERY.slice(0, count)) {
    const { pieces } = galleryFigure(name, { at: [370, 300], size: 420, turn: 7 * random() });
    cases.push({ name, file: await jpeg(onTable(tilted(laid(pieces, random), 0.12 * random())), zoom) });
  }
  return cases;
}

async function worksheets() {
  const cases = [];
  for (let first = 0; first + 6 <= GALLERY.length; first += 6) {
    const names = GALLERY.slice(first, first + 6).map(({ name }) => name);
    const { figures, content } = sheetOf(names, ({ outline }, [x, y]) => path(outline) + caption(x - 25, y + 110));
    cases.push({ name: names.join(), figures, file: await png(content) });
  }
  return cases;
}

export default async function run() {
  const isSolved = (_, { status }) => status === 'solved';
  measure('silhouettes at many sizes and angles', await Array.fromAsync(sweep(seededRandom(2), 15)), isTrueArrangement);
  measure('worksheets of six', await worksheets(), ({ figures }, answer) =>
    figures.every((figure, i) => isTrueArrangement(figure, answer.figures[i] ?? {})),
  );
  measure('simulated photographs', await photographs(GALLERY.length, 1), isSolved);
  measure('simulated photographs of 12 megapixels', await photographs(5, 5), isSolved);
}
