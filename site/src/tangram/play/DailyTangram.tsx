import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useTask } from '../../hooks/use-task.ts';
import { Pending } from '../../widgets/Pending.tsx';
import { todaysFigure } from './figures.ts';
import { TangramGame } from './TangramGame.tsx';

const MORE_FIGURES = (
  <a class="button primary" href="/tangram">
    More figures
  </a>
);

export function DailyTangram(): JSX.Element {
  const { result, error, start } = useTask<string>();
  useEffect(() => void start(todaysFigure), []);
  if (result) return <TangramGame id={result} title="Today’s tangram" next={MORE_FIGURES} />;
  return (
    <div class="game">
      <Pending label="Making today’s figure" error={error} />
    </div>
  );
}
