// An id spells the stickers in the standard colours, face by face: ggggggggg-rrrrrrrrr-bbbbbbbbb-yyyyyyyyy is solved.
import { InputError } from '../input/errors.ts';
import { readColouring } from './colouring.ts';
import type { PyraminxState } from './state.ts';
import { coloursOf, FACES } from './stickers.ts';

const NAMES = new Map(FACES.map(({ colour }) => [colour[0], colour]));

export function formatPyraminxId(state: PyraminxState): string {
  const letters = coloursOf(state).map((colour) => FACES[colour].colour[0]);
  return letters.join('').replace(/.{9}(?=.)/g, '$&-');
}

export function parsePyraminxId(id: string): PyraminxState {
  if (!/^[grby]{9}(-[grby]{9}){3}$/.test(id))
    throw new InputError('A Pyraminx id is four groups of nine letters from g, r, b and y, joined by hyphens.');
  const { state } = readColouring([...id].flatMap((letter) => NAMES.get(letter) ?? []));
  if (formatPyraminxId(state) !== id)
    throw new InputError(
      'In a Pyraminx id, green belongs in front, red on the left, blue on the right and yellow below.',
    );
  return state;
}
