import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { InputError, orRefusal } from '../../../shared/input/errors.ts';
import { shuffled } from '../../../shared/numeric/random.ts';
import { makeSetId, parseSetId } from '../../../shared/play/set.ts';
import { GALLERY, type GalleryFigure } from '../../../shared/tangram/figures/gallery.ts';
import { useQuery, withQuery } from '../hooks/use-query.ts';
import { useTask } from '../hooks/use-task.ts';
import { Sheets } from '../print/Sheets.tsx';
import { Button } from '../widgets/Button.tsx';
import { DamagedLink } from '../widgets/DamagedLink.tsx';
import { Select } from '../widgets/Fields.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { assortedIds } from './play/figures.ts';

type Source = GalleryFigure['group'] | 'generated';

const SOURCES: Record<Source, string> = {
  animals: 'Animals',
  people: 'People',
  boats: 'Boats',
  letters: 'Letters',
  things: 'Things',
  convex: 'Convex figures',
  generated: 'New figures',
};
const FIGURES = 6;

/** The figures go into the address, so that a reload or a bookmark gives the same sheet. */
async function drawFrom(source: Source): Promise<void> {
  const figures =
    source === 'generated'
      ? (await assortedIds(FIGURES)).map((id) => ({ id }))
      : shuffled(
          Math.random,
          GALLERY.filter(({ group }) => group === source),
        ).slice(0, FIGURES);
  const puzzles = figures.map(({ id }) => ({ kind: 'tangram' as const, id }));
  withQuery({ from: source, p: makeSetId({ title: 'Tangram puzzles', puzzles, allowsHints: true }) });
}

export function Worksheet(): JSX.Element {
  const query = useQuery();
  const id = query?.get('p');
  const source = (Object.keys(SOURCES) as Source[]).find((name) => name === query?.get('from')) ?? 'animals';
  const { error, start } = useTask<void>();
  const refill = (from: Source): void => start(() => drawFrom(from));
  useEffect(() => void (query && !id && refill(source)), [query]);
  const set = useMemo(() => id && orRefusal(() => parseSetId(id)), [id]);
  if (set instanceof InputError) return <DamagedLink reason={set.message} href="/tangram/worksheet" />;
  if (!set || error) return <Pending label="Making figures" error={error} />;
  return (
    <Sheets set={set}>
      <Select label="Figures" options={SOURCES} value={source} onChange={refill} />
      <Button label="Others" icon={Shuffle} onClick={() => refill(source)} />
      <a class="button" href={`/set?p=${id}`}>
        Play these
      </a>
    </Sheets>
  );
}
