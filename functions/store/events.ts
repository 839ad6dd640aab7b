export interface ChoiceEvent {
  readonly eventId: string;
  readonly shown: readonly string[];
  readonly chosen: string;
  readonly studyRound?: number;
}

export interface GameEvent {
  readonly eventId: string;
  readonly figure: string;
  readonly seconds: number;
  readonly hints: number;
  readonly moves: number;
}

/** False if the event was stored before. */
export async function storeChoice(
  db: D1Database,
  { eventId, shown, chosen, studyRound }: ChoiceEvent,
): Promise<boolean> {
  const { meta } = await db
    .prepare(
      'INSERT INTO tangram_choices (event_id, shown, chosen, position, study_round) VALUES (?, ?, ?, ?, ?) ON CONFLICT (event_id) DO NOTHING',
    )
    .bind(eventId, JSON.stringify(shown), chosen, shown.indexOf(chosen), studyRound ?? null)
    .run();
  return meta.changes > 0;
}

/** False if the event was stored before. */
export async function storeGame(
  db: D1Database,
  { eventId, figure, seconds, hints, moves }: GameEvent,
): Promise<boolean> {
  const { meta } = await db
    .prepare(
      'INSERT INTO tangram_games (event_id, figure, seconds, hints, moves) VALUES (?, ?, ?, ?, ?) ON CONFLICT (event_id) DO NOTHING',
    )
    .bind(eventId, figure, seconds, hints, moves)
    .run();
  return meta.changes > 0;
}
