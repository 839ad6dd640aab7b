import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../shared/input/errors.ts';
import { LIMITS } from '../../../shared/input/limits.ts';
import { formatTurns, parseTurns } from '../../../shared/pyraminx/notation.ts';
import { readPyraminx } from '../../../shared/pyraminx/solve.ts';

test.each([
  "R U' B l'",
  'R U’ B l′',
  'R U` B l´',
  "R2' U2 B l2",
  "RU'Bl'",
  "R, U', B; l'",
  "\ufeffR\u00a0U'\r\nB\tl'\r\n",
  "R U' // the first half\nB l' # tips",
  "/* final,\nround 2 */ (R U') (B l')",
  `"R U' B l'"`,
  "#3 R U' B l'",
  'Ｒ　Ｕ＇　Ｂ　ｌ＇',
  "3) R U' B l'",
  "Scramble 2: R U' B l'",
  "7.44 R U' B l'",
  "21. 1:02.50+[slipped]   R U' B l'",
  "5. (DNF(3.10))   R U' B l'   @2027-01-05 09:00:00",
])('reads %j', (typed) => expect(formatTurns(parseTurns(typed))).toBe("R U' B l'"));

test.each([
  ['U F R', '“F” at character 3'],
  ['U L\nR Uw', '“Uw” at line 2, character 3'],
  ['U R3', '“R3” at character 3'],
  ["U''", "“U''” at character 1"],
  ['(R U)2', '“U)2” at character 4'],
  ["(R U)'", "“U)'” at character 4"],
  ['[R, U]', '“[R” at character 1'],
  ["RLR'U'B'U'B'xUB'", '“x” at character 13'],
  ['1. U R\n2. L B', '“2.” at line 2, character 1'],
  ['U /* open', '“/*” at character 3'],
])('names the fault in %j', (typed, fault) => expect(() => parseTurns(typed)).toThrow(fault));

test('refuses text past the limits', () => {
  const tooLarge = expect.objectContaining({ fault: 'too-large' });
  expect(parseTurns('U'.repeat(LIMITS.scrambleCharacters))).toHaveLength(LIMITS.scrambleCharacters);
  expect(() => parseTurns('U'.repeat(LIMITS.scrambleCharacters + 1))).toThrow(tooLarge);
  expect(() => readPyraminx({ stickers: 'g'.repeat(LIMITS.stickerCharacters + 1) })).toThrow(tooLarge);
});

test.each(['scramble', 'stickers', 'id'])('any text as %s is read, or refused with an InputError', (field) => {
  const near = (letters, size) => fc.string({ unit: fc.constantFrom(...letters), ...size });
  const face = near('grby', { minLength: 9, maxLength: 9 });
  const faces = fc.tuple(face, face, face, face).map((groups) => groups.join('-'));
  const texts = fc.oneof(fc.string({ unit: 'binary' }), near("ULRBu2' (/*).1\n"), faces);
  const check = (text) => {
    try {
      return readPyraminx({ [field]: text }).position >= 0;
    } catch (error) {
      return error instanceof InputError;
    }
  };
  expect(fc.check(fc.property(texts, check), { numRuns: 1500 }).counterexample).toBeNull();
});
