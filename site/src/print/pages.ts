import type { Printed } from './printed.ts';

/** In sixths of a page's height. */
const ROWS = { card: 2, half: 3, page: 6 };

/** The numbers of the puzzles on each page, in order. Two cards in a row stand side by side. */
export function pagesOf(shares: readonly Printed['share'][]): number[][] {
  const pages: number[][] = [];
  let [rowsLeft, hasGap] = [0, false];
  for (const [index, share] of shares.entries()) {
    const fillsGap: boolean = hasGap && share === 'card';
    if (!fillsGap && ROWS[share] > rowsLeft) {
      pages.push([]);
      rowsLeft = ROWS.page;
    }
    if (!fillsGap) rowsLeft -= ROWS[share];
    hasGap = share === 'card' && !fillsGap;
    pages[pages.length - 1].push(index);
  }
  return pages;
}
