/** YYYY-MM-DD where the code runs: the player's day in a browser, UTC at the edge. */
export function today(now: Date = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
