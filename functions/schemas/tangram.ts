import { z } from '@hono/zod-openapi';
import { LIMITS } from '../../shared/limits.ts';
import { PointSchema, StatusSchema } from './common.ts';

export const OutlineSchema = z
  .array(
    z.array(PointSchema, 'expected a ring: a list of [x, y] points'),
    'expected a list of rings, such as [[[0,0],[4,0],[4,4]]]',
  )
  .describe('Rings under the even-odd rule.');

const PieceSchema = z
  .object({
    kind: z.string().describe('`large`, `medium`, `small`, `square` or `parallelogram`.'),
    vertices: z.array(PointSchema),
  })
  .openapi('Piece');

export const SolveRequestSchema = z
  .object({
    outline: OutlineSchema,
    all: z.boolean().optional().describe('List and count every solution.'),
    algorithm: z.enum(['corner']).optional(),
    placed: z.array(PieceSchema).optional().describe('Pieces that must stay where they are.'),
    maxNodes: z.int().min(1).max(LIMITS.tangramNodes).optional().describe('The budget of the search.'),
  })
  .openapi('TangramRequest', {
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

export const SolveAnswerSchema = z
  .object({
    status: StatusSchema,
    fit: z.enum(['exact', 'approximate']).optional().describe('`exact` when the answer was checked in Z[√2].'),
    misfit: z.number().optional().describe('The share of area missed.'),
    solutions: z.array(z.object({ pieces: z.array(PieceSchema).describe('In the order they were placed.') })),
    count: z
      .object({ total: z.int(), upToSymmetry: z.int() })
      .optional()
      .describe('With `all`, once the search is complete.'),
    stats: z.object({ nodes: z.int() }),
  })
  .openapi('TangramAnswer');
