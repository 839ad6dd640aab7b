import type { APIRoute, GetStaticPaths } from 'astro';
import sharp from 'sharp';
import { ICON_SIZES } from '../../layouts/icon.ts';

/** A launcher may cut the icon to a circle of four fifths of its side, which must still hold the square. */
const MARGIN = 0.22;

export const getStaticPaths: GetStaticPaths = () => ICON_SIZES.map((size) => ({ params: { size: String(size) } }));

export const GET: APIRoute = async ({ params }) => {
  const edge = Math.round(MARGIN * Number(params.size));
  const png = await sharp('site/public/icon.svg', { density: 7200 })
    .resize(Number(params.size) - 2 * edge)
    .extend({ top: edge, bottom: edge, left: edge, right: edge, background: '#f8f3e8' })
    .png()
    .toBuffer();
  return new Response(new Uint8Array(png), { headers: { 'content-type': 'image/png' } });
};
