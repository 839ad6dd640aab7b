import { UserPlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { withQuery } from '../hooks/use-query.ts';
import { Button } from '../widgets/Button.tsx';
import { Select } from '../widgets/Fields.tsx';
import type { Pupils } from './pupils.ts';

/** For a computer that a class shares. */
export function PupilFields({ pupils, isBegun }: { readonly pupils: Pupils; readonly isBegun: boolean }): JSX.Element {
  const { names, current } = pupils;
  const options = Object.fromEntries(names.map((name, i) => [i + 1, name.trim() || `Pupil ${i + 1}`]));
  const add = (): void => {
    pupils.keep([...names, '']);
    withQuery({ pupil: String(names.length + 1) });
  };
  return (
    <>
      {names.length > 1 && (
        <Select<string>
          label="Who is playing"
          options={options}
          value={String(current + 1)}
          onChange={(pupil) => withQuery({ pupil })}
        />
      )}
      {isBegun && <Button label="Next pupil" icon={UserPlus} onClick={add} />}
    </>
  );
}
