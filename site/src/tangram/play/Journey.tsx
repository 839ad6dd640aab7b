import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { JOURNEY, JOURNEY_STEPS as STEPS } from '../../../../shared/tangram/figures/journey.ts';
import { nameOf } from '../../../../shared/tangram/figures/name.ts';
import '../../catalogue/catalogue.css';
import { followLink, useQuery } from '../../hooks/use-query.ts';
import { useStored } from '../../hooks/use-stored.ts';
import type { Link } from '../../layouts/sections.ts';
import { hasWon } from '../../progress/results.ts';
import { type Occasion, OccasionContext } from '../../shell/occasion.ts';
import { coverOf } from '../cover.tsx';
import { TangramGame } from './TangramGame.tsx';

const MAP = '/tangram/journey';

const addressOf = (index: number): string => `${MAP}?step=${index + 1}`;
const isDone = ({ id }: { readonly id: string }): boolean => hasWon({ kind: 'tangram', id });

function occasionAt(index: number): Occasion {
  return {
    label: `Step ${index + 1} of ${STEPS.length}`,
    lesson: STEPS[index].lesson,
    isPrescribed: true,
    address: addressOf(index),
    back: { label: 'the journey', href: MAP },
    next: (): Link =>
      index + 1 < STEPS.length
        ? { label: 'Next step', href: addressOf(index + 1) }
        : { label: 'The whole journey', href: MAP },
  };
}

function JourneyMap(): JSX.Element {
  useStored();
  const [done, open] = [STEPS.filter(isDone).length, STEPS.findIndex((step) => !isDone(step))];
  return (
    <div class="stack">
      <div class="row spread">
        <div class="stack tight">
          <h1>From two pieces to seven</h1>
          <p class="soft">
            {done} of {STEPS.length} steps done.{' '}
            {open < 0 ? 'You know the whole game now.' : 'Each stretch gives a little less help.'}
          </p>
        </div>
        <a class="button primary" href={open < 0 ? '/tangram' : addressOf(open)} onClick={followLink}>
          {open < 0 ? 'New figures' : done === 0 ? 'Begin' : 'Continue'}
        </a>
      </div>
      {JOURNEY.map(({ title, steps }) => (
        <section key={title} class="stack tight">
          <h2>{title}</h2>
          <div class="tiles">
            {steps.map((step) => {
              const [index, cover] = [STEPS.indexOf(step), coverOf(step.id)];
              return (
                <a
                  key={step.id}
                  class={isDone(step) ? 'card is-solved' : 'card'}
                  href={addressOf(index)}
                  onClick={followLink}
                >
                  {cover.picture}
                  <span class="standing">
                    {index + 1}. {nameOf(step.id)}
                    {isDone(step) && ', solved'}
                  </span>
                </a>
              );
            })}
          </div>
        </section>
      ))}
    </div>
  );
}

/** The path for beginners: its map, or the step in the address. */
export function Journey(): JSX.Element | null {
  const query = useQuery();
  const index = Number(query?.get('step')) - 1;
  const occasion = useMemo(() => (index in STEPS ? occasionAt(index) : undefined), [index]);
  if (!occasion) return query ? <JourneyMap /> : null;
  return (
    <OccasionContext.Provider value={occasion}>
      <TangramGame id={STEPS[index].id} />
    </OccasionContext.Provider>
  );
}
