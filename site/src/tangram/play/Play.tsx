import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import { navigate, useQuery } from '../../hooks/use-query.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { difficultyName } from '../difficulty-name.ts';
import type { Wishes } from './figures.ts';
import { SixFigures } from './SixFigures.tsx';
import { TangramGame } from './TangramGame.tsx';
import { Taste } from './Taste.tsx';
import { useFigures } from './use-figures.ts';

/** Six figures to choose from, or the game for the one in the address. */
export function Play(): JSX.Element {
  const query = useQuery();
  const id = query?.get('p');
  const [wishes, setWishes] = useState<Wishes>({});
  const figures = useFigures();
  const choosing = query !== undefined && !id;
  useEffect(() => void (choosing && figures.request(wishes)), [choosing, wishes]);

  if (id) {
    const isInGallery = GALLERY.some((figure) => figure.id === id);
    const next = (
      <a class="button primary" href={isInGallery ? '/tangram/gallery' : '/tangram'}>
        Next figure
      </a>
    );
    return <TangramGame id={id} next={next} />;
  }

  const shown = figures.result?.map((puzzle) => puzzle.id) ?? [];
  const choose = (chosen: string): void => {
    if (shown.length > 1) report('/tangram/choices', { shown, chosen });
    navigate(`/tangram?p=${chosen}`);
  };
  return (
    <div class="stack">
      <div class="row spread">
        <h1>Choose a figure</h1>
        <Button label="New" icon={Shuffle} onClick={() => figures.request(wishes)} />
      </div>
      <div class="figure-choice">
        {figures.result ? (
          <SixFigures
            ids={shown}
            captions={figures.result.map(({ measures }) => difficultyName(measures.difficulty))}
            onChoose={choose}
          />
        ) : (
          <Pending label="Making and ranking figures" progress={figures.progress} error={figures.error} />
        )}
        {figures.result?.length === 0 && <p>No figure met all of your wishes. Untick a filter, or press New.</p>}
      </div>
      <Taste wishes={wishes} onChange={setWishes} />
      <SharingSwitch />
    </div>
  );
}
