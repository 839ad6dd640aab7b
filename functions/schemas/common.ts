import { z } from '@hono/zod-openapi';

export const CoordinateSchema = z.number('expected a finite number');

export const PointSchema = z
  .tuple([CoordinateSchema, CoordinateSchema], 'expected a point, [x, y]')
  .openapi('Point', { description: '`[x, y]`, y down.' });

export const StatusSchema = z.enum(['solved', 'unsolvable', 'undecided']).openapi('Status', {
  description:
    '`unsolvable`: the search was complete. `undecided`: the budget ran out, or the input was too rough to tell.',
});

/** A number in a query, where it arrives as text. */
export const queryNumber = (min: number, max: number): z.ZodCoercedNumber =>
  z.coerce.number('expected a number').min(min).max(max);

export const QueryFlagSchema = z.stringbool().openapi({ type: 'boolean' });

export const DateQuerySchema = z.object({
  date: z.iso.date('expected a date as YYYY-MM-DD').optional().describe('Today in UTC by default.'),
});
