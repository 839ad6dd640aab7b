import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { describeTurn, parseTurns } from '../../../../shared/pyraminx/notation.ts';
import { applyTurns, SOLVED } from '../../../../shared/pyraminx/state.ts';
import { TURN_NAMES, type Turn } from '../../../../shared/pyraminx/turns.ts';
import { usePlayback } from '../../hooks/use-playback.ts';
import { Button } from '../../widgets/Button.tsx';
import { formatDuration, plural } from '../../widgets/format.ts';
import { JsonDetails } from '../../widgets/JsonDetails.tsx';
import { PyraminxBoard } from '../board/PyraminxBoard.tsx';
import './solver.css';
import type { Attempt } from './use-solver.ts';

interface Props {
  /** Until there is one, the solved puzzle stands in. */
  readonly attempt?: Attempt;
  readonly autoplay?: boolean;
}

const STEP_MS = 800;

function captionOf({ answer }: Attempt, turns: readonly Turn[], done: number): string {
  if (answer.status !== 'solved') return 'Undecided: this solver gave up. Another solver may do better.';
  if (turns.length === 0) return 'This puzzle is already solved.';
  if (done === turns.length) return `Solved in ${plural(done, 'move')}.`;
  return `Move ${done + 1} of ${turns.length} is ${TURN_NAMES[turns[done]]}: ${describeTurn(turns[done])}.`;
}

/** A solution, one turn at a time, with arrows on the turn that comes next. */
export function FollowAlong({ attempt, autoplay }: Props): JSX.Element {
  const turns = parseTurns(attempt?.answer.solution ?? '');
  const { position: done, playing, seek, toggle } = usePlayback(attempt, turns.length, STEP_MS, 0);
  useEffect(() => void (autoplay && turns.length > 0 && toggle()), [attempt]);
  const state = applyTurns(attempt?.state ?? SOLVED, turns.slice(0, done));
  const nodes = attempt?.answer.stats?.nodes;
  return (
    <div class="sheet stack tight">
      <div class="follow-board">
        <PyraminxBoard state={state} scheme={attempt?.scheme} pointed={playing ? undefined : turns[done]} />
      </div>
      {attempt && (
        <p class="follow-caption" role="status">
          {captionOf(attempt, turns, done)}
        </p>
      )}
      {turns.length > 0 && (
        <>
          <div class="row centred">
            <Button
              label="Previous move"
              icon={ChevronLeft}
              iconOnly
              disabled={done === 0}
              onClick={() => seek(done - 1)}
            />
            <Button label={playing ? 'Pause' : 'Play'} icon={playing ? Pause : Play} iconOnly onClick={toggle} />
            <Button
              label="Next move"
              icon={ChevronRight}
              look="primary"
              disabled={done === turns.length}
              onClick={() => seek(done + 1)}
            />
          </div>
          <ol class="follow-turns" aria-label="The solution">
            {turns.map((turn, i) => (
              <li key={i} aria-current={i === done ? 'step' : undefined} class={i < done ? 'soft' : undefined}>
                {TURN_NAMES[turn]}
              </li>
            ))}
          </ol>
        </>
      )}
      {attempt && nodes !== undefined && (
        <p class="soft small follow-caption">
          It judged {plural(nodes, 'position')} in {formatDuration(attempt.milliseconds)}.
        </p>
      )}
      {attempt && <JsonDetails value={attempt.answer} />}
    </div>
  );
}
