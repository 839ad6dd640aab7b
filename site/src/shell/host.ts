import { createContext } from 'preact';
import type { EmbedMessage } from '../../../shared/play/embed.ts';

/** The page that a game runs in: this site, or a frame in someone else's. */
export interface Host {
  readonly isEmbedded: boolean;
  readonly allowsHints: boolean;
  notify(event: EmbedMessage['figurate'], detail: EmbedMessage['detail']): void;
}

export const HostContext = createContext<Host>({ isEmbedded: false, allowsHints: true, notify: (): void => {} });
