import { LIMITS } from '../../shared/input/limits.ts';
import { parseFigureId } from '../../shared/tangram/id.ts';
import { measureFigure } from '../../shared/tangram/measure/measures.ts';
import { fitChoiceModel } from '../../shared/tangram/rank/choice-model.ts';
import type { StoredModel } from '../../shared/tangram/rank/statistics.ts';

export async function readModel(db: D1Database): Promise<StoredModel | null> {
  const row = await db
    .prepare('SELECT weights, choices, fitted_at FROM tangram_model')
    .first<{ weights: string; choices: number; fitted_at: string }>();
  return (
    row && { weights: JSON.parse(row.weights), choices: row.choices, fittedAt: `${row.fitted_at.replace(' ', 'T')}Z` }
  );
}

/** Fits the model to the latest choices, which bounds the cost however many are stored. */
export async function refitModel(db: D1Database): Promise<void> {
  const { results } = await db
    .prepare(
      `SELECT id, shown, position FROM tangram_choices
       WHERE (SELECT MAX(id) FROM tangram_choices) IS NOT (SELECT last_choice FROM tangram_model)
       ORDER BY id DESC LIMIT ?`,
    )
    .bind(LIMITS.choicesPerFit)
    .all<{ id: number; shown: string; position: number }>();
  if (results.length === 0) return;
  const choices = results.map(({ shown, position }) => ({
    shown: (JSON.parse(shown) as string[]).map((id) => measureFigure(parseFigureId(id))),
    chosen: position,
  }));
  await db
    .prepare('REPLACE INTO tangram_model (id, weights, choices, last_choice) VALUES (1, ?, ?, ?)')
    .bind(JSON.stringify(fitChoiceModel(choices)), choices.length, results[0].id)
    .run();
}
