import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { playUrl } from '../../../../shared/play/embed.ts';
import { UnfinishedGames } from '../../catalogue/UnfinishedGames.tsx';
import { navigate } from '../../hooks/use-query.ts';
import { useStored } from '../../hooks/use-stored.ts';
import { useTask } from '../../hooks/use-task.ts';
import { standingOf } from '../../progress/results.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { difficultyName } from '../difficulty-name.ts';
import type { Wishes } from './figures.ts';
import { keepOffer, keptOffer, newOffer, type Offer, unsolvedIn } from './offer.ts';
import { SixFigures } from './SixFigures.tsx';
import { Taste } from './Taste.tsx';

function captionOf({ id, difficulty }: Offer['figures'][number]): string {
  const standing = standingOf({ kind: 'tangram', id });
  return difficultyName(difficulty) + (standing === 'new' ? '' : `, ${standing}`);
}

export function Chooser(): JSX.Element {
  useStored();
  const [kept] = useState(keptOffer);
  const [wishes, setWishes] = useState(kept?.wishes ?? {});
  const [progress, setProgress] = useState<number>();
  const { result, busy, error, start } = useTask<Offer>();
  const offer = busy || error ? undefined : (result ?? kept);

  const request = (next: Wishes): void => {
    setWishes(next);
    setProgress(undefined);
    start(() => newOffer(next, setProgress));
  };
  useEffect(() => void (unsolvedIn(kept).length === 0 && request(wishes)), []);
  useEffect(() => result && keepOffer(result), [result]);

  const shown = offer?.figures.map(({ id }) => id) ?? [];
  const choose = (chosen: string): void => {
    if (shown.length > 1 && !offer?.wasChosenFrom) report('/tangram/choices', { shown, chosen });
    if (offer) keepOffer({ ...offer, wasChosenFrom: true });
    navigate(playUrl('', 'tangram', chosen));
  };
  return (
    <div class="stack">
      <div class="row spread">
        <h1>Choose a figure</h1>
        <Button label="New" icon={Shuffle} onClick={() => request(wishes)} />
      </div>
      <div class="figure-choice">
        {offer ? (
          <SixFigures ids={shown} captions={offer.figures.map(captionOf)} onChoose={choose} />
        ) : (
          <Pending label="Making and ranking figures" progress={progress} error={error} />
        )}
        {offer?.figures.length === 0 && <p>No figure met all of your wishes. Untick a filter, or press New.</p>}
      </div>
      <UnfinishedGames kind="tangram" most={6} />
      <Taste wishes={wishes} onChange={request} />
      <SharingSwitch />
    </div>
  );
}
