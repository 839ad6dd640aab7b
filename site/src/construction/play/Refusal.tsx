import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Flaw } from '../../../../shared/construction/game/flaw.ts';
import { present } from '../../../../shared/construction/kernel/program.ts';
import { itemsAs, sceneItems } from '../../../../shared/construction/picture/items.ts';
import { viewOf } from '../../../../shared/construction/picture/layout.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { FRAME } from '../../../../shared/construction/puzzle.ts';
import { sceneOf } from '../../../../shared/construction/sketch.ts';
import { Button } from '../../widgets/Button.tsx';
import { formatCount, superscript } from '../../widgets/format.ts';
import { Diagram } from '../Diagram.tsx';

/** A miss as a share of the board, in the words that suit its size. */
function missInWords(miss: number): string {
  const power = Math.floor(Math.log10(FRAME / miss));
  return power < 6
    ? `one part in ${formatCount(Number((FRAME / miss).toPrecision(1)))}`
    : `one part in 10${superscript(power)}`;
}

const TEXTS: Record<Flaw['kind'], (miss: number) => string> = {
  'by-eye': () => 'That is close, but only by eye. It misses the goal when the points move.',
  'this-position': () => 'That holds only in this position. It misses the goal when the points move.',
  approximation: (miss) =>
    `That is an approximation: it misses the goal by about ${missInWords(miss)}. Only an exact construction counts.`,
};

export const refusalText = ({ kind, miss }: Flaw): string => TEXTS[kind](miss);

/** The instance in which the player's construction breaks. An approximation looks right in all of them, so it gets words alone. */
export function Refusal({ puzzle, flaw }: { readonly puzzle: Puzzle; readonly flaw: Flaw }): JSX.Element | null {
  const [closed, setClosed] = useState(false);
  if (closed) return null;
  const close = <Button label="Close the example" icon={X} iconOnly look="quiet" onClick={() => setClosed(true)} />;
  if (flaw.kind === 'approximation') {
    return (
      <figure class="counterexample">
        <figcaption>Approximate: off by {missInWords(flaw.miss)}.</figcaption>
        {close}
      </figure>
    );
  }
  const { sketch, variant, culprits } = flaw;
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
      {close}
    </figure>
  );
}
