import { useEffect, useState } from 'preact/hooks';

/** Goes to an address, without loading the page again if only the query differs. */
export function navigate(address: string, replacing = false): void {
  if (new URL(address, location.href).pathname !== location.pathname) {
    location.assign(address);
    return;
  }
  // A frame's history is its host's too.
  history[replacing || parent !== window ? 'replaceState' : 'pushState'](null, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
  scrollTo(0, 0);
}

/** Changes fields of the query in place, for settings that a reload should keep. */
export function withQuery(fields: Readonly<Record<string, string>>): void {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(fields)) query.set(name, value);
  navigate(`?${query}`, true);
}

/** For the click on a link that may stay within the page. */
export function followLink(event: MouseEvent): void {
  const link = event.currentTarget as HTMLAnchorElement;
  if (link.pathname !== location.pathname || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(link.href);
}

/** The page's query, which follows `navigate` and the back button. It is unknown until the page runs in a browser. */
export function useQuery(): URLSearchParams | undefined {
  const [query, setQuery] = useState<URLSearchParams>();
  useEffect(() => {
    const read = (): void => setQuery(new URLSearchParams(location.search));
    read();
    addEventListener('popstate', read);
    return (): void => removeEventListener('popstate', read);
  }, []);
  return query;
}
