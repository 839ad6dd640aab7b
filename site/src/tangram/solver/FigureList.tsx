import type { JSX } from 'preact';
import type { FigureAnswer } from '../../../../shared/tangram/input/find/figure.ts';
import { Figure } from '../Figure.tsx';

interface Props {
  readonly figures: readonly FigureAnswer[];
  readonly picked: number;
  readonly onPick: (index: number) => void;
}

export function FigureList({ figures, picked, onPick }: Props): JSX.Element {
  return (
    <>
      <strong>{figures.length} figures were found</strong>
      <div class="tiles" style={{ '--tile': '2.75rem', gap: 'var(--space-1)' }}>
        {figures.map(({ outline, solutions }, i) => (
          <button
            key={i}
            type="button"
            class="card snug"
            aria-label={`Figure ${i + 1}, ${solutions[0] ? 'solved' : 'not solved'}`}
            aria-pressed={i === picked}
            onClick={() => onPick(i)}
          >
            <Figure outline={outline} pieces={solutions[0]?.pieces} />
          </button>
        ))}
      </div>
    </>
  );
}
