import type { JSX } from 'preact';
import { Daily } from '../../daily/Daily.tsx';
import { PyraminxGame } from './PyraminxGame.tsx';

export const DailyPyraminx = (): JSX.Element => <Daily kind="pyraminx" game={PyraminxGame} />;
