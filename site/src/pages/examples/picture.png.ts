import type { APIRoute } from 'astro';
import { openingOf } from '../../../../shared/construction/detector/opening.ts';
import { renderMoment } from '../../../../shared/construction/detector/render.ts';
import { parsePuzzleId } from '../../../../shared/construction/id.ts';
import { randomInstance } from '../../../../shared/construction/instances.ts';
import { seededRandom } from '../../../../shared/numeric/random.ts';
import { encodePng } from '../../../../shared/picture/png.ts';

/** A picture for trying the suggest route. */
export const GET: APIRoute = () => {
  const picture = renderMoment(openingOf(randomInstance(parsePuzzleId('alpha-05'), seededRandom(1))));
  return new Response(new Uint8Array(encodePng(picture)), { headers: { 'content-type': 'image/png' } });
};
