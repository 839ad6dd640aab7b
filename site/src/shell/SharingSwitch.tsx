import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Check } from '../widgets/Fields.tsx';
import { isSharing, setSharing } from './outbox.ts';

export function SharingSwitch(): JSX.Element {
  const [sharing, show] = useState(true);
  useEffect(() => show(isSharing()), []);
  const change = (value: boolean): void => {
    setSharing(value);
    show(value);
  };
  return (
    <div class="prose small">
      <Check label="Share my choices and finished games" value={sharing} onChange={change} />
      <p class="soft">
        They teach the ranking what people like. We store the figures shown, the one chosen, and each solved figure with
        its time, hints and moves, all dated by the day. Nothing says who you are: no cookie, address or account.
      </p>
    </div>
  );
}
