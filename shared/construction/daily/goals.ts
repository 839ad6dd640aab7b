import { CIRCLE_GOALS } from './circles.ts';
import type { GoalRule } from './grammar.ts';
import { LINE_GOALS } from './lines.ts';
import { POINT_GOALS } from './points.ts';

/** The three kinds share one alphabet. */
export const GOALS: Readonly<Record<string, GoalRule>> = { ...POINT_GOALS, ...LINE_GOALS, ...CIRCLE_GOALS };
