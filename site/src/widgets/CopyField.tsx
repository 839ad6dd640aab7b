import { Check, Copy } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from './Button.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly rows?: number;
}

export function CopyField({ label, value, rows = 2 }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = (): void => {
    // Where the clipboard is off limits, the selection is ready for the player's own copy command.
    field.current?.select();
    navigator.clipboard?.writeText(value).then(
      () => setCopied(value),
      () => setCopied(undefined),
    );
  };
  return (
    <div class="copy-field">
      <label class="field">
        {label}
        <textarea ref={field} readOnly rows={rows} value={value} />
      </label>
      <Button
        label={copied === value ? 'Copied' : `Copy: ${label}`}
        icon={copied === value ? Check : Copy}
        iconOnly
        onClick={copy}
      />
    </div>
  );
}
