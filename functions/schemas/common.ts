import { z } from '@hono/zod-openapi';

export const CoordinateSchema = z.number('expected a finite number');

export const PointSchema = z
  .tuple([CoordinateSchema, CoordinateSchema], 'expected a point, [x, y]')
  .openapi('Point', { description: '`[x, y]`, y down.' });

export const StatusSchema = z.enum(['solved', 'unsolvable', 'undecided']).openapi('Status', {
  description:
    '`unsolvable`: the search was complete. `undecided`: the budget ran out, or the input was too rough to tell.',
});
