import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { parsePyraminxId } from '../../../../shared/pyraminx/id.ts';
import { scrambleFor } from '../../../../shared/pyraminx/scramble.ts';
import { useTask } from '../../hooks/use-task.ts';
import { CopyField } from '../../widgets/CopyField.tsx';
import { loadTable } from '../table.ts';

/** Folded away, since read backwards it is the solution. */
export function RealScramble({ id }: { readonly id: string }): JSX.Element | null {
  const { result, start } = useTask<string>();
  useEffect(() => void start(async () => scrambleFor(await loadTable(), parsePyraminxId(id)).scramble), [id]);
  if (!result) return null;
  return (
    <details class="prose">
      <summary>Set it up on a real puzzle</summary>
      <CopyField label="With green in front and yellow below" value={result} rows={1} />
    </details>
  );
}
