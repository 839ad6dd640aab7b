import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { cornerOf, inverseOf, isTipTurn, TURN_NAMES, type Turn, thirdsOf } from './turns.ts';

const LETTERS = 'ULRBulrb';
/** What keyboards and word processors make of the prime. */
const PRIMES = "'’‘′‵`´ʼʹ";
/** ASCII as East Asian input methods type it. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;

const TIME = String.raw`(?:\d{1,3}:)?\d{1,3}[.,]\d{1,3}\+?`;
const RESULT = String.raw`(?:DNF\(${TIME}\)|DNF|${TIME})(?:\[[^\]\n]*\])?`;
/** What scramble sheets and timers print first: a label, a number in the list, and the time that the solve took. */
const HEADING = new RegExp(
  String.raw`\s*(?:scramble(?: ?\d+)?:\s*)?(?:(?:#\d+[.:)]?|\d+(?:[):\t]|\.(?!\d)))\s*)?(?:\(${RESULT}\)|${RESULT}(?=\s))?`,
  'iy',
);
/** Separators, grouping, comments, and the date that a timer adds. */
const FILLER = /[\s\u200b-\u200f\u2060,;()"“”]+|(?:\/\/|# ).*|\/\*[\s\S]*?\*\/|@\d{4}-\d\d-\d\d(?:[ T][\d:]+)?/y;

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function unknownToken(text: string, at: number): InputError {
  const start =
    at -
    (
      text
        .slice(0, at)
        .split(/[\s,;]/)
        .at(-1) ?? ''
    ).length;
  const [word] = text.slice(start).split(/[\s,;]/, 1);
  // In a long run without spaces, the whole run would not show where the fault is.
  const [token, place] = word.length > 12 ? [[...text.slice(at, at + 2)][0], at] : [word, start];
  const lines = text.slice(0, place).split(/\r\n?|\n/);
  const where = `${lines.length > 1 ? `line ${lines.length}, ` : ''}character ${lines[lines.length - 1].length + 1}`;
  return new InputError(
    `“${token}” at ${where} is not a Pyraminx move. U, L, R and B turn a layer, u, l, r and b a tip, and ' after one turns it back.`,
  );
}

/** Reads WCA notation as people type and paste it. A double turn is the same as one turn back. */
export function parseTurns(typed: string): Turn[] {
  if (typed.length > LIMITS.scrambleCharacters)
    throw new InputError(
      `The scramble is longer than the limit of ${LIMITS.scrambleCharacters} characters.`,
      'too-large',
    );
  const text = typed.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
  const turns: Turn[] = [];
  let at = LETTERS.includes(text[0]) ? 0 : skip(HEADING, text, 0);
  while (at < text.length) {
    const letter = LETTERS.indexOf(text[at]);
    if (letter < 0) {
      const next = text[at] === ' ' ? at + 1 : skip(FILLER, text, at);
      if (next === at) throw unknownToken(text, at);
      at = next;
      continue;
    }
    let turn = 2 * letter;
    let doubled = false;
    let primed = false;
    for (at++; at < text.length && text[at] !== ' '; at++) {
      if (!doubled && text[at] === '2') doubled = true;
      else if (!primed && PRIMES.includes(text[at])) primed = true;
      else break;
      turn = inverseOf(turn);
    }
    turns.push(turn);
  }
  return turns;
}

export function formatTurns(turns: readonly Turn[]): string {
  let text = '';
  for (const turn of turns) text += text ? ` ${TURN_NAMES[turn]}` : TURN_NAMES[turn];
  return text;
}

/** Each corner as it lies when a face is towards you and a corner points up. */
export const CORNER_WORDS = ['top', 'left', 'right', 'back'] as const;

/** For those who do not read notation: "top layer clockwise". */
export function describeTurn(turn: Turn): string {
  const way = thirdsOf(turn) === 1 ? 'clockwise' : 'anticlockwise';
  return `${CORNER_WORDS[cornerOf(turn)]} ${isTipTurn(turn) ? 'tip' : 'layer'} ${way}`;
}
