import { Redo2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useKeys } from '../hooks/use-keys.ts';
import { Button } from '../widgets/Button.tsx';
import type { History } from './use-draft.ts';

/** Undo and redo, with their keys. */
export function HistoryButtons({
  history,
}: {
  readonly history: Omit<History<unknown>, 'state' | 'push'>;
}): JSX.Element {
  useKeys((event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return false;
    if (key === 'y' || event.shiftKey) history.redo();
    else history.undo();
    return true;
  });
  return (
    <>
      <Button
        label="Undo"
        shortcut="Ctrl+Z"
        icon={Undo2}
        look="tool"
        disabled={!history.canUndo}
        onClick={() => history.undo()}
      />
      <Button
        label="Redo"
        shortcut="Ctrl+Y"
        icon={Redo2}
        look="tool"
        disabled={!history.canRedo}
        onClick={() => history.redo()}
      />
    </>
  );
}
