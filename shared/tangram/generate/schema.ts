import { z } from 'zod';
import { LIMITS } from '../../input/limits.ts';
import { QueryFlagSchema, queryNumber } from '../../input/schema.ts';
import { FAMILIES } from '../figurative/families.ts';
import { HOLE_TYPES } from '../measure/measures.ts';
import { FEATURE_NAMES, RANKINGS, type Ranking } from '../rank/features.ts';
import { OutlineSchema } from '../schema.ts';
import { GENERATORS } from './candidates.ts';

const WEIGHT_NAMES = [...FEATURE_NAMES, 'difficulty'] as const;

export const WeightsSchema = z.partialRecord(z.enum(WEIGHT_NAMES), z.number().min(-1000).max(1000));

const WeightsQuerySchema = z
  .string()
  .transform((text) =>
    text
      .split(',')
      .filter((term) => term.trim())
      .map((term) => term.split(':')),
  )
  .transform((terms) => Object.fromEntries(terms.map(([name, weight]) => [name.trim(), Number(weight)])))
  .pipe(WeightsSchema)
  .meta({
    type: 'string',
    description: `Added to the ranking's own, as in \`convexity:1,holes:-2\`. The names: ${WEIGHT_NAMES.join(', ')}.`,
  });

const share = queryNumber(0, 1).optional();

export const GenerateQuerySchema = z.object({
  seed: queryNumber(0, 2 ** 32 - 1)
    .int()
    .optional()
    .meta({ description: 'Random by default.', example: 7 }),
  candidates: queryNumber(1, LIMITS.candidates)
    .int()
    .optional()
    .describe(
      'How many distinct figures to make and rank: 1,000 by default, or 30 more than `count` for figurative ones.',
    ),
  count: queryNumber(1, LIMITS.puzzlesPerRequest).int().default(6),
  generator: z.enum(GENERATORS).optional(),
  family: z.enum(FAMILIES).optional().describe('Only figures of this thing. It implies `generator=figurative`.'),
  range: queryNumber(4, 30).optional().describe('The greatest width and height, where the tangram square has side 4.'),
  edgeWeight: queryNumber(0, 10_000).optional().describe('How much likelier a turn is for each edge that it matches.'),
  ranking: z
    .enum([...(Object.keys(RANKINGS) as Ranking[]), 'none'])
    .optional()
    .describe("By default, the blend as fitted to players' choices."),
  weights: WeightsQuerySchema.optional(),
  symmetric: QueryFlagSchema.optional().describe('Only figures with a mirror line, or only those without.'),
  holes: QueryFlagSchema.optional().describe('Only figures with holes, or only those without.'),
  minConvexity: share,
  maxConvexity: share,
  minDifficulty: share,
  maxDifficulty: share,
});

const MeasuresSchema = z.object({
  outlineVertices: z.int(),
  outerVertices: z.int(),
  perimeter: z.number(),
  hangingPieces: z.int(),
  holes: z.int(),
  holeVertices: z.int(),
  holeArea: z.number(),
  holeType: z.enum(HOLE_TYPES),
  longestEdge: z.number(),
  shortestEdge: z.number(),
  matchedEdges: z.int(),
  rangeX: z.number(),
  rangeY: z.number(),
  convexity: z.number(),
  matchedVertices: z.int(),
  symmetry: z.int(),
  solutions: z.int(),
  largePlaces: z.int(),
  effort: z.int(),
  difficulty: z.number(),
});

export const PuzzleSchema = z
  .object({
    id: z.string(),
    family: z.enum(FAMILIES).optional(),
    outline: OutlineSchema,
    measures: MeasuresSchema,
    score: z.number(),
  })
  .meta({ id: 'TangramPuzzle' });

export const GenerateAnswerSchema = z.object({
  seed: z.int(),
  learntFrom: z.int().describe("How many players' choices the ranking rests on."),
  puzzles: z.array(PuzzleSchema).describe('Best first. Fewer than `count` where the filters leave fewer.'),
});
