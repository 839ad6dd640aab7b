import { Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LEVELS } from '../../../shared/construction/levels/index.ts';
import type { PuzzleKind, PuzzleRef } from '../../../shared/play/game.ts';
import { formatPyraminxId } from '../../../shared/pyraminx/id.ts';
import { JOURNEY_STEPS } from '../../../shared/tangram/figures/journey.ts';
import { useCover } from '../catalogue/use-cover.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { drawState, SCRAMBLE_KINDS } from '../pyraminx/draw.ts';
import { assortedIds, galleryOrder } from '../tangram/play/figures.ts';
import { Button } from '../widgets/Button.tsx';
import { Select } from '../widgets/Fields.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { isAmong } from './use-set-draft.ts';

interface Choice {
  readonly id: string;
  readonly caption?: string;
}

interface Shelf {
  readonly label: string;
  readonly kind: PuzzleKind;
  /** It has other puzzles each time. */
  readonly isEndless?: boolean;
  choices(): Promise<readonly Choice[]>;
}

const SHELVES: Readonly<Record<string, Shelf>> = {
  gallery: {
    label: 'Tangram gallery, from easy to hard',
    kind: 'tangram',
    choices: async () => (await galleryOrder()).map((id) => ({ id })),
  },
  journey: {
    label: 'Tangram for beginners, with aids',
    kind: 'tangram',
    choices: async () => JOURNEY_STEPS.map(({ id }, i) => ({ id, caption: `Step ${i + 1}` })),
  },
  generated: {
    label: 'New tangram figures',
    kind: 'tangram',
    isEndless: true,
    choices: async () => (await assortedIds(12)).map((id) => ({ id })),
  },
  levels: { label: 'Construction levels', kind: 'construction', choices: async () => LEVELS },
  scrambles: {
    label: 'Pyraminx scrambles',
    kind: 'pyraminx',
    isEndless: true,
    choices: () =>
      Promise.all(
        Object.entries(SCRAMBLE_KINDS).map(async ([kind, caption]) => ({
          id: formatPyraminxId(await drawState(kind)),
          caption,
        })),
      ),
  },
};
const SHELF_LABELS = Object.fromEntries(Object.entries(SHELVES).map(([name, { label }]) => [name, label]));

interface Props {
  readonly picked: readonly PuzzleRef[];
  readonly onToggle: (puzzle: PuzzleRef) => void;
}

function Option({
  puzzle,
  caption,
  picked,
  onToggle,
}: Props & { readonly puzzle: PuzzleRef; readonly caption?: string }): JSX.Element {
  const { result: cover } = useCover(puzzle);
  return (
    <button type="button" class="card snug" aria-pressed={isAmong(picked, puzzle)} onClick={() => onToggle(puzzle)}>
      <span class="cover-picture">{cover?.picture}</span>
      {caption ?? cover?.title}
    </button>
  );
}

export function Picker(props: Props): JSX.Element {
  const [name, setName] = useState('gallery');
  const [round, setRound] = useState(0);
  const { kind, isEndless, choices } = SHELVES[name];
  const { result, error } = useLoaded(`${name} ${round}`, choices);
  return (
    <>
      <div class="copy-field">
        <Select<string> label="From" options={SHELF_LABELS} value={name} onChange={setName} />
        {isEndless && <Button label="Others" icon={Shuffle} onClick={() => setRound(round + 1)} />}
      </div>
      {!result && <Pending label="Fetching puzzles" error={error} />}
      <div class="tiles picker">
        {result?.map(({ id, caption }) => (
          <Option key={id} puzzle={{ kind, id }} caption={caption} {...props} />
        ))}
      </div>
    </>
  );
}
