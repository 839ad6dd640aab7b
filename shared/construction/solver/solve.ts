import { LIMITS } from '../../input/limits.ts';
import { costOf, type Step } from '../steps.ts';
import { BaselineSolver } from './baseline.ts';
import type { ConstructionAnswer, ConstructionRequest } from './contract.ts';
import { GuidedSolver } from './guided.ts';
import { sceneOf } from './scene.ts';

/**
 * Finds a cheap construction within a budget of nodes. The same request always gets the same answer.
 * Throws `InputError` for a problem that is malformed or past a limit.
 */
export function solveConstruction(request: ConstructionRequest): ConstructionAnswer {
  const { minimize = 'L', algorithm = 'guided', maxNodes = LIMITS.constructionNodes, onProgress } = request;
  const scene = sceneOf(request);
  const forCaller = (steps: readonly Step[]): Step[] =>
    steps.map((step) => (step.at ? { ...step, at: scene.toCaller(step.at) } : step));
  const budget = { nodes: 0, limit: maxNodes };
  const solver = algorithm === 'guided' ? new GuidedSolver(scene, minimize, budget) : new BaselineSolver(scene, budget);
  solver.run(() => {
    const { best } = solver;
    onProgress?.(
      Math.min(1, budget.nodes / budget.limit),
      best && { cost: costOf(best.steps), steps: forCaller(best.steps) },
    );
  });

  const { best } = solver;
  const isGuided = solver instanceof GuidedSolver;
  const stats = {
    nodes: Math.min(maxNodes, Math.ceil(budget.nodes)),
    ...(!isGuided && { branching: solver.branching }),
  };
  if (!best) return { status: isGuided && solver.isHopeless ? 'unsolvable' : 'undecided', steps: [], stats };
  return {
    status: 'solved',
    cost: costOf(best.steps),
    minimal: isGuided && solver.isMinimal,
    steps: forCaller(best.steps),
    goal: best.goal,
    stats,
  };
}
