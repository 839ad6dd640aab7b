// Files as people make them, drawn as SVG round figures whose pieces are known.
import sharp from 'sharp';
import { boxAround, centreOf, rotate } from '../../shared/plane/point.ts';
import { meanPoint, positivelyOriented } from '../../shared/plane/polygon.ts';
import { grown } from '../../shared/plane/rings.ts';
import { silhouetteOf } from '../../shared/tangram/exact/outline.ts';
import { polygonOf } from '../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../shared/tangram/id.ts';

export const COLOURS = ['#d33', '#36c', '#fa0', '#3a5', '#a4c', '#0aa', '#e9b'];

/** Turns some rings, and fits them into a square of `size` round `at`. */
export function placing(rings, { at = [400, 300], size = 440, turn = 0, widen = 1 } = {}) {
  const box = boxAround(rings.flat().map((point) => rotate(point, turn)));
  const [[left, top], zoom] = [centreOf(box), size / Math.max(box.width, box.height)];
  const move = (point) => {
    const [x, y] = rotate(point, turn);
    return [at[0] + (x - left) * zoom * widen, at[1] + (y - top) * zoom];
  };
  return (some) => some.map((ring) => ring.map(move));
}

export function galleryFigure(name, where) {
  const tans = parseFigureId(GALLERY.find((figure) => figure.name === name).id);
  const pieces = tans.map(polygonOf).map(positivelyOriented);
  const place = placing(pieces, where);
  return { pieces: place(pieces), outline: place(silhouetteOf(tans)) };
}

export const path = (rings, paint = '') =>
  `<path fill-rule="evenodd" ${paint} d="${rings.map((ring) => `M${ring.map((point) => point.map((value) => value.toFixed(2))).join('L')}Z`).join('')}"/>`;
export const coloured = (pieces, colours = COLOURS) =>
  pieces.map((ring, i) => path([ring], `fill="${colours[i]}"`)).join('');
export const box = (x, y, width, height, paint) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${paint}/>`;
export const paper = (colour = 'white') => box(0, 0, 800, 600, `fill="${colour}"`);
export const FRAME = 'fill="none" stroke="black" stroke-width="3"';

/** Lettering saved as paths, so that no font is needed. */
export const caption = (x, y) =>
  `<path transform="translate(${x} ${y})" d="M0 0h14v4h-5v14h-4v-14h-5zM18 0h4v14h9v4h-13zM35 0h4v7h6v-7h4v18h-4v-7h-6v7h-4z"/>`;

export const svg = (content, [width, height] = [800, 600], zoom = 1) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width * zoom}" height="${height * zoom}">${content}</svg>`,
  );
export const png = (content, size) => sharp(svg(content, size)).png().toBuffer();
export const jpeg = (content, zoom = 1) =>
  sharp(svg(content, undefined, zoom))
    .blur(0.8)
    .jpeg({ quality: 80 })
    .toBuffer();

/** Pieces as a hand lays them: a little apart, and a little askew. */
export const laid = (pieces, random) =>
  pieces.map((ring) => {
    const [[x, y], turn, dx, dy] = [meanPoint(ring), ...[0.03, 3, 3].map((most) => (random() - 0.5) * most)];
    return grown(ring, -2)
      .map((point) => rotate([point[0] - x, point[1] - y], turn))
      .map(([u, v]) => [u + x + dx, v + y + dy]);
  });

/** As a camera sees the table from its near edge. */
export const tilted = (rings, tilt) =>
  rings.map((ring) =>
    ring.map(([x, y]) => {
      const depth = 1 - (tilt * (y - 300)) / 300;
      return [400 + (x - 400) / depth, 300 + ((y - 300) * (1 - tilt)) / depth];
    }),
  );

export const LOOKS = `
  <filter id="wood" x="0" y="0" width="100%" height="100%">
    <feTurbulence baseFrequency="0.01 0.25" numOctaves="3"/>
    <feColorMatrix values=".5 0 0 0 .25 .35 0 0 0 .13 .2 0 0 0 .04 0 0 0 0 1"/>
  </filter>
  <filter id="soft"><feGaussianBlur stdDeviation="4"/></filter>
  <linearGradient id="light"><stop stop-opacity="0"/><stop offset="1" stop-opacity=".45"/></linearGradient>`;

/** Pieces with their shadows on a wooden table, beside its edge and a hand, under light that fades to the right. */
export const onTable = (pieces) => `${LOOKS}
  ${box(0, 0, 800, 600, 'filter="url(#wood)"')}<path d="M0 0H60L20 600H0Z" fill="#222"/>
  <g filter="url(#soft)" opacity=".45" transform="translate(7 6)">${path(pieces)}</g>${coloured(pieces)}
  <path d="M800 420L690 400Q650 405 690 425L660 440Q640 455 690 460L670 485Q670 500 710 495L800 540Z" fill="#d9a585"/>
  ${paper('url(#light)')}`;

/** A worksheet of three by two. `draw` gets each figure and the centre of its cell. */
export function sheetOf(names, draw) {
  const centres = names.map((_, i) => [140 + (i % 3) * 260, 150 + Math.floor(i / 3) * 290]);
  const figures = names.map((name, i) => galleryFigure(name, { at: centres[i], size: 185 }));
  return { figures, content: paper() + figures.map((figure, i) => draw(figure, centres[i])).join('') };
}
