import { addDays, dailyNumber, FIRST_DAY, today } from '../../../shared/play/calendar.ts';
import { dailyAddress } from '../../../shared/play/embed.ts';
import { KIND_NAMES, PUZZLE_KINDS, type PuzzleKind } from '../../../shared/play/game.ts';
import type { Score, Star } from '../../../shared/play/score.ts';
import type { Link } from '../layouts/sections.ts';
import { dailyResultOf, recordDaily, streakOf } from '../progress/dailies.ts';
import type { AnyGame } from '../shell/game.ts';
import type { Occasion } from '../shell/occasion.ts';
import { formatDate, plural } from '../widgets/format.ts';

/** A clock that is set before the first day still has a puzzle, but no number. */
export const numberText = (date: string): string => (date < FIRST_DAY ? '' : `#${dailyNumber(date)}`);

export const dailyName = (date: string): string => [numberText(date), formatDate(date)].filter(Boolean).join(', ');

export const streakText = (days: number): string => `Streak: ${plural(days, 'day')}`;

/** The day's other puzzles, and then the latest day of this kind that is still open. */
function nextDaily(kind: PuzzleKind, date: string): Link | undefined {
  const other = PUZZLE_KINDS.find((name) => name !== kind && !dailyResultOf(name, date));
  if (other) return { label: `Next: ${KIND_NAMES[other]}`, href: dailyAddress(other, date) };
  for (let day = today(); day >= FIRST_DAY; day = addDays(day, -1)) {
    if (day !== date && !dailyResultOf(kind, day))
      return { label: `Next: ${numberText(day)}`, href: dailyAddress(kind, day) };
  }
  return undefined;
}

export function dailyOccasion(kind: PuzzleKind, date: string): Occasion {
  // A game that was opened before midnight may be finished after it.
  const openedOn = today();
  const address = dailyAddress(kind, date);
  const name = dailyName(date);
  const streak = (): string[] =>
    dailyResultOf(kind, date)?.onTime && streakOf(kind) > 0 ? [streakText(streakOf(kind))] : [];
  return {
    label: `Daily ${name}`,
    title:
      date === openedOn
        ? `Today’s ${kind === 'pyraminx' ? KIND_NAMES[kind] : kind}`
        : `${KIND_NAMES[kind]} ${numberText(date)}`,
    address,
    back: date === openedOn ? { label: 'the home page', href: '/' } : { label: 'the archive', href: '/daily' },
    next: (): Link | undefined => nextDaily(kind, date),
    onWin(game: AnyGame, score: Score): boolean {
      const playedOn = game.playedAt === undefined ? openedOn : today(new Date(game.playedAt));
      // The first dailies were levels, and an old win of one is not this day's.
      if (kind === 'construction' && playedOn < date && playedOn < openedOn) return false;
      const onTime = playedOn <= date || openedOn === date;
      recordDaily(kind, date, { ...score, onTime });
      return true;
    },
    remark: (counts: boolean): string =>
      counts
        ? streak()
            .map((text) => `${text}.`)
            .join('')
        : 'Start again to solve it for this day.',
    resultText: (stars: readonly Star[], took: string): string =>
      [
        `Figurate ${KIND_NAMES[kind]} ${name}`,
        `${stars.map(({ earned }) => (earned ? '★' : '☆')).join('')} ${took}`.trim(),
        ...streak(),
        location.origin + address,
      ].join('\n'),
  };
}
