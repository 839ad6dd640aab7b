import type { JSX } from 'preact';
import { FAMILY_NAMES, familyNamed } from '../../../../shared/tangram/figurative/families.ts';
import { GRADES } from '../../../../shared/tangram/measure/grades.ts';
import { Select } from '../../widgets/Fields.tsx';
import type { Wishes } from './figures.ts';

const SUBJECTS = { any: 'Anything', ...FAMILY_NAMES, abstract: 'Abstract figures' };
const DIFFICULTIES = { any: 'Any', ...Object.fromEntries(GRADES.map(({ name }) => [name, name])) };

/** The two things that players ask for most. */
export function Wish({
  wishes,
  onChange,
}: {
  readonly wishes: Wishes;
  readonly onChange: (wishes: Wishes) => void;
}): JSX.Element {
  const chooseGrade = (name: string): void => {
    const { minDifficulty, maxDifficulty } = GRADES.find((grade) => grade.name === name) ?? {};
    onChange({ ...wishes, minDifficulty, maxDifficulty });
  };
  const chooseSubject = (name: string): void =>
    onChange({
      ...wishes,
      family: familyNamed(name),
      generator: name === 'abstract' ? 'mixed' : undefined,
      ranking: undefined,
    });
  return (
    <div class="wish">
      <Select<string>
        label="Figures of"
        options={SUBJECTS}
        value={wishes.family ?? (wishes.generator ? 'abstract' : 'any')}
        onChange={chooseSubject}
      />
      <Select<string>
        label="How hard"
        options={DIFFICULTIES}
        value={GRADES.find(({ minDifficulty }) => minDifficulty === wishes.minDifficulty)?.name ?? 'any'}
        onChange={chooseGrade}
      />
    </div>
  );
}
