import type { APIRoute } from 'astro';
import { KIND_NAMES, PUZZLE_KINDS } from '../../../shared/play/game.ts';
import { ICON_SIZES } from '../layouts/icon.ts';

export const GET: APIRoute = () =>
  Response.json({
    id: '/',
    name: 'Figurate',
    short_name: 'Figurate',
    description: 'Tangrams, ruler-and-compass constructions and the Pyraminx.',
    start_url: '/',
    display: 'standalone',
    background_color: '#f8f3e8',
    theme_color: '#f8f3e8',
    icons: ICON_SIZES.flatMap((size) =>
      ['any', 'maskable'].map((purpose) => ({
        src: `/icons/${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
    shortcuts: PUZZLE_KINDS.map((kind) => ({ name: `Daily ${KIND_NAMES[kind]}`, url: `/${kind}/daily` })),
  });
