import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { elementMarkup, embedUrl, frameMarkup, type LinkKind, playUrl } from '../../../shared/play/embed.ts';
import { CopyField } from '../widgets/CopyField.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { Check, Select } from '../widgets/Fields.tsx';

interface Props {
  readonly kind: LinkKind;
  readonly id: string;
  readonly onClose: () => void;
}

const THEMES = { auto: 'Like the reader’s system', light: 'Light', dark: 'Dark' };

export function ShareDialog({ kind, id, onClose }: Props): JSX.Element {
  const [theme, setTheme] = useState('auto');
  const [hints, setHints] = useState(true);
  const { origin } = location;
  const options = { kind, puzzle: id, theme: theme === 'auto' ? undefined : theme, hints: hints ? undefined : 'off' };
  const preview = embedUrl(origin, options);
  return (
    <Dialog title="Share and embed" onClose={onClose}>
      <CopyField label="Link" value={playUrl(origin, kind, id)} />
      <div class="copy-field">
        <Select<string> label="Theme of the embed" options={THEMES} value={theme} onChange={setTheme} />
        <Check label="Hints" value={hints} onChange={setHints} />
      </div>
      <CopyField label="For your page" rows={3} value={elementMarkup(origin, options)} />
      <CopyField label="For a site that allows no scripts" value={frameMarkup(origin, options)} />
      <iframe key={preview} class="embed-preview" title="Preview of the embed" src={preview} inert />
    </Dialog>
  );
}
