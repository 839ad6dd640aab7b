import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Counterexample } from '../../../../shared/construction/game/check.ts';
import { itemsAs, sceneItems } from '../../../../shared/construction/picture/items.ts';
import { viewOf } from '../../../../shared/construction/picture/layout.ts';
import { present } from '../../../../shared/construction/program.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { sceneOf } from '../../../../shared/construction/sketch.ts';
import { Button } from '../../widgets/Button.tsx';
import { Diagram } from '../Diagram.tsx';

export const refusalText = ({ wasExact }: Counterexample): string =>
  wasExact
    ? 'That holds only in this position. It misses the goal when the points move.'
    : 'That is close, but only by eye. It misses the goal when the points move.';

/** The instance in which the player's construction breaks. */
export function Refusal({
  puzzle,
  example,
}: {
  readonly puzzle: Puzzle;
  readonly example: Counterexample;
}): JSX.Element | null {
  const [closed, setClosed] = useState(false);
  if (closed) return null;
  const { sketch, variant, culprits } = example;
  const { given, names, goals } = puzzle.figure(sketch.handles);
  const scene = sceneOf(puzzle, sketch);
  const items = [
    ...sceneItems(scene, names, (index) =>
      index < given.length ? 'given' : culprits.includes(index) ? 'wrong' : 'drawn',
    ),
    ...itemsAs('goal', goals[variant]),
  ];
  const view = viewOf([...given, ...goals[variant], ...present(culprits.map((index) => scene[index]))], 300, 220, 0.72);
  return (
    <figure class="counterexample">
      <Diagram items={items} view={view} label="An instance in which the construction misses the goal" />
      <figcaption>With the points moved, your answer (blue) leaves the goal (orange).</figcaption>
      <Button label="Close the example" icon={X} iconOnly look="quiet" onClick={() => setClosed(true)} />
    </figure>
  );
}
