import { traceReference } from '../../shared/construction/instances.ts';
import { LEVELS, THESIS_LEVELS } from '../../shared/construction/levels/index.ts';
import { explainConstruction } from '../../shared/construction/proof/explain.ts';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { report, spread, timed } from './report.ts';

function explainAll(name, levels, stepsFor) {
  const lengths = [];
  const times = levels.map((level) => {
    const steps = stepsFor(level);
    return timed(() => {
      const { status, lines } = explainConstruction({ puzzle: level.id, steps });
      if (status === 'proved') lengths.push(lines.length);
    });
  });
  lengths.sort((a, b) => a - b);
  report(
    name,
    `${lengths.length}/${levels.length} proved; median ${lengths[lengths.length >> 1]} lines, longest ${lengths.at(-1)}; ${spread(times)}`,
  );
}

export default function run() {
  explainAll('references', LEVELS, ({ figure, handles }) => traceReference(figure(handles)).steps);
  for (const minimize of ['L', 'E'])
    explainAll(
      `first 68, the solver's least ${minimize}`,
      THESIS_LEVELS,
      ({ id }) => solveConstruction({ puzzle: id, minimize, maxNodes: 60_000 }).steps,
    );
}
