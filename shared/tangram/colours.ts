import { TAN_SET } from './exact/tan.ts';

/** Which of the seven colours each piece takes: each keeps its own, whatever the order it is placed in. */
export function colourIndexes(pieces: readonly { readonly kind: string }[]): number[] {
  const free: (string | undefined)[] = [...TAN_SET];
  return pieces.map(({ kind }) => {
    const index = free.indexOf(kind);
    if (index < 0) return (Number(kind.replace('piece-', '')) - 1 || 0) % TAN_SET.length;
    free[index] = undefined;
    return index;
  });
}
