/** Shared by every search of one request. A node is about the work of one position of middling size. */
export interface Budget {
  nodes: number;
  limit: number;
}
