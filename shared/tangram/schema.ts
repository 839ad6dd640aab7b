import { z } from 'zod';
import { LIMITS } from '../input/limits.ts';
import { PointSchema, QueryFlagSchema, queryNumber, StatusSchema } from '../input/schema.ts';
import { FIRST_ROUND } from './figures/study.ts';
import { TANGRAM_ALGORITHMS } from './lab/algorithms.ts';

export const OutlineSchema = z
  .array(
    z.array(PointSchema, 'expected a ring: a list of [x, y] points'),
    'expected a list of rings, such as [[[0,0],[4,0],[4,4]]]',
  )
  .describe('Rings under the even-odd rule.');

const PieceSchema = z
  .object({
    kind: z
      .string()
      .describe('`large`, `medium`, `small`, `square` or `parallelogram`; with `pieces`, `piece-1` and so on.'),
    vertices: z.array(PointSchema),
  })
  .meta({ id: 'Piece' });

const PiecesSchema = z.array(z.array(PointSchema), 'expected a list of polygons, such as [[[0,0],[1,0],[0,1]]]');

/** Text that is no JSON stays as it is, for the schema to refuse by name. */
export function parseJsonOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export const SolveRequestSchema = z
  .object({
    outline: OutlineSchema,
    all: z.boolean().optional().describe('List and count every solution.'),
    algorithm: z.enum(TANGRAM_ALGORITHMS).optional(),
    rejections: z
      .object({ edgeLength: z.boolean().optional(), boundingCircle: z.boolean().optional() })
      .optional()
      .describe('For the five classic methods.'),
    pieces: PiecesSchema.optional().describe('Polygons to use in place of the seven tans.'),
    closest: z.boolean().optional().describe('Give the closest fit even for a clean figure that is no tangram.'),
    placed: z.array(PieceSchema).optional().describe('Pieces that must stay where they are.'),
    tolerance: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe(
        "The most misfit that counts as solved, as a share of the area, in place of what the input's own noise allows.",
      ),
    maxNodes: z.int().min(1).max(LIMITS.tangramNodes).optional().describe('The budget of the search.'),
  })
  .meta({
    id: 'TangramRequest',
    example: {
      outline: [
        [
          [0, 0],
          [4, 0],
          [4, 4],
        ],
      ],
    },
  });

export const SolveQuerySchema = z.object({
  all: QueryFlagSchema.optional().describe('The options for a file, as in the JSON request.'),
  algorithm: z.enum(TANGRAM_ALGORITHMS).optional(),
  closest: QueryFlagSchema.optional(),
  tolerance: queryNumber(0, 1).optional(),
  pieces: z
    .string()
    .transform(parseJsonOrKeep)
    .pipe(PiecesSchema)
    .optional()
    .meta({ type: 'string', description: 'Other pieces, as JSON.' }),
  maxNodes: queryNumber(1, LIMITS.tangramNodes).int().optional(),
});

const FigureAnswerSchema = z
  .object({
    status: StatusSchema,
    fit: z.enum(['exact', 'approximate']).optional().describe('`exact` when the answer was checked in Z[√2].'),
    covering: z
      .enum(['perfect', 'rough'])
      .optional()
      .describe(
        '`perfect` is right to the last digit of the outline, also where pieces slide or are other pieces. `rough` is a best fit.',
      ),
    misfit: z.number().optional().describe('The share of area missed.'),
    tolerance: z.number().optional().describe('For a rough outline, the most misfit that counted as solved.'),
    stretch: z
      .object({ factor: z.number(), angle: z.number() })
      .optional()
      .describe(
        'The figure is `factor` times too long in the direction `angle`, in degrees clockwise from the x axis. The pieces are stretched with it.',
      ),
    solutions: z.array(z.object({ pieces: z.array(PieceSchema).describe('In the order they were placed.') })),
    count: z
      .object({ total: z.int(), upToSymmetry: z.int() })
      .optional()
      .describe('With `all`, once the search is complete.'),
    closest: z
      .object({ pieces: z.array(PieceSchema), misfit: z.number() })
      .optional()
      .describe('Without a solution, the best arrangement found.'),
    outline: OutlineSchema.optional().describe('For a file, the silhouette that was read.'),
    stats: z.object({
      algorithm: z.enum([...TANGRAM_ALGORITHMS, 'rough-fit']),
      nodes: z.int(),
      peakStates: z.int().optional(),
      fitTests: z.int().optional(),
    }),
  })
  .meta({ id: 'TangramFigure' });

export const SolveAnswerSchema = z
  .object({
    ...FigureAnswerSchema.shape,
    figures: z
      .array(FigureAnswerSchema)
      .optional()
      .describe(
        'Where a file holds several figures, an answer for each. The rest is that of the first that is solved.',
      ),
  })
  .meta({ id: 'TangramAnswer' });

export const HintRequestSchema = z
  .object({
    id: z.string(),
    placed: z.array(PieceSchema).default([]).describe("In the coordinates of the figure's outline."),
  })
  .meta({ id: 'TangramHintRequest', example: { id: FIRST_ROUND[0], placed: [] } });

export const HintAnswerSchema = z.object({
  action: z.enum(['add', 'remove', 'none']).describe('`none` once the figure is covered.'),
  piece: PieceSchema.optional(),
  index: z.int().optional().describe('Which of `placed` to remove.'),
});
