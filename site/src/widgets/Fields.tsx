import type { JSX } from 'preact';

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Check({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface SelectProps<Value extends string> extends FieldProps<Value> {
  /** The label of each value. */
  readonly options: Readonly<Partial<Record<Value, string>>>;
}

export function Select<Value extends string>({ label, value, options, onChange }: SelectProps<Value>): JSX.Element {
  return (
    <label class="field">
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {Object.entries<string | undefined>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface SliderProps extends FieldProps<number> {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  /** What the two ends mean. */
  readonly ends?: readonly [string, string];
  /** Reports every position on the way, not only where the thumb is let go. */
  readonly live?: boolean;
}

export function Slider({ label, value, min, max, step = 1, ends, live, onChange }: SliderProps): JSX.Element {
  const report = (event: JSX.TargetedEvent<HTMLInputElement>): void => onChange(event.currentTarget.valueAsNumber);
  return (
    <label class="field slider">
      {label}
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={live ? report : undefined}
        onChange={live ? undefined : report}
      />
      {ends && (
        <span class="row spread soft" aria-hidden="true">
          <span>{ends[0]}</span>
          <span>{ends[1]}</span>
        </span>
      )}
    </label>
  );
}

export function TextField({
  label,
  value,
  maxLength,
  onChange,
}: FieldProps<string> & { readonly maxLength?: number }): JSX.Element {
  return (
    <label class="field">
      {label}
      <input type="text" maxLength={maxLength} value={value} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}
