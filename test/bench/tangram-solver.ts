import { readFileSync } from 'node:fs';
import { seededRandom } from '../../shared/numeric/random.ts';
import { exact } from '../../shared/tangram/exact/number.ts';
import { silhouetteOf } from '../../shared/tangram/exact/outline.ts';
import { CONVEX_FIGURES } from '../../shared/tangram/figures/convex.ts';
import { growFigure } from '../../shared/tangram/generate/grow.ts';
import { solveTangram } from '../../shared/tangram/solver/solve.ts';
import { report, spread, timed } from './report.ts';

function generated(count) {
  const random = seededRandom(1);
  const figures = Array.from({ length: count }, () => growFigure(random, { range: exact(8), edgeWeight: 50 }));
  return figures.filter(Boolean).map(silhouetteOf);
}

function measure(name, outlines, all) {
  const solved = outlines.filter((outline) => solveTangram({ outline, all }).status === 'solved').length;
  const times = outlines.map((outline) => timed(() => solveTangram({ outline, all })));
  report(name, `${solved}/${outlines.length} solved; ${spread(times)}`);
}

/** `figures` is a file with one `{ "rings": … }` a line. */
export default function run({ figures }) {
  const lines = figures && readFileSync(figures, 'utf8').trim().split('\n');
  if (lines)
    measure(
      'first solution, figures from the file',
      lines.map((line) => JSON.parse(line).rings),
      false,
    );
  measure('first solution, generated figures', generated(500), false);
  measure('first solution, ten times as many', generated(5000), false);
  measure(
    'all solutions, convex figures',
    CONVEX_FIGURES.map(({ outline }) => outline),
    true,
  );
}
