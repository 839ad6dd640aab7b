// The id of a composed problem holds the problem itself. docs/formats.md describes the format.
import { InputError } from '../../input/errors.ts';
import type { Point } from '../../plane/point.ts';
import type { Handles } from '../puzzle.ts';
import { DERIVED } from './derived.ts';
import { GOALS } from './goals.ts';
import type { Composition, Slot, Term } from './grammar.ts';
import { LOCI } from './loci.ts';
import { fillersOf, SETTINGS, type Setting } from './settings.ts';

export const DAILY_PREFIX = 'd1.';

/** A coordinate is one base-36 digit, and counts steps of this many units. */
const GRID = { radix: 36, step: 14 };
const TERM = '[a-z][A-Z]{0,6}';
const FORM = new RegExp(`^d1\\.([a-z])\\.(?:(${TERM})\\.)?(${TERM}(?:-${TERM}){0,2})\\.([0-9a-z]{2,4})$`);

const garbled = (): InputError => new InputError('The description of this problem is cut short or garbled.');

function entryOf<Entry>(table: Readonly<Record<string, Entry>>, [letter]: string): Entry {
  if (!Object.hasOwn(table, letter)) throw garbled();
  return table[letter];
}

function termOf(text: string, slots: readonly Slot[], setting: Setting, hasDerived: boolean): Term {
  let rest = text.slice(1);
  const args = slots.map((slot) => {
    const filler = fillersOf(slot, setting, hasDerived).find((labels) => rest.startsWith(labels));
    if (!filler) throw garbled();
    rest = rest.slice(filler.length);
    return filler;
  });
  if (rest) throw garbled();
  return { letter: text[0], args };
}

/** The handles of a setting, from the digits that place them. */
export function handlesOf({ fixed, placed }: Setting, digits: string): Handles {
  const placeAt = (i: number): Point => {
    const [x, y] = [...digits.slice(2 * i)].map((digit) => GRID.step * Number.parseInt(digit, GRID.radix));
    return [x, y];
  };
  return { ...fixed, ...Object.fromEntries([...placed].map((label, i) => [label, placeAt(i)])) };
}

export function makeDailyId({ setting, derived, goal, loci }: Composition, digits: string): string {
  const textOf = ({ letter, args }: Term): string => letter + args.join('');
  const terms = [derived && textOf(derived), [goal, ...loci].map(textOf).join('-')];
  return DAILY_PREFIX + [setting, ...terms, digits].filter(Boolean).join('.');
}

/** Checks the form alone. Whether the problem has an answer is for `dailyPuzzle` to say. */
export function parseDailyId(id: string): { readonly composition: Composition; readonly handles: Handles } {
  const [, letter, derived, task, digits] = FORM.exec(id) ?? [];
  if (!task) throw garbled();
  const setting = entryOf(SETTINGS, letter);
  const [goal, ...loci] = task.split('-');
  const rule = entryOf(GOALS, goal);
  if (digits.length !== 2 * setting.placed.length || loci.length !== (rule.loci ?? 0)) throw garbled();
  if (derived && !task.includes('M')) throw garbled();
  const composition = {
    setting: letter,
    derived: derived ? termOf(derived, entryOf(DERIVED, derived).slots, setting, false) : undefined,
    goal: termOf(goal, rule.slots, setting, !!derived),
    loci: loci.map((locus) => termOf(locus, entryOf(LOCI, locus).slots, setting, !!derived)),
  };
  return { composition, handles: handlesOf(setting, digits) };
}
