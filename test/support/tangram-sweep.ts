import { distance } from '../../shared/plane/point.ts';
import { meanPoint, totalArea } from '../../shared/plane/polygon.ts';
import { GALLERY } from '../../shared/tangram/figures/gallery.ts';
import { solveTangram } from '../../shared/tangram/solver/solve.ts';
import { ring } from './tangram.ts';
import { galleryFigure, paper, path, placing, png } from './tangram-scenes.ts';

const UPRIGHT = [
  { name: 'Upright square', outline: [ring(0, 0, 1, 0, 1, 1, 0, 1)] },
  { name: 'Tall rectangle', outline: [ring(0, 0, 1, 0, 1, 2, 0, 2)] },
];

/** Rectangles and the gallery, with its convex figures, as PNG, from 120 to 560 pixels; a third of them are not turned. */
export async function* sweep(random, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (const { name, outline: rings } of [...UPRIGHT, ...GALLERY]) {
      const where = {
        at: [390 + 20 * random(), 290 + 20 * random()],
        size: 120 + 440 * random(),
        turn: random() < 1 / 3 ? 0 : 7 * random(),
      };
      const outline = rings ? placing(rings, where)(rings) : galleryFigure(name, where).outline;
      yield { name: `${name} ${JSON.stringify(where)}`, outline, file: await png(paper() + path(outline)) };
    }
  }
}

/** Whether every piece is where one exact solution of the drawn outline has it, to a tenth of a small tan's leg. */
export function isTrueArrangement({ outline }, { status, solutions }) {
  const near = 0.1 * Math.sqrt(totalArea(outline) / 8);
  const isAt = (a, b) =>
    a.kind === b.kind &&
    distance(meanPoint(a.vertices), meanPoint(b.vertices)) < near &&
    a.vertices.every((point) => b.vertices.some((other) => distance(point, other) < near));
  return (
    status === 'solved' &&
    solveTangram({ outline, all: true }).solutions.some(({ pieces }) =>
      pieces.every((piece) => solutions[0].pieces.some((found) => isAt(piece, found))),
    )
  );
}
