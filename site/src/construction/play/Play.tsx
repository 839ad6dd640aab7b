import type { JSX } from 'preact';
import { useQuery } from '../../hooks/use-query.ts';
import { ConstructionGame } from './ConstructionGame.tsx';
import { LevelMap } from './LevelMap.tsx';

/** The level map, or the game for the puzzle in the address. */
export function Play(): JSX.Element | null {
  const query = useQuery();
  if (!query) return null;
  const id = query.get('p');
  return id ? <ConstructionGame id={id} /> : <LevelMap />;
}
