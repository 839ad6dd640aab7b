import { useEffect, useState } from 'preact/hooks';

export function navigate(url: string): void {
  history.pushState(null, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
  scrollTo(0, 0);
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
