import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Aids, aidWords } from '../../../../shared/tangram/tags.ts';
import { withQuery } from '../../hooks/use-query.ts';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Check, Select } from '../../widgets/Fields.tsx';

const COUNTS = { 1: 'One', 2: 'Two', 3: 'Three', 4: 'Four', 5: 'Five', 6: 'Six', 7: 'All seven' };

export function AidsDialog({ aids, onClose }: { readonly aids: Aids; readonly onClose: () => void }): JSX.Element {
  const [chosen, setChosen] = useState(aids);
  const change = (fields: Aids): void => setChosen({ ...chosen, ...fields });
  const play = (): void => {
    onClose();
    withQuery({ aids: aidWords(chosen).join() });
  };
  return (
    <Dialog title="Aids" onClose={onClose}>
      <div class="stack tight">
        <Check label="Show the inner lines" value={chosen.lines === true} onChange={(lines) => change({ lines })} />
        <Check
          label="Pieces are already turned"
          value={chosen.turned === true}
          onChange={(turned) => change({ turned })}
        />
        <Select<string>
          label="Pieces left to place"
          options={COUNTS}
          value={String(chosen.left ?? 7)}
          onChange={(left) => change({ left: Number(left) % 7 })}
        />
        <p class="soft small">Each choice of aids has a board and a result of its own, so this game is kept.</p>
      </div>
      <Button label="Play with these" look="primary" onClick={play} />
    </Dialog>
  );
}
