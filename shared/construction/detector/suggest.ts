import type { Network } from '../../numeric/network.ts';
import { softmax } from '../../numeric/softmax.ts';
import { type Raster, shrinkFactor } from '../../picture/raster.ts';
import { type Point, scale } from '../../plane/point.ts';
import { transformed } from '../kernel/objects.ts';
import type { Tool } from '../kernel/tools.ts';
import { candidatesFor, isPlainlyNew } from './choose/candidates.ts';
import { clicksOf } from './choose/clicks.ts';
import { describerFor, rowOf } from './choose/features.ts';
import { surveyOf } from './choose/spots.ts';
import type { Percept } from './percept.ts';
import { PICTURE_SIZE } from './render.ts';
import { perceive } from './see/perceive.ts';

export interface DetectorNetworks {
  readonly see: Network;
  readonly choose: Network;
}

export interface Suggestion {
  readonly tool: Tool;
  /** One for each argument of the tool, in the picture's pixels. */
  readonly clicks: readonly Point[];
  /** The network's probability that this is the move to make. */
  readonly score: number;
}

export interface Detection {
  /** Best first. There are none when no goal is left, or the tools can do nothing. */
  readonly suggestions: readonly Suggestion[];
  /** What was found in red and in green. */
  readonly seen: Pick<Percept, 'state' | 'goal'>;
}

const SUGGESTIONS = 8;

async function rankMoves(choose: Network, percept: Percept, tools: readonly Tool[]): Promise<Suggestion[]> {
  const survey = surveyOf(percept);
  const candidates = percept.goal.length > 0 ? candidatesFor(survey, tools) : [];
  if (candidates.length === 0) return [];
  const describe = describerFor(survey, tools, candidates);
  const rows = candidates.map((candidate) => rowOf(describe(candidate)));
  const data = new Float32Array(rows.length * rows[0].length);
  for (const [i, row] of rows.entries()) data.set(row, i * row.length);
  const logits = (await choose({ data, dims: [rows.length, rows[0].length] })).data;
  const scores = softmax(Array.from(logits));
  const ranked = candidates.map((candidate, i) => ({ candidate, score: scores[i] })).sort((a, b) => b.score - a.score);
  // If the last step changed nothing, it was the best move of this very picture. A move like it would fail as well, and
  // bring the same picture back for ever, so only curves that are plainly new are left.
  const isStuck = percept.hasHistory && !percept.isNew.includes(true);
  const others = isStuck ? ranked.slice(1).filter(({ candidate }) => isPlainlyNew(survey, candidate)) : [];
  return (others.length > 0 ? others : ranked)
    .slice(0, SUGGESTIONS)
    .map(({ candidate, score }) => ({ tool: candidate.tool, clicks: clicksOf(survey, candidate), score }));
}

/** Suggests the next step from nothing but a picture and the allowed tools. Throws `InputError` for a picture of no construction. */
export async function suggestMoves(
  { see, choose }: DetectorNetworks,
  picture: Raster,
  tools: readonly Tool[],
): Promise<Detection> {
  const percept = await perceive(see, picture);
  const enlarge = (point: Point): Point => scale(point, shrinkFactor(picture, PICTURE_SIZE));
  const [state, goal] = [percept.state, percept.goal].map((objects) =>
    objects.map((object) => transformed(object, enlarge)),
  );
  const suggestions = await rankMoves(choose, percept, tools);
  return {
    suggestions: suggestions.map((move) => ({ ...move, clicks: move.clicks.map(enlarge) })),
    seen: { state, goal },
  };
}
