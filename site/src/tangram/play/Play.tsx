import type { JSX } from 'preact';
import { useQuery } from '../../hooks/use-query.ts';
import { useLoaded } from '../../hooks/use-task.ts';
import { Pending } from '../../widgets/Pending.tsx';
import { TangramGame } from './TangramGame.tsx';

/** A link to a figure should not wait for this code. */
function LateChooser(): JSX.Element {
  const { result: Chooser, error } = useLoaded('chooser', async () => (await import('./Chooser.tsx')).Chooser);
  return Chooser ? <Chooser /> : <Pending label="Making and ranking figures" error={error} />;
}

/** Six figures to choose from, or the game for the one in the address. */
export function Play(): JSX.Element | null {
  const query = useQuery();
  if (!query) return null;
  const id = query.get('p');
  return id ? <TangramGame id={id} /> : <LateChooser />;
}
