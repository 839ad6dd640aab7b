import { parsePuzzleId } from '../../../shared/construction/id.ts';
import { puzzleItems } from '../../../shared/construction/picture/items.ts';
import { viewOf } from '../../../shared/construction/picture/layout.ts';
import type { Cover } from '../catalogue/load-cover.ts';
import { Diagram } from './Diagram.tsx';

export function coverOf(id: string): Cover {
  const puzzle = parsePuzzleId(id);
  const items = puzzleItems(puzzle).map(({ object, role }) => ({ object, role }));
  const view = viewOf(
    items.map(({ object }) => object),
    150,
    150,
  );
  return {
    title: puzzle.title,
    picture: <Diagram items={items} view={view} />,
  };
}
