import type { JSX } from 'preact';
import { silhouetteOf } from '../../../../shared/tangram/exact/outline.ts';
import { parseFigureId } from '../../../../shared/tangram/id.ts';
import { Figure } from '../Figure.tsx';
import './six-figures.css';

interface Props {
  readonly ids: readonly string[];
  readonly captions?: readonly string[];
  readonly onChoose: (id: string) => void;
}

export function SixFigures({ ids, captions, onChoose }: Props): JSX.Element {
  return (
    <div class="six-figures">
      {ids.map((id, i) => (
        <button
          key={id}
          type="button"
          class="card"
          aria-label={`Figure ${i + 1}${captions ? `, ${captions[i]}` : ''}`}
          onClick={() => onChoose(id)}
        >
          <Figure outline={silhouetteOf(parseFigureId(id))} />
          {captions && <span class="soft">{captions[i]}</span>}
        </button>
      ))}
    </div>
  );
}
