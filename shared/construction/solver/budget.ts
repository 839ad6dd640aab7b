/** Shared by every search of one request. A node is about the work of one position of middling size. */
export interface Budget {
  nodes: number;
  limit: number;
  /** How many curves have been tried against the goal, most of them by a lookup. The judge weighs a match by it. */
  candidates: number;
}

export const budgetOf = (limit: number): Budget => ({ nodes: 0, limit, candidates: 0 });
