import { Eye } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';

interface Props {
  readonly onShow: () => void;
  readonly onClose: () => void;
}

export function SolutionDialog({ onShow, onClose }: Props): JSX.Element {
  const show = (): void => {
    onClose();
    onShow();
  };
  return (
    <Dialog title="Show the solution?" onClose={onClose}>
      <p>
        This attempt will then earn nothing. What you have already won stays, and “Start again” begins an attempt that
        counts.
      </p>
      <div class="row">
        <Button label="Keep trying" look="primary" onClick={onClose} />
        <Button label="Show it" icon={Eye} onClick={show} />
      </div>
    </Dialog>
  );
}
