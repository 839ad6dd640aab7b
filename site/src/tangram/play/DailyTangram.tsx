import type { JSX } from 'preact';
import { Daily } from '../../daily/Daily.tsx';
import { TangramGame } from './TangramGame.tsx';

export const DailyTangram = (): JSX.Element => <Daily kind="tangram" game={TangramGame} />;
