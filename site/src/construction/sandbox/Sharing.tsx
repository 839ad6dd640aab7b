import { Play, Share2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { parsePuzzleId } from '../../../../shared/construction/id.ts';
import { makeSharedId, type SharedPuzzle } from '../../../../shared/construction/sandbox/shared-id.ts';
import { LIMITS } from '../../../../shared/input/limits.ts';
import { useTask } from '../../hooks/use-task.ts';
import { ShareDialog } from '../../shell/ShareDialog.tsx';
import { Button } from '../../widgets/Button.tsx';
import { TextField } from '../../widgets/Fields.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { addressOf } from '../address.ts';

export function Sharing({
  puzzle,
  onTitle,
}: {
  readonly puzzle: SharedPuzzle;
  readonly onTitle: (title: string) => void;
}): JSX.Element {
  const { result: id, error, start, clear } = useTask<string | undefined>();
  // Opening the id again finds whatever would keep others from playing it.
  const playableId = (): string => parsePuzzleId(makeSharedId(puzzle)).id;
  return (
    <section class="stack tight">
      <h2>Share as a level</h2>
      <TextField label="Title" maxLength={LIMITS.puzzleTitleLength} value={puzzle.title} onChange={onTitle} />
      <div class="row">
        <Button label="Share and embed" icon={Share2} onClick={() => start(async () => playableId())} />
        <Button
          label="Play it"
          icon={Play}
          onClick={() => start(async () => void location.assign(addressOf(playableId())))}
        />
      </div>
      {error && <Pending label="Making the link" error={error} />}
      {id && <ShareDialog kind="construction" id={id} onClose={clear} />}
    </section>
  );
}
