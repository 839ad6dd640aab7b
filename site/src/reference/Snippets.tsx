import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { elementMarkup } from '../../../shared/play/embed.ts';
import { CopyField } from '../widgets/CopyField.tsx';
import { curlFor } from './openapi.ts';

const SOLVE = { method: 'POST', path: '/api/v1/tangram/solve', json: '{"outline": [[[0,0],[4,0],[4,4]]]}' };

/** The shortest way into the embed and the API, with this site's own address. */
export function Snippets(): JSX.Element {
  const [origin, setOrigin] = useState('');
  useEffect(() => setOrigin(location.origin), []);
  return (
    <div class="columns">
      <section class="stack tight">
        <h2>Put one in your page</h2>
        <p class="soft">Two lines show today’s puzzle. Any game’s share button gives the lines for that very one.</p>
        <CopyField label="HTML" rows={4} value={elementMarkup(origin, { kind: 'tangram' })} />
      </section>
      <section class="stack tight">
        <h2>Solve from your program</h2>
        <p class="soft">
          Every solver and generator is an HTTP call that needs no key. <a href="/reference">The API reference</a> has
          them all.
        </p>
        <CopyField label="Shell" rows={4} value={curlFor(origin, SOLVE)} />
      </section>
    </div>
  );
}
