import type { APIRoute, GetStaticPaths } from 'astro';
import { bundled } from '../../build/bundle.ts';

export const getStaticPaths: GetStaticPaths = () => ['embed', 'theme'].map((script) => ({ params: { script } }));

export const GET: APIRoute = ({ params: { script = '' } }) =>
  new Response(bundled(script, script === 'embed' ? 'esm' : 'iife'), {
    headers: { 'content-type': 'text/javascript' },
  });
