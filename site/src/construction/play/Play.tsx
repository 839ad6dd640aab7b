import type { JSX } from 'preact';
import { dailyLevel } from '../../../../shared/construction/levels/index.ts';
import { today } from '../../../../shared/play/calendar.ts';
import { useQuery } from '../../hooks/use-query.ts';
import { ConstructionGame } from './ConstructionGame.tsx';
import { LevelMap } from './LevelMap.tsx';

/** The level map, or the game for the puzzle in the address. */
export function Play(): JSX.Element {
  const query = useQuery();
  if (!query) return <div class="game" />;
  const id = query.get('p');
  return id ? <ConstructionGame id={id} /> : <LevelMap />;
}

export const DailyConstruction = (): JSX.Element => <ConstructionGame id={dailyLevel(today()).id} />;
