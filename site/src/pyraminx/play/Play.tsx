import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatPyraminxId } from '../../../../shared/pyraminx/id.ts';
import { competitionState } from '../../../../shared/pyraminx/scramble.ts';
import { navigate, useQuery } from '../../hooks/use-query.ts';
import { useTask } from '../../hooks/use-task.ts';
import { Button } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Fields.tsx';
import { drawState, SCRAMBLE_KINDS } from '../draw.ts';
import { PyraminxGame } from './PyraminxGame.tsx';
import { RealScramble } from './RealScramble.tsx';

/** The game for the id in the address, or for a fresh scramble. */
export function Play(): JSX.Element {
  const query = useQuery();
  const id = query?.get('p');
  const [kind, setKind] = useState('competition');
  const drawing = useTask<void>();

  useEffect(() => {
    if (!query || id) return;
    // The bare address is replaced, so that reloading keeps the game and Back leaves the page.
    history.replaceState(null, '', `?p=${formatPyraminxId(competitionState(Math.random))}`);
    dispatchEvent(new PopStateEvent('popstate'));
  }, [query]);

  if (!id) return <div class="game" />;
  const scramble = (): void =>
    drawing.start(async () => navigate(`/pyraminx?p=${formatPyraminxId(await drawState(kind))}`));
  return (
    <div class="stack">
      <PyraminxGame id={id} next={<Button label="Another scramble" look="primary" onClick={scramble} />} />
      <div class="copy-field prose">
        <Select label="Next scramble" value={kind} options={SCRAMBLE_KINDS} onChange={setKind} />
        <Button label="Scramble" icon={Shuffle} onClick={scramble} />
      </div>
      {drawing.error && (
        <p class="error" role="alert">
          {drawing.error}
        </p>
      )}
      <RealScramble id={id} />
    </div>
  );
}
