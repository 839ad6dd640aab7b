import type { JSX } from 'preact';
import { parsePyraminxId } from '../../../../shared/pyraminx/id.ts';
import { scrambleFor } from '../../../../shared/pyraminx/scramble.ts';
import { useLoaded } from '../../hooks/use-task.ts';
import { CopyField } from '../../widgets/CopyField.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Pending } from '../../widgets/Pending.tsx';
import { loadTable } from '../table.ts';

/** It is offered only where hints are, since read backwards it is the solution. */
export function RealScramble({ id, onClose }: { readonly id: string; readonly onClose: () => void }): JSX.Element {
  const { result, error } = useLoaded(id, async () => scrambleFor(await loadTable(), parsePyraminxId(id)).scramble);
  return (
    <Dialog title="Set it up on a real puzzle" onClose={onClose}>
      {result === undefined ? (
        <Pending label="Finding the scramble" error={error} />
      ) : (
        <CopyField label="With green in front and yellow below" value={result} />
      )}
    </Dialog>
  );
}
