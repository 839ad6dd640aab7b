import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { Button } from '../../ui/Button.tsx';
import { formatDuration, plural } from '../../ui/format.ts';
import { JsonDetails } from '../../ui/JsonDetails.tsx';
import { usePlayback } from '../../ui/use-playback.ts';
import { Figure } from '../Figure.tsx';
import type { TimedAnswer } from './worker.ts';

export interface Solved extends TimedAnswer {
  readonly outline: readonly Ring[];
}

function verdict({ answer: { status, count, solutions } }: Solved): string {
  if (status === 'unsolvable') return 'This is no tangram: the seven pieces cannot cover it';
  if (status === 'undecided') return 'No solution found: the outline may be too rough to tell';
  return count
    ? `${plural(count.total, 'solution')}, ${count.upToSymmetry} up to symmetry`
    : plural(solutions.length, 'solution');
}

export function Solutions({ solved }: { readonly solved: Solved }): JSX.Element {
  const { outline, answer, milliseconds } = solved;
  const [index, setIndex] = useState(0);
  const total = answer.solutions.length;
  const pieces = answer.solutions[index]?.pieces;
  const playback = usePlayback(pieces, pieces?.length ?? 0, 600);
  return (
    <div class="stack tight">
      <div class="sheet">
        <Figure
          outline={outline}
          pieces={pieces?.slice(0, playback.position)}
          label={pieces ? `Solution ${index + 1}` : 'The outline'}
        />
      </div>
      <p role="status">
        <strong>{verdict(solved)}.</strong>{' '}
        <span class="soft">
          Searched {plural(answer.stats.nodes, 'position')} in {formatDuration(milliseconds)}.
        </span>
      </p>
      {pieces && (
        <div class="row spread">
          <div class="row">
            <Button
              label="Previous solution"
              icon={ChevronLeft}
              iconOnly
              disabled={total < 2}
              onClick={() => setIndex((index + total - 1) % total)}
            />
            <span aria-live="polite">
              {index + 1} of {total}
            </span>
            <Button
              label="Next solution"
              icon={ChevronRight}
              iconOnly
              disabled={total < 2}
              onClick={() => setIndex((index + 1) % total)}
            />
          </div>
          <Button
            label={playback.playing ? 'Pause' : 'Piece by piece'}
            icon={playback.playing ? Pause : Play}
            onClick={playback.toggle}
          />
        </div>
      )}
      <JsonDetails value={answer} />
    </div>
  );
}
