import type { ComponentType, JSX } from 'preact';
import { useContext, useEffect, useMemo } from 'preact/hooks';
import { InputError, orRefusal } from '../../../shared/input/errors.ts';
import type { PuzzleKind } from '../../../shared/play/game.ts';
import { type PuzzleSet, parseSetId } from '../../../shared/play/set.ts';
import { useQuery } from '../hooks/use-query.ts';
import { useLoaded } from '../hooks/use-task.ts';
import type { Link } from '../layouts/sections.ts';
import { hasWon } from '../progress/results.ts';
import { BlankFrame } from '../shell/Frame.tsx';
import { HostContext } from '../shell/host.ts';
import { type Occasion, OccasionContext } from '../shell/occasion.ts';
import { DamagedLink } from '../widgets/DamagedLink.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { type Pupils, pupilsOf } from './pupils.ts';
import { Summary } from './Summary.tsx';

const GAMES: Record<PuzzleKind, () => Promise<ComponentType<{ readonly id: string }>>> = {
  tangram: async () => (await import('../tangram/play/TangramGame.tsx')).TangramGame,
  construction: async () => (await import('../construction/play/ConstructionGame.tsx')).ConstructionGame,
  pyraminx: async () => (await import('../pyraminx/play/PyraminxGame.tsx')).PyraminxGame,
};

/** Of the puzzle at `index`, or of the summary. The rest of the query stays, since an embed has its settings there. */
function addressAt(index?: number): string {
  const query = new URLSearchParams(location.search);
  if (index === undefined) query.delete('n');
  else query.set('n', String(index + 1));
  return `${location.pathname}?${query}`;
}

function occasionAt({ puzzles }: PuzzleSet, setId: string, index: number, { run, current }: Pupils): Occasion {
  return {
    run,
    isPrescribed: true,
    label: `${index + 1} of ${puzzles.length}`,
    address: `/set?p=${setId}&pupil=${current + 1}&n=${index + 1}`,
    back: { label: 'the set', href: addressAt() },
    next(): Link {
      const open = puzzles.findIndex((puzzle, i) => i > index && !hasWon({ ...puzzle, run }));
      return open < 0 ? { label: 'Summary', href: addressAt() } : { label: 'Next puzzle', href: addressAt(open) };
    },
  };
}

function SetGame({
  set,
  setId,
  index,
  pupils,
}: {
  readonly set: PuzzleSet;
  readonly setId: string;
  readonly index: number;
  readonly pupils: Pupils;
}): JSX.Element {
  const { kind, id } = set.puzzles[index];
  const { result: Game, error } = useLoaded(kind, GAMES[kind]);
  const outer = useContext(HostContext);
  const host = useMemo(() => ({ ...outer, allowsHints: outer.allowsHints && set.allowsHints }), [outer, set]);
  const occasion = useMemo(() => occasionAt(set, setId, index, pupils), [set, index, pupils.run]);
  if (!Game) return <BlankFrame>{error && <Pending label="Loading the game" error={error} />}</BlankFrame>;
  return (
    <HostContext.Provider value={host}>
      <OccasionContext.Provider value={occasion}>
        <Game id={id} />
      </OccasionContext.Provider>
    </HostContext.Provider>
  );
}

/** The set in the address: one of its games, or its summary. */
export function SetPlay(): JSX.Element | null {
  const query = useQuery();
  const id = query && (query.get('p')?.trim() ?? '');
  const set = useMemo(() => (id === undefined ? undefined : orRefusal(() => parseSetId(id))), [id]);
  const { notify } = useContext(HostContext);
  useEffect(() => {
    if (set instanceof InputError) notify('error', { kind: 'set', puzzle: id, message: set.message });
    else if (set && id && query) {
      const { run } = pupilsOf(id, query);
      notify('ready', { kind: 'set', puzzle: id, solved: set.puzzles.every((puzzle) => hasWon({ ...puzzle, run })) });
    }
  }, [set]);
  if (!set || !query || id === undefined) return null;
  if (set instanceof InputError)
    return <DamagedLink title="This link to a set is damaged" reason={set.message} href="/" />;
  const index = Number(query.get('n')) - 1;
  return index in set.puzzles ? (
    <SetGame set={set} setId={id} index={index} pupils={pupilsOf(id, query)} />
  ) : (
    <Summary set={set} id={id} query={query} addressAt={addressAt} />
  );
}
