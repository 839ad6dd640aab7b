import type { JSX } from 'preact';
import './bars.css';
import { formatCount } from './format.ts';

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** Stands in for the label on screen. */
  readonly picture?: JSX.Element;
  readonly text?: string;
}

/** A bar chart that is also a table, so that it can be read aloud. */
export function Bars({ title, bars }: { readonly title: string; readonly bars: readonly Bar[] }): JSX.Element {
  const values = bars.map(({ value }) => value);
  const lowest = Math.min(0, ...values);
  const span = Math.max(0, ...values) - lowest || 1;
  const percent = (length: number): string => `${(100 * length) / span}%`;
  return (
    <table class="bars">
      <caption>{title}</caption>
      <tbody>
        {bars.map(({ label, value, picture, text }) => (
          <tr key={label}>
            <th scope="row">{picture ?? label}</th>
            <td class="track">
              <span
                class={value < 0 ? 'negative' : ''}
                style={{ marginLeft: percent(Math.min(0, value) - lowest), width: percent(Math.abs(value)) }}
              />
            </td>
            <td>{text ?? formatCount(value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
