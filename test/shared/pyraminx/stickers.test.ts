import { expect, test } from 'vitest';
import { pick, seededRandom, shuffled } from '../../../shared/numeric/random.ts';
import { readColouring } from '../../../shared/pyraminx/colouring.ts';
import { closestTrack, tracksOf } from '../../../shared/pyraminx/drag.ts';
import { formatPyraminxId, parsePyraminxId } from '../../../shared/pyraminx/id.ts';
import { NET_BOX, netCorner, pyraminxPatches, STICKER_COLOURS } from '../../../shared/pyraminx/net.ts';
import { readPyraminx } from '../../../shared/pyraminx/solve.ts';
import { applyTurns, SOLVED } from '../../../shared/pyraminx/state.ts';
import { coloursOf, FACES, isMovedBy, STICKERS } from '../../../shared/pyraminx/stickers.ts';
import { depthOf } from '../../../shared/pyraminx/table.ts';
import { cornerOf, sentTo, TURN_NAMES, thirdsOf } from '../../../shared/pyraminx/turns.ts';
import { randomMoves, stateAfter, table } from '../../support/pyraminx.ts';

const random = seededRandom(3);
const states = Array.from({ length: 100 }, () => stateAfter(randomMoves(random, 40)));
const namesOf = (state) => coloursOf(state).map((colour) => FACES[colour].colour);

/** Carries the stickers that `moves` selects round a corner, as a hand would. */
function carried(colours, turn, moves) {
  const send = (corner) => sentTo(corner, cornerOf(turn), thirdsOf(turn));
  const keyOf = ({ kind, corners, face }, map) => `${kind} ${corners.map(map).sort()} ${map(FACES[face].opposite)}`;
  const keys = STICKERS.map((sticker) => keyOf(sticker, (corner) => corner));
  const result = [...colours];
  for (const [i, sticker] of STICKERS.entries())
    if (moves(sticker)) result[keys.indexOf(keyOf(sticker, send))] = colours[i];
  return result;
}

test('U brings the right face to the front, and the front to the left', () => {
  expect(formatPyraminxId(stateAfter('U'))).toBe('bbbbggggg-ggggrrrrr-rrrrbbbbb-yyyyyyyyy');
  expect(formatPyraminxId(stateAfter('r'))).toBe('ggggggggy-rrrrrrrrr-bbbbgbbbb-yyyybyyyy');
});

test('every turn of a state carries its stickers round the corner', () => {
  for (const state of states.slice(0, 20))
    for (const turn of TURN_NAMES.keys())
      expect(coloursOf(applyTurns(state, [turn]))).toEqual(
        carried(coloursOf(state), turn, (sticker) => isMovedBy(sticker, turn)),
      );
});

test('colours in any scheme give back the state', () => {
  for (const state of states) {
    const scheme = shuffled(random, ['pink', 'white', 'teal', 'black']);
    expect(readColouring(coloursOf(state).map((colour) => scheme[colour]))).toEqual({ state, scheme });
    expect(parsePyraminxId(formatPyraminxId(state))).toEqual(state);
  }
});

test('a puzzle held another way is read, and is just as deep', () => {
  for (const state of states) {
    const turns = [0, 1].map(() => pick(random, [0, 1, 2, 3, 4, 5, 6, 7]));
    const held = turns.reduce((colours, turn) => carried(colours, turn, () => true), namesOf(state));
    expect(depthOf(table, readColouring(held).state.position)).toBe(depthOf(table, state.position));
  }
});

test('stickers may be letters, words or a list', () => {
  const names = namesOf(states[0]);
  const letters = names.map((name) => name[0]);
  for (const stickers of [names, names.join(', '), letters.join(''), letters.join(' ').toUpperCase()])
    expect(readPyraminx({ stickers })).toEqual(states[0]);
  expect(() => readPyraminx({ stickers: letters.slice(1).join('') })).toThrow('36 stickers, not 35');
  expect(() => readPyraminx({ stickers: names.slice(1).join(' ') })).toThrow('36 stickers, not 35');
});

test('one wrong sticker is always noticed, and is among those blamed', () => {
  const names = namesOf(states[1]);
  for (const i of STICKERS.keys())
    for (const { colour } of FACES.filter(({ colour }) => colour !== names[i]))
      expect(() => readColouring(names.with(i, colour))).toThrow(
        expect.objectContaining({ stickers: expect.arrayContaining([i]) }),
      );
});

test.each([
  [{ 2: 'yellow' }, 'The top centre (U) shows yellow, red and blue, but should have green, red and blue'],
  [{ 0: 'red', 9: 'green' }, 'The top tip (U) shows red, green and blue, in mirror order'],
  [{ 1: 'red' }, 'The front-left edge (UL) is red on both sides'],
  [{ 12: 'blue' }, 'The front-left edge (UL) and the front-right edge (UR) are both green and blue'],
  [{ 1: 'red', 12: 'green' }, 'One edge is flipped'],
  [{ 12: 'blue', 19: 'red' }, 'Two edges are swapped'],
  [{ 30: 'grey' }, '“grey” (bottom face, sticker 4) is a fifth colour'],
])('explains an impossible colouring, case %#', (changes, message) => {
  expect(() => readColouring(Object.assign(namesOf(SOLVED), changes))).toThrow(message);
});

test('an id must be whole and in the standard colours', () => {
  expect(() => parsePyraminxId('ggggggggg-rrrrrrrrr')).toThrow('four groups of nine');
  expect(() => parsePyraminxId('rrrrrrrrr-ggggggggg-bbbbbbbbb-yyyyyyyyy')).toThrow('green belongs in front');
});

test('the net has nine triangles of each colour, inside its box', () => {
  const net = pyraminxPatches(formatPyraminxId(states[2]));
  for (const colour of STICKER_COLOURS) expect(net.filter((patch) => patch.colour === colour)).toHaveLength(9);
  const inside = ([x, y]) => x > 0 && x < NET_BOX.width && y > 0 && y < NET_BOX.height;
  expect(net.flatMap(({ rings }) => rings[0]).every(inside)).toBe(true);
});

test('a drag on an edge picks the layer that moves that way', () => {
  const tracks = tracksOf(STICKERS[1], (corner) => netCorner(0, corner));
  expect(closestTrack(tracks, [-9, 1])).toEqual({ turn: TURN_NAMES.indexOf('U'), way: [-1, 0] });
  expect(TURN_NAMES[closestTrack(tracks, [5, 9]).turn]).toBe('L');
});
