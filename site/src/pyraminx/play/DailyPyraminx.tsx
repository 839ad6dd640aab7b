import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { today } from '../../../../shared/play/calendar.ts';
import { dailyPyraminx } from '../../../../shared/pyraminx/scramble.ts';
import { PyraminxGame } from './PyraminxGame.tsx';

export function DailyPyraminx(): JSX.Element {
  // The page is built ahead of time, so the date is read only in the browser.
  const [id, setId] = useState<string>();
  useEffect(() => setId(dailyPyraminx(today())), []);
  return id ? <PyraminxGame id={id} title="Today’s Pyraminx" /> : <div class="game" />;
}
