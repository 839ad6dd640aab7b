import type { JSX } from 'preact';
import type { Ring } from '../../../shared/plane/polygon.ts';
import { fitInSquare, pathOf } from '../../../shared/plane/svg.ts';
import { colourIndexes } from '../../../shared/tangram/colours.ts';
import type { PlacedPiece } from '../../../shared/tangram/solver/pieces.ts';
import './figure.css';

interface Props {
  readonly outline: readonly Ring[];
  readonly pieces?: readonly PlacedPiece[];
  /** Without one the picture is decoration. */
  readonly label?: string;
  /** How many of the outline's units fill the picture. By default the outline fills it. */
  readonly span?: number;
  /** Marks what the pieces leave uncovered, and draws the outline over them. */
  readonly showsMisfit?: boolean;
}

/** A silhouette as one seamless shape, with any pieces on top. */
export function Figure({ outline, pieces = [], label, span, showsMisfit }: Props): JSX.Element {
  const fit = fitInSquare(outline.flat(), 100, 5, span);
  const path = (rings: readonly Ring[]): string => pathOf(rings.map((ring) => ring.map(fit)));
  const colours = colourIndexes(pieces);
  return (
    <svg class="drawing" viewBox="0 0 100 100" role="img" aria-label={label} aria-hidden={label ? undefined : true}>
      <path class={showsMisfit ? 'silhouette missed' : 'silhouette'} d={path(outline)} />
      {pieces.map(({ vertices }, i) => (
        <path key={i} class={`piece arriving colour-${colours[i]}`} d={path([vertices])} />
      ))}
      {showsMisfit && <path class="traced" d={path(outline)} />}
    </svg>
  );
}
