import type { JSX } from 'preact';
import type { PuzzleKind } from '../../../shared/game.ts';
import { CopyField } from '../ui/CopyField.tsx';
import { Dialog } from '../ui/Dialog.tsx';

interface Props {
  readonly kind: PuzzleKind;
  readonly id: string;
  readonly onClose: () => void;
}

export function ShareDialog({ kind, id, onClose }: Props): JSX.Element {
  return (
    <Dialog title="Share and embed" onClose={onClose}>
      <CopyField label="Link" value={`${location.origin}/${kind}?p=${encodeURIComponent(id)}`} />
    </Dialog>
  );
}
