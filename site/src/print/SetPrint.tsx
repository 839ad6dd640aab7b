import type { JSX } from 'preact';
import { parseSetId } from '../../../shared/play/set.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { setInLink } from '../sets/links.ts';
import { DamagedLink } from '../widgets/DamagedLink.tsx';
import { Sheets } from './Sheets.tsx';

/** Prints the set in the address, or the one puzzle that a game's menu sent. */
export function SetPrint(): JSX.Element | null {
  const { result, error } = useLoaded('set', async () => {
    const query = new URLSearchParams(location.search);
    const link = query.get('puzzle');
    return link ? setInLink(link) : parseSetId(query.get('p') ?? '');
  });
  if (error) return <DamagedLink title="There is nothing to print" reason={error} href="/sets" />;
  return result ? <Sheets set={result} /> : null;
}
