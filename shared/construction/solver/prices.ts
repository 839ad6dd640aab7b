import { CIRCLE, LINE } from './sketch.ts';

/** Sets of tools are bit masks. */
export const PLAIN_TOOLS = (1 << LINE) | (1 << CIRCLE);

/** What each tool costs in one search; Infinity for one that it may not use. */
export class Prices {
  readonly ofTool: readonly number[];
  /** The lowest price, and the tools that have it. */
  readonly unit: number;
  readonly cheapest: number;

  constructor(ofTool: readonly number[]) {
    this.ofTool = ofTool;
    this.unit = ofTool.some(Number.isFinite) ? Math.min(...ofTool) : 1;
    this.cheapest = this.toolsUpTo(this.unit);
  }

  toolsUpTo(price: number): number {
    const { ofTool } = this;
    let tools = 0;
    for (let tool = 0; tool < ofTool.length; tool++)
      if (ofTool[tool] <= price && ofTool[tool] < Infinity) tools |= 1 << tool;
    return tools;
  }
}
