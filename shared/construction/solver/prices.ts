import type { BitSet } from './bits.ts';
import { CIRCLE, EMPTY, including, isSubset, LINE, setOf } from './bits.ts';

const PLAIN_TOOLS = setOf(LINE, CIRCLE);

/** What each tool costs in one search; Infinity for one that it may not use. */
export class Prices {
  readonly ofTool: readonly number[];
  /** The lowest price, and the tools that have it. */
  readonly unit: number;
  readonly cheapest: BitSet;
  /** Some macro is as cheap as any tool. */
  readonly hasMacros: boolean;

  constructor(ofTool: readonly number[]) {
    this.ofTool = ofTool;
    this.unit = ofTool.some(Number.isFinite) ? Math.min(...ofTool) : 1;
    this.cheapest = this.toolsUpTo(this.unit);
    this.hasMacros = !isSubset(this.cheapest, PLAIN_TOOLS);
  }

  toolsUpTo(price: number): BitSet {
    const { ofTool } = this;
    let tools = EMPTY;
    for (let tool = 0; tool < ofTool.length; tool++)
      if (ofTool[tool] <= price && ofTool[tool] < Infinity) tools = including(tools, tool);
    return tools;
  }
}
