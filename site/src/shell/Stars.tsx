import { Star as StarIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Star } from '../../../shared/play/score.ts';
import './stars.css';

export function Stars({ stars }: { readonly stars: readonly Star[] }): JSX.Element {
  return (
    <span class="stars">
      {stars.map(({ label, meaning, earned }, i) => {
        const text = `Star for ${meaning}: ${earned ? 'earned' : 'not yet earned'}`;
        return (
          <span
            key={label}
            class={earned ? 'earned' : ''}
            style={{ '--order': i }}
            role="img"
            aria-label={text}
            title={text}
          >
            <StarIcon aria-hidden="true" />
            {label}
          </span>
        );
      })}
    </span>
  );
}
