import { Printer, Share2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { today } from '../../../shared/play/calendar.ts';
import { KIND_NAMES } from '../../../shared/play/game.ts';
import { type PuzzleSet, titleOfSet } from '../../../shared/play/set.ts';
import '../catalogue/catalogue.css';
import { loadCover } from '../catalogue/load-cover.ts';
import { followLink } from '../hooks/use-query.ts';
import { useStored } from '../hooks/use-stored.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { achievementOf } from '../progress/achievements.ts';
import { hasWon, resultOf } from '../progress/results.ts';
import { type Played, saveOf } from '../progress/saves.ts';
import { HostContext } from '../shell/host.ts';
import { ShareDialog } from '../shell/ShareDialog.tsx';
import { Button } from '../widgets/Button.tsx';
import { CopyField } from '../widgets/CopyField.tsx';
import { TextField } from '../widgets/Fields.tsx';
import { formatClock, formatDate, plural } from '../widgets/format.ts';
import { printAddress } from './links.ts';
import { PupilFields } from './PupilFields.tsx';
import { pupilsOf } from './pupils.ts';
import './sets.css';

interface Props {
  readonly set: PuzzleSet;
  readonly id: string;
  readonly query: URLSearchParams;
  readonly addressAt: (index: number) => string;
}

function outcomeOf(puzzle: Played): string {
  const [best, save] = [resultOf(puzzle), saveOf(puzzle)];
  if (!best) return save?.sawSolution ? 'Solution seen, not solved' : save ? 'Begun' : 'Not begun';
  const costs = puzzle.kind === 'construction' && achievementOf(puzzle.id, puzzle.run);
  const cost = costs ? `${costs.L}L ${costs.E}E` : plural(best.moves, 'move');
  const help = [best.hints > 0 && plural(best.hints, 'hint'), save?.sawSolution && 'after seeing the solution'];
  return `Solved in ${formatClock(best.seconds)}, ${cost}, ${help.filter(Boolean).join(', ') || 'no hints'}`;
}

/** Where a set begins and ends: its puzzles in order, with what the pupil has made of each. */
export function Summary({ set, id, query, addressAt }: Props): JSX.Element {
  const redraw = useStored();
  const host = useContext(HostContext);
  const [isSharing, setSharing] = useState(false);
  const pupils = pupilsOf(id, query);
  const puzzles = set.puzzles.map((puzzle) => ({ ...puzzle, run: pupils.run }));
  const { result: covers } = useLoaded(id, () =>
    Promise.all(puzzles.map((puzzle) => loadCover(puzzle).catch(() => undefined))),
  );
  const titleAt = (i: number): string => `${i + 1}. ${covers?.[i]?.title ?? KIND_NAMES[puzzles[i].kind]}`;
  const open = puzzles.findIndex((puzzle) => !hasWon(puzzle));
  const isBegun = puzzles.some((puzzle) => saveOf(puzzle));
  const count = `${puzzles.filter(hasWon).length} of ${puzzles.length} solved`;
  const name = pupils.names[pupils.current];
  const byline = [name.trim(), formatDate(today()), count].filter(Boolean).join(', ');
  const rename = (text: string): void => {
    pupils.keep(pupils.names.with(pupils.current, text));
    redraw();
  };
  return (
    <div class="stack prose set-summary">
      <div class="row spread">
        <div>
          <h1>{titleOfSet(set)}</h1>
          <p class="soft">{isBegun ? byline : plural(puzzles.length, 'puzzle')}</p>
        </div>
        {open >= 0 && (
          <a class="button primary screen-only" href={addressAt(open)} onClick={followLink}>
            {isBegun ? 'Continue' : 'Begin'}
          </a>
        )}
      </div>
      <ol class="stack tight set-list">
        {puzzles.map((puzzle, i) => (
          <li key={i} class={hasWon(puzzle) ? 'is-solved' : ''}>
            <a class="card cover-row" href={addressAt(i)} onClick={followLink}>
              <span class="cover-picture">{covers?.[i]?.picture}</span>
              <span>
                <strong>{titleAt(i)}</strong>
                <span class="standing">{outcomeOf(puzzle)}</span>
              </span>
            </a>
          </li>
        ))}
      </ol>
      {isBegun && (
        <section class="stack tight screen-only">
          <h2>Show your teacher</h2>
          <TextField label="Your name, which stays in this browser" value={name} maxLength={80} onChange={rename} />
          <CopyField
            label="Your summary"
            rows={4}
            value={[titleOfSet(set), byline, ...puzzles.map((puzzle, i) => `${titleAt(i)}: ${outcomeOf(puzzle)}`)].join(
              '\n',
            )}
          />
        </section>
      )}
      <div class="row screen-only level">
        <PupilFields pupils={pupils} isBegun={isBegun} />
        {isBegun && <Button label="Print the summary" icon={Printer} onClick={() => print()} />}
        <Button label="Share and embed" icon={Share2} onClick={() => setSharing(true)} />
        {/* The worksheet comes with its answers. */}
        {set.allowsHints && host.allowsHints && (
          <a class="button" href={printAddress(set)}>
            Worksheet
          </a>
        )}
      </div>
      {isSharing && <ShareDialog kind="set" id={id} onClose={() => setSharing(false)} />}
    </div>
  );
}
