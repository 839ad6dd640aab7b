import { Pause, Play, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TangramAlgorithm } from '../../../../shared/tangram/lab/algorithms.ts';
import type { PlacedPiece } from '../../../../shared/tangram/solver/pieces.ts';
import { usePlayback } from '../../hooks/use-playback.ts';
import { useTask } from '../../hooks/use-task.ts';
import { Bars } from '../../widgets/Bars.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Check, Select, Slider } from '../../widgets/Fields.tsx';
import { formatCount, formatDuration, plural } from '../../widgets/format.ts';
import { Pending } from '../../widgets/Pending.tsx';
import { Figure } from '../Figure.tsx';
import { solver } from './solver.ts';
import type { Run, Solved } from './worker.ts';

const METHODS: Record<TangramAlgorithm, readonly [name: string, idea: string]> = {
  corner: [
    'Corner',
    'Fills the tightest corner first, and gives up on a board as soon as an angle, an edge or an area rules it out.',
  ],
  'depth-first': [
    'Depth-first',
    'Fills the top left corner, goes on from there, and takes a piece back when it is stuck.',
  ],
  'iterative-deepening': [
    'Deepening',
    'Depth-first with one piece, then with two, and so on, starting afresh each time.',
  ],
  'uniform-cost': [
    'Uniform-cost',
    'Always goes on from the cheapest board so far. A piece costs more the more places it could have.',
  ],
  greedy: ['Greedy', 'Always goes on from the board with the least area left.'],
  'a-star': ['A*', 'Always goes on from the board whose cost and area left add up to the least.'],
  decomposition: [
    'Decomposition',
    'Takes out pieces that the edges and their extensions describe. It can miss solutions.',
  ],
};
const METHOD_NAMES = Object.fromEntries(Object.entries(METHODS).map(([method, [name]]) => [method, name]));

function Comparison({ runs }: { readonly runs: readonly Run[] }): JSX.Element {
  const chart = (title: string, measure: (run: Run) => number, format = formatCount): JSX.Element => (
    <Bars
      title={title}
      bars={runs.map((run) => ({
        label: METHOD_NAMES[run.stats.algorithm],
        value: measure(run),
        text: format(measure(run)),
      }))}
    />
  );
  return (
    <div class="columns">
      {chart('Nodes visited', ({ stats }) => stats.nodes)}
      {chart('Memory: most boards held at once', ({ stats }) => stats.peakStates ?? 0)}
      {chart('Time', ({ milliseconds }) => milliseconds, formatDuration)}
      {chart('Full tests of a piece', ({ stats }) => stats.fitTests ?? 0)}
      {chart('Solutions found', ({ solutions }) => solutions)}
    </div>
  );
}

export function Lab({ solved: { answer, pieces } }: { readonly solved: Solved }): JSX.Element {
  const [algorithm, setAlgorithm] = useState<TangramAlgorithm>('depth-first');
  const [rejections, setRejections] = useState({ edgeLength: false, boundingCircle: false });
  const [all, setAll] = useState(false);
  const [speed, setSpeed] = useState(3);
  const trace = useTask<(readonly PlacedPiece[])[]>();
  const comparison = useTask<Run[]>();
  const request = { outline: answer.outline, pieces, rejections, all };
  useEffect(
    () => void trace.start(() => solver.run((api) => api.trace({ ...request, algorithm }))),
    [answer, algorithm, rejections, all],
  );
  useEffect(() => void comparison.start(() => solver.run((api) => api.compare(request))), [answer, rejections, all]);
  const frames = trace.result ?? [];
  const playback = usePlayback(trace.result, Math.max(0, frames.length - 1), 1500 / 2 ** speed, 0);
  const shown = frames[playback.position] ?? [];
  return (
    <div class="stack lab">
      <div class="workbench">
        <div class="stack tight">
          <div class="sheet">
            <Figure outline={answer.outline} pieces={shown} label={`The board with ${plural(shown.length, 'piece')}`} />
          </div>
          <Slider
            label={`Node ${playback.position + 1} of ${formatCount(frames.length)}`}
            min={0}
            max={Math.max(0, frames.length - 1)}
            value={playback.position}
            live
            onChange={playback.seek}
          />
          <div class="row centred">
            <Button label="Step back" icon={StepBack} iconOnly onClick={() => playback.seek(playback.position - 1)} />
            <Button
              label={playback.playing ? 'Stop watching' : 'Watch the search'}
              icon={playback.playing ? Pause : Play}
              look="primary"
              disabled={frames.length < 2}
              onClick={playback.toggle}
            />
            <Button label="Step on" icon={StepForward} iconOnly onClick={() => playback.seek(playback.position + 1)} />
          </div>
        </div>
        <div class="stack tight">
          <Select
            label="Method"
            options={METHOD_NAMES}
            value={algorithm}
            onChange={(method) => setAlgorithm(method as TangramAlgorithm)}
          />
          <p class="soft small">{METHODS[algorithm][1]}</p>
          <Slider label="Speed" ends={['Slow', 'Fast']} min={0} max={11} value={speed} live onChange={setSpeed} />
          <Check label="Search for every solution" value={all} onChange={setAll} />
          <Check
            label="Reject by edge length"
            value={rejections.edgeLength}
            onChange={(edgeLength) => setRejections({ ...rejections, edgeLength })}
          />
          <Check
            label="Reject by bounding circle"
            value={rejections.boundingCircle}
            onChange={(boundingCircle) => setRejections({ ...rejections, boundingCircle })}
          />
          <p class="soft small">
            The two rejections spare the five classic methods some full tests. The corner search has its own.
          </p>
        </div>
      </div>
      {comparison.result ? (
        <Comparison runs={comparison.result} />
      ) : (
        (comparison.busy || comparison.error) && (
          <Pending label="Running every method" error={comparison.error} onCancel={() => solver.cancel()} />
        )
      )}
    </div>
  );
}
