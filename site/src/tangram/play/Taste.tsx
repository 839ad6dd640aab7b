import type { JSX } from 'preact';
import type { Weights } from '../../../../shared/tangram/rank/features.ts';
import { Check, Select, Slider } from '../../widgets/Fields.tsx';
import type { Wishes } from './figures.ts';

const RANKINGS = {
  learnt: 'What players like',
  convex: 'Nearly convex',
  'few-vertices': 'Few corners',
  'convex-few-vertices': 'Convex, with few corners',
  'matched-vertices': 'Many pieces round one point',
};
const GENERATORS = {
  auto: 'Mostly things',
  mixed: 'Mixed',
  'edge-matching': 'Edge to edge',
  naive: 'Loose',
  symmetric: 'Symmetric',
};

const SLIDERS: readonly { name: keyof Weights; label: string; ends: [string, string] }[] = [
  { name: 'convexity', label: 'Compactness', ends: ['Sprawling', 'Compact'] },
  { name: 'symmetry', label: 'Symmetry', ends: ['Less', 'More'] },
  { name: 'holes', label: 'Holes', ends: ['Fewer', 'More'] },
  { name: 'difficulty', label: 'Difficulty', ends: ['Easy', 'Hard'] },
];

interface Props {
  readonly wishes: Wishes;
  readonly onChange: (wishes: Wishes) => void;
}

export function Taste({ wishes, onChange }: Props): JSX.Element {
  const change = (part: Wishes): void => onChange({ ...wishes, ...part });
  return (
    <details>
      <summary>Tune the figures to your taste</summary>
      <div class="tiles" style={{ '--tile': '15rem', gap: 'var(--space-4) var(--space-5)' }}>
        {SLIDERS.map(({ name, label, ends }) => (
          <Slider
            key={name}
            label={label}
            ends={ends}
            min={-4}
            max={4}
            value={wishes.weights?.[name] ?? 0}
            onChange={(weight) => change({ weights: { ...wishes.weights, [name]: weight } })}
          />
        ))}
        <Select<NonNullable<Wishes['ranking']> | 'learnt'>
          label="Rank by"
          options={RANKINGS}
          value={wishes.ranking ?? 'learnt'}
          onChange={(ranking) =>
            change(
              ranking === 'learnt'
                ? { ranking: undefined }
                : { ranking, generator: wishes.family ? undefined : (wishes.generator ?? 'mixed') },
            )
          }
        />
        <Select<NonNullable<Wishes['generator']> | 'auto'>
          label="Generator"
          options={GENERATORS}
          value={wishes.generator ?? 'auto'}
          onChange={(generator) =>
            change({ generator: generator === 'auto' ? undefined : generator, family: undefined })
          }
        />
        <Check
          label="Only symmetric figures"
          value={wishes.symmetric === true}
          onChange={(only) => change({ symmetric: only || undefined })}
        />
        <Check
          label="Only figures with holes"
          value={wishes.holes === true}
          onChange={(only) => change({ holes: only || undefined })}
        />
      </div>
    </details>
  );
}
