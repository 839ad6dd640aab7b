import { InputError } from '../../../shared/input/errors.ts';
import { isDate, today } from '../../../shared/play/calendar.ts';
import { isPuzzleKind } from '../../../shared/play/game.ts';
import { makeSetId, type PuzzleSet, parseSetId } from '../../../shared/play/set.ts';
import { loadCover } from '../catalogue/load-cover.ts';
import { DAILY_IDS } from '../daily/daily-id.ts';

export const EMPTY_SET: PuzzleSet = { title: '', puzzles: [], allowsHints: true };

export const printAddress = (set: PuzzleSet): string => `/set/print?p=${makeSetId(set)}`;

/** What a link to a puzzle, a daily or a set holds, on any Figurate site. Throws `InputError` for other text. */
export async function setInLink(text: string): Promise<PuzzleSet> {
  const [, kind, daily, search] =
    /\/(tangram|construction|pyraminx|set)(\/daily|\/print|\/worksheet)?\/?(?:\?([^\s#"'<>)]*))?(?![\w/])/.exec(text) ??
    [];
  const query = new URLSearchParams(search?.replace(/[.,;!]+$/, '').replaceAll('&amp;', '&'));
  const [id, date] = [query.get('p'), query.get('date') ?? today()];
  if (id && (kind === 'set' || daily === '/worksheet')) return parseSetId(id);
  if (!isPuzzleKind(kind) || !(id || (daily === '/daily' && isDate(date))))
    throw new InputError('That is no link to a puzzle or a set. A game’s menu has its link, under “Share and embed”.');
  const puzzle = { kind, id: id || (await DAILY_IDS[kind](date)) };
  await loadCover(puzzle);
  return { ...EMPTY_SET, puzzles: [puzzle] };
}
