export const EXIT = { done: 0, noSolution: 1, badInput: 2, failure: 3 } as const;

/** Messages quote files, whose control characters must not reach a terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

export function complain(message: string): void {
  console.error(`figurate: ${printable(message)}`);
}
