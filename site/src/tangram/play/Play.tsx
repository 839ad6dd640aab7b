import type { JSX } from 'preact';
import { useQuery } from '../../hooks/use-query.ts';
import { Chooser } from './Chooser.tsx';
import { TangramGame } from './TangramGame.tsx';

/** Six figures to choose from, or the game for the one in the address. */
export function Play(): JSX.Element | null {
  const query = useQuery();
  if (!query) return null;
  const id = query.get('p');
  return id ? <TangramGame id={id} /> : <Chooser />;
}
