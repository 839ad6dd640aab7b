import { InputError } from '../../../shared/input/errors.ts';
import { isDate, today } from '../../../shared/play/calendar.ts';
import { isPuzzleKind, type PuzzleKind } from '../../../shared/play/game.ts';
import { makeSetId, type PuzzleSet, parseSetId } from '../../../shared/play/set.ts';
import { JOURNEY_STEPS } from '../../../shared/tangram/figures/journey.ts';
import { parseAids, withAids } from '../../../shared/tangram/tags.ts';
import { loadCover } from '../catalogue/load-cover.ts';
import { DAILY_IDS } from '../daily/daily-id.ts';

export const EMPTY_SET: PuzzleSet = { title: '', puzzles: [], allowsHints: true };

const LINK =
  /\/(tangram|construction|pyraminx|set)(?:\/(daily|journey|print|worksheet))?\/?(?:\?([^\s#"'<>)]*))?(?![\w/])/;

export const printAddress = (set: PuzzleSet): string => `/set/print?p=${makeSetId(set)}`;

async function idAt(kind: PuzzleKind, page: string | undefined, query: URLSearchParams): Promise<string | undefined> {
  const date = query.get('date') ?? today();
  if (page === 'journey') return JOURNEY_STEPS[Number(query.get('step')) - 1]?.id;
  if (page === 'daily') return isDate(date) ? DAILY_IDS[kind](date) : undefined;
  return query.get('p') ?? undefined;
}

/** What a link to a puzzle, a daily or a set holds, on any Figurate site. Throws `InputError` for other text. */
export async function setInLink(text: string): Promise<PuzzleSet> {
  const [, kind, page, search] = LINK.exec(text) ?? [];
  const query = new URLSearchParams(search?.replace(/[.,;!]+$/, '').replaceAll('&amp;', '&'));
  if (kind === 'set' || page === 'worksheet') return parseSetId(query.get('p') ?? '');
  const id = isPuzzleKind(kind) && (await idAt(kind, page, query));
  if (!id) {
    const quoted = text.trim() ? `“${text.trim().slice(0, 60)}”` : 'That';
    throw new InputError(
      `${quoted} is no link to a puzzle or a set. A game’s menu has its link, under “Share and embed”.`,
    );
  }
  const aids = kind === 'tangram' ? query.get('aids') : null;
  const puzzle = { kind, id: aids === null ? id : withAids(id, parseAids(aids)) };
  await loadCover(puzzle);
  return { ...EMPTY_SET, puzzles: [puzzle] };
}
