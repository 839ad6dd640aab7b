import type { JSX } from 'preact';
import { Daily } from '../../daily/Daily.tsx';
import { ConstructionGame } from './ConstructionGame.tsx';

export const DailyConstruction = (): JSX.Element => <Daily kind="construction" game={ConstructionGame} />;
