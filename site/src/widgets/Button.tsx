import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface Props {
  readonly label: string;
  readonly onClick: () => void;
  readonly icon?: LucideIcon;
  /** Shows the icon alone; the label is still spoken, and shown as a tooltip. */
  readonly iconOnly?: boolean;
  readonly shortcut?: string;
  readonly look?: 'primary' | 'quiet';
  readonly disabled?: boolean;
  readonly pressed?: boolean;
}

export function Button({
  label,
  onClick,
  icon: Icon,
  iconOnly,
  shortcut,
  look,
  disabled,
  pressed,
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={['button', look, iconOnly && 'icon-only'].filter(Boolean).join(' ')}
      title={shortcut ? `${label} (${shortcut})` : iconOnly ? label : undefined}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {Icon && <Icon size={20} aria-hidden="true" />}
      {!iconOnly && <span>{label}</span>}
    </button>
  );
}
