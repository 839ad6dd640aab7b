import { Check, ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addDays, FIRST_DAY, today } from '../../../shared/play/calendar.ts';
import { dailyAddress } from '../../../shared/play/embed.ts';
import { KIND_NAMES, PUZZLE_KINDS, type PuzzleKind } from '../../../shared/play/game.ts';
import { useStored } from '../hooks/use-stored.ts';
import { dailyResultOf, streakOf } from '../progress/dailies.ts';
import { Button } from '../widgets/Button.tsx';
import { formatClock, formatDate } from '../widgets/format.ts';
import './archive.css';
import { numberText, streakText } from './occasion.ts';

const monthOf = (date: string): string => `${date.slice(0, 7)}-01`;

/** The latest first. */
const daysIn = (month: string): string[] =>
  Array.from({ length: 31 }, (_, i) => addDays(month, 30 - i)).filter(
    (date) => monthOf(date) === month && date <= today() && (date >= FIRST_DAY || date === today()),
  );

function DayLink({ kind, date }: { readonly kind: PuzzleKind; readonly date: string }): JSX.Element {
  const result = dailyResultOf(kind, date);
  const text = result ? `${formatClock(result.seconds)}${result.onTime ? '' : ', late'}` : 'Play';
  return (
    <a
      class={result ? 'button quiet done' : 'button'}
      href={dailyAddress(kind, date)}
      aria-label={`${KIND_NAMES[kind]} of ${formatDate(date)}: ${result ? 'solved in ' : ''}${text}`}
    >
      {result && <Check size={16} aria-hidden="true" />}
      {text}
    </a>
  );
}

export function Archive(): JSX.Element {
  useStored();
  const [month, setMonth] = useState(() => monthOf(today()));
  return (
    <div class="stack tight prose archive">
      <div class="row spread">
        <Button
          label="Earlier"
          icon={ChevronLeft}
          iconOnly
          disabled={month <= FIRST_DAY}
          onClick={() => setMonth(monthOf(addDays(month, -1)))}
        />
        <h2 aria-live="polite">{formatDate(month, { month: 'long', year: 'numeric' })}</h2>
        <Button
          label="Later"
          icon={ChevronRight}
          iconOnly
          disabled={month >= monthOf(today())}
          onClick={() => setMonth(monthOf(addDays(month, 31)))}
        />
      </div>
      <table>
        <thead>
          <tr>
            <th scope="col">Day</th>
            {PUZZLE_KINDS.map((kind) => (
              <th key={kind} scope="col">
                {KIND_NAMES[kind]}
                <small class="soft">{streakText(streakOf(kind))}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {daysIn(month).map((date) => (
            <tr key={date}>
              <th scope="row">
                {numberText(date)}
                <small class="soft">{formatDate(date, { weekday: 'short', day: 'numeric' })}</small>
              </th>
              {PUZZLE_KINDS.map((kind) => (
                <td key={kind}>
                  <DayLink kind={kind} date={date} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
