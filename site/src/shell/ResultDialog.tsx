import { Share2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../widgets/Button.tsx';
import { CopyField } from '../widgets/CopyField.tsx';
import { Dialog } from '../widgets/Dialog.tsx';

export function ResultDialog({ text, onClose }: { readonly text: string; readonly onClose: () => void }): JSX.Element {
  // It fails when the player changes their mind, and the text is still there to copy.
  const send = (): void => void navigator.share({ text }).catch(() => {});
  return (
    <Dialog title="Share your result" onClose={onClose}>
      <CopyField label="It gives nothing away" rows={6} value={text} />
      {'share' in navigator && <Button label="Send it" icon={Share2} look="primary" onClick={send} />}
    </Dialog>
  );
}
