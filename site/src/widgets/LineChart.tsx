import type { JSX } from 'preact';
import './line-chart.css';

interface LineStyle {
  readonly label: string;
  readonly colour: string;
  readonly dashed?: boolean;
}

export interface Line extends LineStyle {
  /** At 1, 2, 3 and so on. A null has no point. */
  readonly values: readonly (number | null)[];
}

interface Props {
  readonly title: string;
  /** The name of the horizontal axis. */
  readonly across: string;
  /** The vertical axis runs from 0 to here, in four steps. */
  readonly top: number;
  /** The first is drawn over the others. */
  readonly lines: readonly Line[];
}

const PLOT = { left: 32, right: 312, top: 8, bottom: 152 };

export function Legend({ lines }: { readonly lines: readonly LineStyle[] }): JSX.Element {
  return (
    <ul class="line-legend small">
      {lines.map(({ label, colour, dashed }) => (
        <li key={label} class={dashed ? 'dashed' : undefined} style={{ '--line': colour }}>
          {label}
        </li>
      ))}
    </ul>
  );
}

/** Lines over the whole numbers, with their values in a table one click away. */
export function LineChart({ title, across, top, lines }: Props): JSX.Element {
  const steps = Array.from({ length: Math.max(...lines.map(({ values }) => values.length)) }, (_, i) => i);
  const xOf = (step: number): number => PLOT.left + ((PLOT.right - PLOT.left) * step) / Math.max(1, steps.length - 1);
  const yOf = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / top;
  return (
    <figure class="line-chart">
      <figcaption class="small">{title}</figcaption>
      <svg class="drawing" viewBox="0 0 320 188" role="img" aria-label={`${title}, by ${across.toLowerCase()}`}>
        {[0, 0.25, 0.5, 0.75, 1].map((share) => (
          <g key={share} transform={`translate(0 ${yOf(share * top)})`}>
            <line x1={PLOT.left} x2={PLOT.right} />
            <text class="level" x={PLOT.left - 7} y={4}>
              {share * top}
            </text>
          </g>
        ))}
        {steps.map((step) => (
          <text key={step} x={xOf(step)} y={PLOT.bottom + 16}>
            {step + 1}
          </text>
        ))}
        <text x={(PLOT.left + PLOT.right) / 2} y={PLOT.bottom + 32}>
          {across}
        </text>
        {lines.toReversed().map(({ label, colour, dashed, values }) => {
          const points = values.flatMap((value, step) => (value === null ? [] : [[xOf(step), yOf(value)]]));
          return (
            <g key={label} class={dashed ? 'dashed' : undefined} style={{ '--line': colour }}>
              <title>{label}</title>
              <polyline points={points.join(' ')} />
              {!dashed && points.map(([x, y]) => <circle key={x} cx={x} cy={y} r={2.4} />)}
            </g>
          );
        })}
      </svg>
      <details class="small">
        <summary>The numbers</summary>
        <table>
          <tbody>
            {lines.map(({ label, values }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{values.map((value) => value ?? 'none').join(', ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}
