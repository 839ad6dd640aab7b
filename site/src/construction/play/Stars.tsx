import { Star } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Achievement, starsOf } from '../../../../shared/construction/game/stars.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import './play.css';

const MEANINGS = { L: 'moves', E: 'plain lines and circles', V: 'variants' };

export function Stars({ puzzle, done }: { readonly puzzle: Puzzle; readonly done?: Achievement }): JSX.Element {
  return (
    <span class="stars">
      {starsOf(puzzle, done).map(({ name, target, earned }) => {
        const meaning = `${name} star, for ${target} ${MEANINGS[name]}: ${earned ? 'earned' : 'not yet earned'}`;
        return (
          <span key={name} class={earned ? 'earned' : ''} role="img" aria-label={meaning} title={meaning}>
            <Star size={13} aria-hidden="true" />
            {target}
            {name}
          </span>
        );
      })}
    </span>
  );
}
