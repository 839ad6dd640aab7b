import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { playUrl } from '../../../../shared/play/embed.ts';
import { nameOf } from '../../../../shared/tangram/figures/name.ts';
import { gradeOf } from '../../../../shared/tangram/measure/grades.ts';
import { parseTags } from '../../../../shared/tangram/tags.ts';
import { UnfinishedGames } from '../../catalogue/UnfinishedGames.tsx';
import { navigate } from '../../hooks/use-query.ts';
import { useStored } from '../../hooks/use-stored.ts';
import { useTask } from '../../hooks/use-task.ts';
import { hasWon, standingOf } from '../../progress/results.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import type { Wishes } from './figures.ts';
import { idsIn, keepOffer, keptOffer, newOffer, type Offer } from './offer.ts';
import { SixFigures } from './SixFigures.tsx';
import { Taste } from './Taste.tsx';
import { Wish } from './Wish.tsx';

function captionOf({ id, difficulty }: Offer['figures'][number]): string {
  const standing = standingOf({ kind: 'tangram', id });
  return [nameOf(id) ?? 'Abstract', gradeOf(difficulty).name.toLowerCase(), standing !== 'new' && standing]
    .filter(Boolean)
    .join(', ');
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
  useEffect(() => void (idsIn(kept).every((id) => hasWon({ kind: 'tangram', id })) && request(wishes)), []);
  useEffect(() => result && keepOffer(result), [result]);

  const shown = idsIn(offer);
  const choose = (chosen: string): void => {
    const bare = (id: string): string => parseTags(id).figure;
    if (shown.length > 1 && !offer?.wasChosenFrom)
      report('/tangram/choices', { shown: shown.map(bare), chosen: bare(chosen) });
    if (offer) keepOffer({ ...offer, wasChosenFrom: true });
    navigate(playUrl('', 'tangram', chosen));
  };
  return (
    <div class="stack">
      <div class="row spread">
        <h1>Choose a figure</h1>
        <Button label="New" icon={Shuffle} onClick={() => request(wishes)} />
      </div>
      <Wish wishes={wishes} onChange={request} />
      <div class="figure-choice">
        {offer ? (
          <SixFigures ids={shown} captions={offer.figures.map(captionOf)} onChoose={choose} />
        ) : (
          <Pending label="Making and ranking figures" progress={progress} error={error} />
        )}
        {offer?.figures.some(({ difficulty }) => difficulty < (wishes.minDifficulty ?? 0)) && (
          <p class="spaced">None of these came out that hard, since limbs give pieces away. Here are the hardest.</p>
        )}
        {offer?.figures.length === 0 && <p>No figure met all of your wishes. Untick a filter, or press New.</p>}
      </div>
      <p>
        New to tangrams? <a href="/tangram/journey">Begin with two pieces</a>.
      </p>
      <UnfinishedGames kind="tangram" most={6} />
      <Taste wishes={wishes} onChange={request} />
      <SharingSwitch />
    </div>
  );
}
