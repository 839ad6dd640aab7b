import { Search, Shuffle, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Hypothesis } from '../../../../shared/construction/detector/tree-search.ts';
import { parsePuzzleId } from '../../../../shared/construction/id.ts';
import { pointAt } from '../../../../shared/construction/kernel/objects.ts';
import { LEVELS } from '../../../../shared/construction/levels/index.ts';
import { itemsAs } from '../../../../shared/construction/picture/items.ts';
import type { Backend } from '../../compute/models.ts';
import { pictureUrl } from '../../files/pictures.ts';
import { Button } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Fields.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { formatDuration, plural } from '../../widgets/format.ts';
import { JsonDetails } from '../../widgets/JsonDetails.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { TOOL_TABLE } from '../board/tool-table.ts';
import { Diagram } from '../Diagram.tsx';
import { BACKEND_NAMES } from './detector.ts';
import './explorer.css';
import { type Stop, useExploration } from './use-exploration.ts';

const LEVEL_NAMES = Object.fromEntries(LEVELS.map(({ id, title }) => [id, title]));
const percent = (share: number): string => `${(100 * share).toFixed(share < 0.095 && share > 0 ? 1 : 0)}%`;

function Seen({
  stop,
  move,
  label,
}: {
  readonly stop: Stop;
  readonly move?: Hypothesis;
  readonly label?: string;
}): JSX.Element {
  const { seen, picture } = stop.report;
  const zoom = move ? 0.8 : 1.6;
  const view = {
    width: zoom * picture.width,
    height: zoom * picture.height,
    centre: [picture.width / 2, picture.height / 2] as const,
    zoom,
  };
  const items = [
    ...itemsAs('goal', seen.goal),
    ...itemsAs(move ? 'drawn' : 'given', seen.state),
    ...itemsAs('chosen', move ? [move.result, ...move.clicks.map(pointAt)] : []),
  ];
  return <Diagram items={items} view={view} label={label} />;
}

function Pictures({ stop }: { readonly stop: Stop }): JSX.Element {
  const { picture, seen, backend, milliseconds } = stop.report;
  const url = useMemo(() => pictureUrl(picture), [picture]);
  return (
    <div class="explorer-pictures small">
      <figure>
        <img
          class="drawing"
          src={url}
          width={picture.width}
          height={picture.height}
          alt="The construction in red, green and blue on black"
        />
        <figcaption>
          <strong>What it sees.</strong> Red is the state, green the goal, blue the state a step ago.
        </figcaption>
      </figure>
      <figure>
        <Seen stop={stop} label="The points and curves that were found" />
        <figcaption>
          <strong>What it finds.</strong> {plural(seen.state.length, 'object')}, and {seen.goal.length} to construct. It
          ran on {BACKEND_NAMES[backend]} in {formatDuration(milliseconds)}.
        </figcaption>
      </figure>
    </div>
  );
}

export function Explorer(): JSX.Element {
  const [level, setLevel] = useState('epsilon-03');
  const [backend, setBackend] = useState<Backend>('webgpu');
  const { result: stop, busy, error, progress, ...explore } = useExploration(backend);
  const shuffle = (): void => explore.openLevel(parsePuzzleId(level));
  useEffect(shuffle, [level, backend]);
  const isDone = stop?.moment.goal.length === 0;
  return (
    <div class="stack">
      <div class="row explorer-controls">
        <Select label="Level" options={LEVEL_NAMES} value={level} onChange={setLevel} />
        <Select<Backend>
          label="Run on"
          options={{ webgpu: 'WebGPU if there is one', wasm: BACKEND_NAMES.wasm }}
          value={backend}
          onChange={setBackend}
        />
        <Button label="Another instance" icon={Shuffle} onClick={shuffle} />
        <FileButton label="Your picture" accept="image/*" onFile={explore.openFile} />
      </div>
      <div class="explorer-progress">
        {(busy || error) && (
          <Pending label={progress.label} progress={progress.share} error={error} onCancel={explore.cancel} />
        )}
      </div>
      {stop && (
        <div class="explorer" aria-busy={busy}>
          <Pictures stop={stop} />
          <section class="stack tight">
            <div class="row spread">
              <h2>{isDone ? 'Finished' : 'What it would do'}</h2>
              <div class="row">
                <Button label="Back" icon={Undo2} disabled={!stop.earlier || busy} onClick={explore.back} />
                <Button label="Search" icon={Search} disabled={isDone || busy} onClick={explore.search} />
              </div>
            </div>
            <p class="soft small" role="status">
              {isDone ? 'Nothing of the goal is left.' : 'Follow any move, or let the tree search find a way.'}{' '}
              {stop.remark}
            </p>
            <div class="tiles" style={{ '--tile': '8rem' }}>
              {stop.hypotheses.map((move, i) => (
                <button key={i} type="button" class="card" disabled={busy} onClick={() => explore.follow(move)}>
                  <Seen stop={stop} move={move} />
                  <strong>{TOOL_TABLE[move.tool].label}</strong>
                  <span class="soft">
                    score {percent(move.score)}, reward {percent(move.reward)}
                  </span>
                </button>
              ))}
            </div>
            <JsonDetails value={{ suggestions: stop.report.suggestions, seen: stop.report.seen }} />
          </section>
        </div>
      )}
    </div>
  );
}
