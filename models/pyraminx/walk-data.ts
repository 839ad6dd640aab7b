// Batches for autodidactic iteration, made from the rules alone. A row is how many turns of a random walk led to a
// position, which of its eight neighbours are solved, and the hot inputs of the position and of each neighbour.

import { seededRandom } from '../../shared/numeric/random.ts';
import { hotInputs } from '../../shared/pyraminx/learning/encoding.ts';
import { neighboursOf, SOLVED_POSITION, turnPosition } from '../../shared/pyraminx/position.ts';
import { randomWalk } from '../../shared/pyraminx/walk.ts';
import { emit, streamSeed } from '../training/stream.ts';

const WALKS = 32;
const WALK_LENGTH = 16;

const random = seededRandom(streamSeed());

for (;;) {
  const batch: number[] = [];
  for (let walk = 0; walk < WALKS; walk++) {
    let position = SOLVED_POSITION;
    for (const [step, turn] of randomWalk(random, WALK_LENGTH).entries()) {
      position = turnPosition(position, turn);
      const neighbours = neighboursOf(position);
      batch.push(step + 1, ...neighbours.map((neighbour) => Number(neighbour === SOLVED_POSITION)));
      for (const seen of [position, ...neighbours]) batch.push(...hotInputs(seen));
    }
  }
  emit(batch);
}
