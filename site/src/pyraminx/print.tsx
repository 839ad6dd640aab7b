import { parsePyraminxId } from '../../../shared/pyraminx/id.ts';
import { formatTurns } from '../../../shared/pyraminx/notation.ts';
import { shortestSolution } from '../../../shared/pyraminx/optimal.ts';
import { setUpFor } from '../../../shared/pyraminx/set-up.ts';
import type { Printed } from '../print/printed.ts';
import { FlatPyraminx } from './cover.tsx';
import { loadTable } from './table.ts';

export async function printedPyraminx(id: string): Promise<Printed> {
  const [state, table] = [parsePyraminxId(id), await loadTable()];
  return {
    title: 'Pyraminx',
    task: `With green in front and yellow below, turn ${setUpFor(table, state)}. Then solve it in as few turns as you can. U L R B are the top, left, right and back layers, clockwise; ' turns back, and a small letter only the tip.`,
    share: 'card',
    picture: <FlatPyraminx id={id} />,
    answer: (
      <>
        <FlatPyraminx id={id} />
        <p>{formatTurns(shortestSolution(table, state))}</p>
      </>
    ),
  };
}
