import { distance } from '../../shared/plane/point.ts';
import { TAN_SET } from '../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../shared/tangram/figures/gallery.ts';
import { cornersOf, pieceThrough } from '../../shared/tangram/game/piece.ts';
import { tangramRules } from '../../shared/tangram/game/rules.ts';
import { solveTangram } from '../../shared/tangram/solver/solve.ts';

export const figureNamed = (name) => GALLERY.find((figure) => figure.name === name).id;

/** Each solution as [index, piece] in an order in which every piece has a corner to snap to. */
export function solutionsOf(id) {
  return solveTangram({ outline: tangramRules.parse(id).outline, all: true }).solutions.map(({ pieces }) => {
    const free = [...TAN_SET];
    return pieces.map((placed) => {
      const index = free.indexOf(placed.kind);
      free[index] = null;
      return [index, pieceThrough(placed)];
    });
  });
}

/** A piece as it is drawn. */
export async function drawnPiece(page, index) {
  const transform = await page.locator(`.board > [data-piece="${index}"]`).evaluate((path) => path.style.transform);
  const [x, y, degrees, mirror] = transform.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
  return { kind: TAN_SET[index], centre: [x, y], turn: (degrees / 45) & 7, flipped: mirror < 0 };
}

export const onScreen = (page, point) =>
  page.locator('.board').evaluate((svg, [x, y]) => {
    const mapped = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    return { x: mapped.x, y: mapped.y };
  }, point);

export const samePiece = (a, b) => cornersOf(a).every((p) => cornersOf(b).some((q) => distance(p, q) < 1e-3));

export async function dragPiece(page, index, centre) {
  const from = await onScreen(page, (await drawnPiece(page, index)).centre);
  const to = await onScreen(page, centre);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x + 3, to.y - 2, { steps: 3 });
  await page.mouse.up();
}

/** A hint places its piece at the third press. */
export async function placeByHints(page, count) {
  for (let i = 0; i < 3 * count; i++) await page.getByRole('button', { name: 'Hint', exact: true }).click();
}
