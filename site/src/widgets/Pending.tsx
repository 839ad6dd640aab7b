import type { JSX } from 'preact';
import { Button } from './Button.tsx';

interface Props {
  readonly label: string;
  readonly error?: string;
  /** From 0 to 1, where it is known. */
  readonly progress?: number;
  readonly onCancel?: () => void;
}

/** Work in progress, or the reason that it failed. */
export function Pending({ label, error, progress, onCancel }: Props): JSX.Element {
  if (error) {
    return (
      <p class="error" role="alert">
        {error}
      </p>
    );
  }
  return (
    <div class="copy-field">
      <label class="field soft">
        {label}
        <progress key={progress === undefined} value={progress} />
      </label>
      {onCancel && <Button label="Cancel" onClick={onCancel} />}
    </div>
  );
}
