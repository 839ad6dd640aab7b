import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

export interface ButtonProps {
  readonly label: string;
  /** What is shown, where the label is too long for it. */
  readonly caption?: string;
  readonly onClick: () => void;
  readonly icon?: LucideIcon;
  /** Shows the icon alone; the label is still spoken, and shown as a tooltip. */
  readonly iconOnly?: boolean;
  readonly shortcut?: string;
  /** A `tool` has its name under its icon. */
  readonly look?: 'primary' | 'quiet' | 'tool';
  readonly disabled?: boolean;
  readonly pressed?: boolean;
}

export function Button({
  label,
  caption,
  onClick,
  icon: Icon,
  iconOnly,
  shortcut,
  look,
  disabled,
  pressed,
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={['button', look, iconOnly && 'icon-only'].filter(Boolean).join(' ')}
      title={shortcut ? `${label} (${shortcut})` : iconOnly || caption ? label : undefined}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {Icon && <Icon size={20} aria-hidden="true" />}
      {!iconOnly && <span>{caption ?? label}</span>}
    </button>
  );
}
