import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { silhouetteOf } from '../../../../shared/tangram/exact/outline.ts';
import { FIRST_ROUND } from '../../../../shared/tangram/figures/study.ts';
import { parseFigureId } from '../../../../shared/tangram/id.ts';
import { FEATURE_NAMES, RANKINGS, type Weights } from '../../../../shared/tangram/rank/features.ts';
import type { TangramStatistics } from '../../../../shared/tangram/rank/statistics.ts';
import { getJson } from '../../compute/api.ts';
import { useTask } from '../../hooks/use-task.ts';
import { type Bar, Bars } from '../../widgets/Bars.tsx';
import { plural } from '../../widgets/format.ts';
import { Pending } from '../../widgets/Pending.tsx';
import { Figure } from '../Figure.tsx';

const labelled = (labels: readonly string[], values: readonly number[]): Bar[] =>
  labels.map((label, i) => ({ label, value: values[i] }));

function Counts({ title, bars }: { readonly title: string; readonly bars: readonly Bar[] }): JSX.Element {
  if (bars.some(({ value }) => value > 0)) return <Bars title={title} bars={bars} />;
  return (
    <div class="stack tight">
      <p>
        <strong>{title}</strong>
      </p>
      <p class="soft">Nothing recorded yet.</p>
    </div>
  );
}

function weightBars(weights: Weights): Bar[] {
  return FEATURE_NAMES.map((name) => ({
    label: name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    value: weights[name] ?? 0,
    text: (weights[name] ?? 0).toFixed(2),
  }));
}

export function Statistics(): JSX.Element {
  const { result, error, start } = useTask<{ tangram: TangramStatistics }>();
  useEffect(() => void start(() => getJson('/stats')), []);
  if (!result)
    return <Pending label="Counting" error={error && `The statistics cannot be reached just now. ${error}`} />;
  const { choices, games, model, firstRound, choicesByPosition, gamesByTime, gamesByHints } = result.tangram;
  const firstRoundBars = FIRST_ROUND.map((id, i) => {
    const label = `Figure ${i + 1}`;
    return { label, value: firstRound[i], picture: <Figure outline={silhouetteOf(parseFigureId(id))} label={label} /> };
  });
  return (
    <div class="stack">
      <p>
        <strong>{plural(choices, 'choice')}</strong> and <strong>{plural(games, 'finished game')}</strong> so far.{' '}
        <a href="/tangram/study">Take the study</a> or <a href="/tangram">play</a> to add yours.
      </p>
      <div class="columns">
        <Counts title="The study’s first round" bars={firstRoundBars} />
        <Counts
          title="Place of the chosen figure"
          bars={labelled(['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth'], choicesByPosition)}
        />
        <Counts
          title="Time to solve"
          bars={labelled(
            ['Under 30 s', 'Under 1 min', 'Under 2 min', 'Under 4 min', 'Under 8 min', 'Longer'],
            gamesByTime,
          )}
        />
        <Counts title="Hints in a game" bars={labelled(['None', 'One', 'Two', 'Three', 'More'], gamesByHints)} />
        <Bars
          title={
            model
              ? `Ranking weights, fitted to ${plural(model.choices, 'choice')}`
              : 'Ranking weights: the default, not yet fitted'
          }
          bars={weightBars(model?.weights ?? RANKINGS.blend)}
        />
      </div>
    </div>
  );
}
