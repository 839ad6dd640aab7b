import { click, isComplete, NO_GESTURE } from '../../shared/construction/game/gesture.ts';
import { constructionRules } from '../../shared/construction/game/rules.ts';
import { run } from '../../shared/construction/kernel/program.ts';
import { pinnedAll, sceneOf } from '../../shared/construction/sketch.ts';

/** A game played without a board: by steps, by drags, or by clicks that snap within two units. */
export function startGame(id) {
  const puzzle = constructionRules.parse(id);
  const game = {
    puzzle,
    state: constructionRules.start(puzzle),
    scene: () => sceneOf(puzzle, game.state),
    figure: () => puzzle.figure(game.state.handles),
    play(move) {
      game.state = constructionRules.apply(puzzle, game.state, JSON.parse(JSON.stringify(move)));
    },
    use(tool, ...places) {
      const gesture = places.reduce((sofar, place) => click(game.scene(), tool, sofar, place, 2), NO_GESTURE);
      if (!isComplete(tool, gesture)) throw new Error(`The ${tool} tool wants more clicks.`);
      game.play({ steps: gesture.steps });
    },
  };
  return game;
}

export const drawingOf = (steps, given = [], goal = []) => ({ program: pinnedAll(steps, []), given, goal });
export const objectsOf = (drawing) => run([], drawing.program);

/** A segment, and as the goal its midpoint, found with two circles. */
export const MIDPOINT = drawingOf(
  [
    { tool: 'point', args: [], at: [150, 260] },
    { tool: 'point', args: [], at: [330, 240] },
    { tool: 'segment', args: [0, 1] },
    { tool: 'circle', args: [0, 1] },
    { tool: 'circle', args: [1, 0] },
    { tool: 'intersection', args: [3, 4], at: [240, 0] },
    { tool: 'intersection', args: [3, 4], at: [240, 500] },
    { tool: 'line', args: [5, 6] },
    { tool: 'intersection', args: [2, 7], at: [240, 250] },
  ],
  [0, 1, 2],
  [8],
);
