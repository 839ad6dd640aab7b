import type { ComponentType, JSX } from 'preact';
import { useContext, useEffect, useMemo } from 'preact/hooks';
import { FIRST_DAY, isDate, today } from '../../../shared/play/calendar.ts';
import type { PuzzleKind } from '../../../shared/play/game.ts';
import { useQuery } from '../hooks/use-query.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { BlankFrame } from '../shell/Frame.tsx';
import { HostContext } from '../shell/host.ts';
import { OccasionContext } from '../shell/occasion.ts';
import { DamagedLink } from '../widgets/DamagedLink.tsx';
import { formatDate } from '../widgets/format.ts';
import { Pending } from '../widgets/Pending.tsx';
import { DAILY_IDS } from './daily-id.ts';
import { dailyOccasion } from './occasion.ts';

interface Props {
  readonly kind: PuzzleKind;
  readonly game: ComponentType<{ readonly id: string }>;
}

const EASTMOST_ZONE_MS = 14 * 3_600_000;

function refusalOf(date: string): string | undefined {
  if (!isDate(date)) return `“${date.slice(0, 40)}” is no date. Write it as ${today()}.`;
  if (date < FIRST_DAY && date !== today()) return `The dailies began on ${formatDate(FIRST_DAY)}.`;
  // A friend to the east may already have tomorrow's.
  const latest = new Date(Date.now() + EASTMOST_ZONE_MS).toISOString().slice(0, 10);
  return date > latest ? `The puzzle for ${formatDate(date)} is not out yet.` : undefined;
}

function OfDate({ kind, game: Game, date }: Props & { readonly date: string }): JSX.Element {
  const { result: id, error } = useLoaded(date, () => DAILY_IDS[kind](date));
  const occasion = useMemo(() => dailyOccasion(kind, date), [date]);
  if (!id) return <BlankFrame>{error && <Pending label="Making the puzzle" error={error} />}</BlankFrame>;
  return (
    <OccasionContext.Provider value={occasion}>
      <Game id={id} />
    </OccasionContext.Provider>
  );
}

/** The puzzle for the date in the address, or for today. */
export function Daily(props: Props): JSX.Element {
  const query = useQuery();
  const { notify } = useContext(HostContext);
  const date = useMemo(() => query && (query.get('date')?.trim() || today()), [query]);
  const refusal = date && refusalOf(date);
  useEffect(() => void (refusal && notify('error', { kind: props.kind, message: refusal })), [refusal]);
  if (!date) return <BlankFrame />;
  if (refusal)
    return <DamagedLink title="No puzzle for that day" reason={refusal} isWhole={isDate(date)} href="/daily" />;
  return <OfDate {...props} date={date} />;
}
