import type { JSX } from 'preact';
import type { SolverName } from '../../../../shared/pyraminx/solve.ts';
import { Select } from '../../widgets/Fields.tsx';
import { PREDICTOR_LABELS } from '../names.ts';
import type { Method } from './use-solver.ts';

interface Props {
  readonly method: Method;
  readonly solvers: Readonly<Partial<Record<SolverName, string>>>;
  readonly onChange: (method: Method) => void;
}

export function MethodFields({ method, solvers, onChange }: Props): JSX.Element {
  return (
    <>
      <Select
        label="Solver"
        value={method.solver}
        options={solvers}
        onChange={(solver) => onChange({ ...method, solver })}
      />
      {method.solver !== 'optimal' && (
        <Select
          label="Guided by"
          value={method.predictor}
          options={PREDICTOR_LABELS}
          onChange={(predictor) => onChange({ ...method, predictor })}
        />
      )}
    </>
  );
}
