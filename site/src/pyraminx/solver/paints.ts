import { STANDARD_SCHEME } from '../board/PyraminxBoard.tsx';

/** The standard colours, and three that other makers use. */
export const PAINTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(STANDARD_SCHEME.map(({ name, fill }) => [name, fill])),
  orange: '#f2a01e',
  pink: '#cc79a7',
  white: '#f7f4ec',
};
