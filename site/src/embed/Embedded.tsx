import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { EmbedMessage } from '../../../shared/play/embed.ts';
import { type Host, HostContext } from '../shell/host.ts';
import './embedded.css';

function hostFrom(query: URLSearchParams): Host {
  // The script names its page's origin. A page opened from a file has none, and nothing that is sent is secret.
  const target = URL.canParse(query.get('host') ?? '') ? (query.get('host') ?? '') : '*';
  return {
    isEmbedded: true,
    allowsHints: !['off', 'false', 'no', '0'].includes(query.get('hints')?.toLowerCase() ?? ''),
    notify(figurate: EmbedMessage['figurate'], detail: EmbedMessage['detail']): void {
      if (parent !== window) parent.postMessage({ figurate, detail }, target.startsWith('file:') ? '*' : target);
    },
  };
}

/** A link must never take the reader away from the host's page. */
function openElsewhere({ target }: Event): void {
  if (target instanceof Element) target.closest('a')?.setAttribute('target', '_blank');
}

/** Runs a game alone in a frame. `children` gets the puzzle's id, or nothing for today's. */
export function Embedded({ children }: { readonly children: (id: string | null) => JSX.Element }): JSX.Element {
  const query = useMemo(() => new URLSearchParams(location.search), []);
  const host = useMemo(() => hostFrom(query), [query]);
  useEffect(() => {
    document.addEventListener('click', openElsewhere, true);
    return (): void => document.removeEventListener('click', openElsewhere, true);
  }, []);
  return (
    <main class="embedded">
      <HostContext.Provider value={host}>{children(query.get('p'))}</HostContext.Provider>
    </main>
  );
}
