import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxAround } from '../../shared/plane/point.ts';
import { totalArea } from '../../shared/plane/polygon.ts';

const MM_PER_POINT = 25.4 / 72;
const [MOVE, LINE, CURVE] = [0, 1, 2];

const applied = ([a, b, c, d, e, f], [x, y]) => [a * x + c * y + e, b * x + d * y + f];
const composed = (outer, [a, b, c, d, e, f]) => {
  const linear = [...outer.slice(0, 4), 0, 0];
  return [...applied(linear, [a, b]), ...applied(linear, [c, d]), ...applied(outer, [e, f])];
};

function ringsOf(path, matrix) {
  const rings = [];
  for (let i = 0; i < path.length; ) {
    const command = path[i++];
    if (command === CURVE) return [];
    if (command === MOVE) rings.push([]);
    if (command === MOVE || command === LINE) rings.at(-1).push(applied(matrix, [path[i++], path[i++]]));
  }
  return rings;
}

/** The outlined polygons, in millimetres. */
function shapesIn({ fnArray, argsArray }) {
  const stack = [[MM_PER_POINT, 0, 0, MM_PER_POINT, 0, 0]];
  return fnArray.flatMap((operator, i) => {
    if (operator === OPS.save) stack.push(stack.at(-1));
    if (operator === OPS.restore) stack.pop();
    if (operator === OPS.transform) stack.push(composed(stack.pop(), argsArray[i]));
    const isOutline = operator === OPS.constructPath && argsArray[i][0] === OPS.stroke;
    const rings = isOutline ? ringsOf(argsArray[i][1][0], stack.at(-1)) : [];
    return rings.length > 0 ? [{ ...boxAround(rings.flat()), area: Math.abs(totalArea(rings)) }] : [];
  });
}

/** What a printer would put on each page. */
export async function pdfPages(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pageAt = async (_, i) => {
    const page = await pdf.getPage(i + 1);
    const { items } = await page.getTextContent();
    return {
      text: items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join(''),
      shapes: shapesIn(await page.getOperatorList()),
    };
  };
  return Promise.all(Array.from({ length: pdf.numPages }, pageAt));
}
