import { z } from 'zod';
import { messageOf } from '../../shared/input/errors.ts';
import { LIMITS } from '../../shared/input/limits.ts';
import { FIRST_ROUND, STUDY_ROUNDS } from '../../shared/tangram/figures/study.ts';
import { WeightsSchema } from '../../shared/tangram/generate/schema.ts';
import { parseFigureId } from '../../shared/tangram/id.ts';

const FigureIdSchema = z
  .string()
  .trim()
  .superRefine((id, context) => {
    try {
      parseFigureId(id);
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
    }
  });

const EventIdSchema = z.guid('expected a UUID').toLowerCase().describe('An event that is sent again is stored once.');
const EXAMPLE_EVENT = '6f1c2a34-9b7e-4d58-a0c3-5e2f7b8d9a10';

export const ChoiceSchema = z
  .object({
    eventId: EventIdSchema,
    shown: z.array(FigureIdSchema).min(2).max(LIMITS.shownPerChoice).describe('In the order shown.'),
    chosen: z.string().trim(),
    studyRound: z.int().min(1).max(STUDY_ROUNDS).optional(),
  })
  .refine(({ shown }) => new Set(shown).size === shown.length, { path: ['shown'], error: 'a figure is listed twice' })
  .refine(({ shown, chosen }) => shown.includes(chosen), { path: ['chosen'], error: 'not one of the figures shown' })
  .refine(({ shown, studyRound }) => studyRound !== 1 || `${shown.toSorted()}` === `${FIRST_ROUND.toSorted()}`, {
    path: ['studyRound'],
    error: 'round 1 shows other figures',
  })
  .meta({ id: 'Choice', example: { eventId: EXAMPLE_EVENT, shown: [...FIRST_ROUND], chosen: FIRST_ROUND[0] } });

export const GameSchema = z
  .object({
    eventId: EventIdSchema,
    figure: FigureIdSchema,
    seconds: z.number().min(0).max(1e7),
    hints: z.int().min(0).max(1e5),
    moves: z.int().min(1).max(1e6),
  })
  .meta({
    id: 'FinishedGame',
    example: { eventId: EXAMPLE_EVENT, figure: FIRST_ROUND[0], seconds: 84, hints: 1, moves: 23 },
  });

export const ReceiptSchema = z.object({ stored: z.literal(true), repeated: z.boolean() });

const counts = z.array(z.int());

export const StatisticsSchema = z.object({
  tangram: z.object({
    choices: z.int(),
    games: z.int(),
    choicesByPosition: counts,
    firstRound: counts.describe("Choices of each figure in the study's first round."),
    gamesByTime: counts.describe('Under 30 s; under 1, 2, 4 and 8 minutes; longer.'),
    gamesByHints: counts.describe('0 to 3 hints; more.'),
    model: z.object({ weights: WeightsSchema, choices: z.int(), fittedAt: z.string() }).nullable(),
  }),
});
