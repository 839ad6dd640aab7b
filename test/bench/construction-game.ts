// How long the rules take over one move, with the verdict in high precision.

import { inMoves } from '../../shared/construction/game/hint.ts';
import { traceReference } from '../../shared/construction/instances.ts';
import { LEVELS } from '../../shared/construction/levels/index.ts';
import { startGame, thirtyDegreesByHalving } from '../support/construction.ts';
import { report, spread, timed } from './report.ts';

const timesOf = (game, steps) => inMoves(steps).map((move) => timed(() => game.play({ steps: move })));

export default function run() {
  const games = LEVELS.map(({ id }) => startGame(id));
  const times = games.map((game) => timesOf(game, traceReference(game.figure()).steps));
  report('a move of a reference', spread(times.flat()));
  report('its winning move', spread(times.map((each) => each.at(-1))));
  report('a move of an approximation of 386 steps', spread(timesOf(startGame('beta-04'), thirtyDegreesByHalving(190))));
}
