import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CONVEX_FIGURES } from '../../../../shared/tangram/figures/convex.ts';
import { DISSECTIONS } from '../../../../shared/tangram/figures/dissections.ts';
import { useTask } from '../../hooks/use-task.ts';
import { Button } from '../../widgets/Button.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { Figure } from '../Figure.tsx';
import { GridPad } from './GridPad.tsx';
import { Lab } from './Lab.tsx';
import { Solutions } from './Solutions.tsx';
import { solver } from './solver.ts';
import type { Solved, Source } from './worker.ts';

export function Solver(): JSX.Element {
  const { result, busy, error, start } = useTask<Solved>();
  const [text, setText] = useState('');
  const [source, setSource] = useState<Source>(CONVEX_FIGURES[0]);
  const solve = (next: Source): void => {
    setSource(next);
    start(() => solver.run((api) => api.solve(next)));
    // On a phone the answer is above the controls.
    document.getElementById('answer')?.scrollIntoView({ block: 'nearest' });
  };
  useEffect(() => void start(() => solver.run((api) => api.solve(source))), []);
  return (
    <div class="stack loose">
      <div class="workbench">
        <div id="answer">
          {result ? (
            <Solutions solved={result} />
          ) : (
            <div class="sheet">
              {busy || error ? (
                <Pending label="Solving" error={error} onCancel={() => solver.cancel()} />
              ) : (
                <p class="soft">Choose a figure, or bring your own.</p>
              )}
            </div>
          )}
        </div>
        <div class="stack tight">
          <h2>The 13 convex figures</h2>
          <div class="tiles" style={{ '--tile': '2.75rem', gap: 'var(--space-1)' }}>
            {CONVEX_FIGURES.map((figure) => (
              <button
                key={figure.name}
                type="button"
                class="card snug"
                title={figure.name}
                aria-label={figure.name}
                aria-pressed={source === figure}
                onClick={() => solve(figure)}
              >
                <Figure outline={figure.outline} />
              </button>
            ))}
          </div>
          <h2 class="spaced">Your own</h2>
          <FileButton label="Open or drop a file" accept="image/*,.svg,.json,.geojson,.csv,.tsv,.txt" onFile={solve} />
          <p class="soft small">A photo, PNG, SVG, JSON, GeoJSON or list of points. It stays on your device.</p>
          <label class="field">
            Or paste one
            <textarea
              rows={3}
              placeholder={'0, 0\n4, 0\n4, 4'}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          </label>
          <Button label="Solve" look="primary" onClick={() => solve(text)} />
          <details>
            <summary>Draw on a grid</summary>
            <GridPad onSolve={(outline) => solve({ outline })} />
          </details>
          <details>
            <summary>Puzzles with other pieces</summary>
            <div class="row">
              {DISSECTIONS.map((puzzle) => (
                <Button
                  key={puzzle.name}
                  label={puzzle.name}
                  pressed={source === puzzle}
                  onClick={() => solve(puzzle)}
                />
              ))}
            </div>
          </details>
        </div>
      </div>
      {result && (
        <section class="stack">
          <h2>How the searches differ</h2>
          {result.answer.stats.algorithm === 'rough-fit' ? (
            <p class="soft">The searches need an exact outline. Pick a convex figure, or draw one on the grid.</p>
          ) : (
            <Lab solved={result} />
          )}
        </section>
      )}
    </div>
  );
}
