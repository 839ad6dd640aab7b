/** YYYY-MM-DD where the code runs: the player's day in a browser, UTC at the edge. */
export function today(now: Date = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The date of daily number 1. */
export const FIRST_DAY = '2026-12-18';

const DAY_MS = 86_400_000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;

export const dailyNumber = (date: string): number => (Date.parse(date) - Date.parse(FIRST_DAY)) / DAY_MS + 1;

/** How many days in a row were kept, up to `day`. That day itself is still open, and breaks nothing. */
export function streakOn(day: string, wasKept: (date: string) => boolean): number {
  const last = wasKept(day) ? day : addDays(day, -1);
  let length = 0;
  while (wasKept(addDays(last, -length))) length++;
  return length;
}
