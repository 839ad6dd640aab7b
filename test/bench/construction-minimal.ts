import { THESIS_LEVELS } from '../../shared/construction/levels/index.ts';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { report, spread, timed } from './report.ts';

export default function run() {
  for (const minimize of ['L', 'E']) {
    const open = [];
    const times = THESIS_LEVELS.map(({ id, best }) =>
      timed(() => {
        const { minimal, lowerBound, cost } = solveConstruction({ puzzle: id, minimize, exhaustive: true });
        if (cost?.[minimize] < best?.[minimize]) report(`${id} beats its star`, `${cost[minimize]}${minimize}`);
        if (!minimal) open.push(`${id} ${lowerBound} to ${cost?.[minimize]}`);
      }),
    );
    report(`first 68 levels, least ${minimize}`, `${times.length - open.length} proved minimal; ${spread(times)}`);
    report('not proved', open.join(', '));
  }
}
