import { stepsClicked } from '../../../../shared/construction/detector/environment.ts';
import { PICTURE_SIZE } from '../../../../shared/construction/detector/render.ts';
import { hypothesesFrom } from '../../../../shared/construction/detector/tree-search.ts';
import type { ConstructionState } from '../../../../shared/construction/game/rules.ts';
import { traceReference } from '../../../../shared/construction/instances.ts';
import { type GeoObject, isPoint, transformed } from '../../../../shared/construction/kernel/objects.ts';
import { numbersPresent, present, renumbered } from '../../../../shared/construction/kernel/program.ts';
import type { Step } from '../../../../shared/construction/kernel/step.ts';
import { BOARD } from '../../../../shared/construction/kernel/tolerance.ts';
import { isDrawingTool } from '../../../../shared/construction/kernel/tools.ts';
import { fromPixels, toPixels, viewOf } from '../../../../shared/construction/picture/layout.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { sceneOf } from '../../../../shared/construction/sketch.ts';
import type { OnProgress } from '../../compute/models.ts';
import { BACKEND_NAMES, detect } from './detector.ts';

export interface Advice {
  readonly steps: readonly Step[];
  /** How sure the network is, and where it ran. */
  readonly source: string;
}

/** The unfinished variant of the goal that is furthest along, without its finished parts. */
function goalLeft(goals: readonly (readonly GeoObject[])[], { verdict }: ConstructionState): GeoObject[] {
  const left = goals.map((goal, variant) => goal.filter((_, part) => !verdict.reached[variant]?.[part]));
  return left.filter((parts) => parts.length > 0).sort((a, b) => a.length - b.length)[0] ?? [];
}

/** Draws the board as a picture, and turns the detector's best move back into steps of the game. */
export async function adviceFor(
  puzzle: Puzzle,
  state: ConstructionState,
  onProgress: OnProgress,
): Promise<Advice | undefined> {
  const figure = puzzle.figure(state.handles);
  const scene = sceneOf(puzzle, state);
  // The picture leaves room for the points that a construction needs.
  const room = traceReference(figure)?.objects.filter(isPoint) ?? [];
  const view = viewOf([...figure.given, ...figure.goals.flat(), ...room], PICTURE_SIZE, PICTURE_SIZE, 0.7);
  const drawn = (objects: readonly GeoObject[]): GeoObject[] =>
    objects.map((object) => transformed(object, (place) => toPixels(view, place)));
  const lastMove = state.program.findLastIndex(({ tool }) => isDrawingTool(tool));
  const moment = {
    state: drawn(present(scene)),
    goal: drawn(goalLeft(figure.goals, state)),
    previous: lastMove < 0 ? [] : drawn(present(scene.slice(0, figure.given.length + lastMove))),
  };
  const { suggestions, backend } = await detect(moment, puzzle.tools, onProgress);
  const [best] = hypothesesFrom(moment, suggestions, BOARD);
  if (!best) return undefined;
  const clicked = stepsClicked(moment.state, best, BOARD).map((step) =>
    step.at ? { ...step, at: fromPixels(view, step.at) } : step,
  );
  const steps = renumbered(clicked, numbersPresent(scene), scene.length);
  return { steps, source: `The network, on ${BACKEND_NAMES[backend]}, is ${Math.round(100 * best.score)}% sure.` };
}
