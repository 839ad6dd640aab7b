import { Printer, Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { shuffled } from '../../../shared/numeric/random.ts';
import { extentOf } from '../../../shared/plane/point.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { polygonOf } from '../../../shared/tangram/exact/tan.ts';
import { GALLERY, type GalleryFigure } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { useTask } from '../hooks/use-task.ts';
import { Button } from '../widgets/Button.tsx';
import { Select } from '../widgets/Fields.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { Figure } from './Figure.tsx';
import { newFigures } from './play/figures.ts';
import './worksheet.css';

type Source = GalleryFigure['group'] | 'generated';
type Entry = Pick<GalleryFigure, 'id' | 'name'>;

const SOURCES: Record<Source, string> = {
  animals: 'Animals',
  people: 'People',
  boats: 'Boats',
  letters: 'Letters',
  things: 'Things',
  convex: 'Convex figures',
  generated: 'New figures',
};
const PER_PAGE = 5;
const SQUARE = GALLERY.filter(({ name }) => name === 'Square');

async function entriesFrom(source: Source): Promise<Entry[]> {
  if (source === 'generated')
    return (await newFigures({ count: PER_PAGE }, () => {})).map(({ id }) => ({ id, name: '' }));
  return shuffled(
    Math.random,
    GALLERY.filter(({ group }) => group === source),
  ).slice(0, PER_PAGE);
}

/** Every figure at one scale, so that pieces cut from the square cover them. */
function Drawn({
  entry,
  span,
  solved,
}: {
  readonly entry: Entry;
  readonly span: number;
  readonly solved: boolean;
}): JSX.Element {
  const tans = parseFigureId(entry.id);
  const pieces = solved ? tans.map((tan) => ({ kind: tan.pose.kind, vertices: polygonOf(tan) })) : [];
  return <Figure outline={silhouetteOf(tans)} pieces={pieces} span={span} label={entry.name || 'A figure'} />;
}

function Sheet({ entries, solved }: { readonly entries: readonly Entry[]; readonly solved: boolean }): JSX.Element {
  const span = Math.max(...entries.map(({ id }) => extentOf(silhouetteOf(parseFigureId(id)).flat())));
  return (
    <section class="worksheet sheet">
      <h2>{solved ? 'Answers' : 'Tangram puzzles'}</h2>
      <p class="small">
        {solved
          ? 'One solution each. Most figures have others.'
          : 'Cut the square into its seven pieces. Cover each figure with all of them.'}
      </p>
      <div class="figures">
        {entries.map((entry, i) => (
          <figure key={entry.id}>
            <Drawn entry={entry} span={span} solved={solved} />
            <figcaption>
              {i + 1}. {entry.name}
            </figcaption>
          </figure>
        ))}
        {!solved &&
          SQUARE.map((square) => (
            <figure key="pieces">
              <Drawn entry={square} span={span} solved />
              <figcaption>The pieces</figcaption>
            </figure>
          ))}
      </div>
    </section>
  );
}

export function Worksheet(): JSX.Element {
  const [source, setSource] = useState<Source>('animals');
  const { result, error, start } = useTask<Entry[]>();
  const refill = (): void => void start(() => entriesFrom(source));
  useEffect(refill, [source]);
  return (
    <div class="stack worksheets">
      <div class="row screen-only" style={{ alignItems: 'end' }}>
        <Select label="Figures" options={SOURCES} value={source} onChange={setSource} />
        <Button label="Others" icon={Shuffle} onClick={refill} />
        <Button label="Print" icon={Printer} look="primary" onClick={() => print()} />
      </div>
      {result ? (
        <div class="columns">
          <Sheet entries={result} solved={false} />
          <Sheet entries={result} solved />
        </div>
      ) : (
        <Pending label="Making figures" error={error} />
      )}
    </div>
  );
}
