import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FIRST_ROUND, STUDY_ROUNDS } from '../../../../shared/tangram/figures/study.ts';
import { isSharing, report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import type { Wishes } from '../play/figures.ts';
import { SixFigures } from '../play/SixFigures.tsx';
import { useFigures } from '../play/use-figures.ts';

/** As in Köpp's study, four rounds draw from filtered figures. None is ranked. */
const FILTERS: Record<number, Wishes> = {
  4: { holes: true },
  6: { symmetric: true },
  8: { minConvexity: 0.8 },
  10: { holes: false },
};

export function Study(): JSX.Element {
  const [round, setRound] = useState(1);
  const figures = useFigures();
  const shown = round === 1 ? FIRST_ROUND : figures.result?.map(({ id }) => id);
  const choose = (chosen: string): void => {
    report('/tangram/choices', { shown, chosen, studyRound: round });
    setRound(round + 1);
    if (round < STUDY_ROUNDS) figures.request({ ranking: 'none', candidates: 500, ...FILTERS[round + 1] });
  };
  useEffect(() => void (round > 1 && document.getElementById('round')?.focus()), [round]);

  if (round > STUDY_ROUNDS) {
    return (
      <div class="sheet stack prose" role="status">
        <h2>Thank you</h2>
        <p>
          {isSharing()
            ? 'Your choices will help to rank the figures that everyone sees.'
            : 'Sharing is off, so nothing was sent.'}
        </p>
        <p class="row">
          <a class="button primary" href="/tangram">
            Play a figure
          </a>
          <a class="button" href="/tangram/statistics">
            See what others chose
          </a>
        </p>
      </div>
    );
  }
  return (
    <div class="stack">
      <h2 id="round" tabIndex={-1}>
        Round {round} of {STUDY_ROUNDS}
      </h2>
      <div class="figure-choice">
        {shown ? (
          <SixFigures ids={shown} onChoose={choose} />
        ) : (
          <Pending label="Making figures" progress={figures.progress} error={figures.error} />
        )}
      </div>
      <SharingSwitch />
    </div>
  );
}
