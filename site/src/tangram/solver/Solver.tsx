import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { CONVEX_FIGURES } from '../../../../shared/tangram/figures/convex.ts';
import { outlineFromJson } from '../../../../shared/tangram/input/json.ts';
import { parseJson } from '../../../../shared/text.ts';
import { Button } from '../../ui/Button.tsx';
import { Background } from '../../ui/background.ts';
import { useTask } from '../../ui/use-task.ts';
import { Figure } from '../Figure.tsx';
import { Solutions, type Solved } from './Solutions.tsx';
import type { SolverApi } from './worker.ts';

const solver = new Background<SolverApi>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));

async function solve(outline: readonly Ring[]): Promise<Solved> {
  return { outline, ...(await solver.run((api) => api.solve({ outline, all: true }))) };
}

export function Solver(): JSX.Element {
  const task = useTask<Solved>();
  const [text, setText] = useState('');
  useEffect(() => task.start(() => solve(CONVEX_FIGURES[0].outline)), []);
  return (
    <div class="workbench">
      {task.result ? (
        <Solutions solved={task.result} />
      ) : (
        <div class="sheet">
          {task.error ? (
            <p class="error" role="alert">
              {task.error}
            </p>
          ) : (
            <progress aria-label="Solving" />
          )}
        </div>
      )}
      <div class="stack">
        <h2>The 13 convex figures</h2>
        <div class="tiles" style={{ '--tile': '3.75rem' }}>
          {CONVEX_FIGURES.map(({ name, outline }) => (
            <button
              key={name}
              type="button"
              class="card"
              title={name}
              aria-label={name}
              aria-pressed={task.result?.outline === outline}
              onClick={() => task.start(() => solve(outline))}
            >
              <Figure outline={outline} />
            </button>
          ))}
        </div>
        <label class="field">
          Or paste an outline
          <textarea
            rows={3}
            placeholder="[[0,0],[4,0],[4,4]]"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </label>
        <Button
          label="Solve"
          look="primary"
          onClick={() => task.start(() => solve(outlineFromJson(parseJson(text))))}
        />
      </div>
    </div>
  );
}
