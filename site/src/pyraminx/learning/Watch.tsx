import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Fields.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { drawState, SCRAMBLE_KINDS } from '../draw.ts';
import { SEARCH_LABELS } from '../names.ts';
import { FollowAlong } from '../solver/FollowAlong.tsx';
import { MethodFields } from '../solver/MethodFields.tsx';
import { type Method, useSolver } from '../solver/use-solver.ts';

/** Scrambles the puzzle and plays back what a network makes of it. */
export function Watch(): JSX.Element {
  const [kind, setKind] = useState('competition');
  const [method, setMethod] = useState<Method>({ solver: 'network-mcts', predictor: 'self-taught' });
  const { result, busy, error, progress, solve, clear } = useSolver();
  const start = (): void => solve(async () => ({ state: await drawState(kind) }), method);
  return (
    <div class="workbench">
      <FollowAlong attempt={result} autoplay />
      <div class="stack">
        <Button label="Scramble and solve" look="primary" disabled={busy} onClick={start} />
        {(busy || error) && <Pending label="Loading the network" error={error} progress={progress} onCancel={clear} />}
        <Select label="Scramble" value={kind} options={SCRAMBLE_KINDS} onChange={setKind} />
        <MethodFields method={method} solvers={SEARCH_LABELS} onChange={setMethod} />
        <p class="soft small">
          The network runs in your browser. It gets no help from the exact table: when it is lost, it says so.
        </p>
      </div>
    </div>
  );
}
