import { parsePyraminxId } from '../../../shared/pyraminx/id.ts';
import { formatTurns } from '../../../shared/pyraminx/notation.ts';
import { shortestSolution } from '../../../shared/pyraminx/optimal.ts';
import { scrambleFor } from '../../../shared/pyraminx/scramble.ts';
import type { Printed } from '../print/printed.ts';
import { FlatPyraminx } from './cover.tsx';
import { loadTable } from './table.ts';

export async function printedPyraminx(id: string): Promise<Printed> {
  const [state, table] = [parsePyraminxId(id), await loadTable()];
  return {
    title: 'Pyraminx',
    task: `With green in front and yellow below, turn ${scrambleFor(table, state).scramble || 'nothing'}. Then make each face one colour.`,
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
