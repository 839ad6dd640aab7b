import { TAN_SET, type TanKind } from '../exact/tan.ts';

/** Some of the seven tans, as one number: three bits count each kind, so stocks add and subtract as numbers do. */
export type Stock = number;

export const STOCK_OF: Readonly<Record<TanKind, Stock>> = {
  large: 1,
  medium: 1 << 3,
  small: 1 << 6,
  square: 1 << 9,
  parallelogram: 1 << 12,
};

export const ALL_TANS: Stock = TAN_SET.reduce((sum, kind) => sum + STOCK_OF[kind], 0);

/** The top bit of each count, which a subtraction borrows where there are too few. */
const GUARDS = 0b100_100_100_100_100;

export const holds = (stock: Stock, part: Stock): boolean => ((stock + GUARDS - part) & GUARDS) === GUARDS;
