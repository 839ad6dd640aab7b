// Composes the days that are added to the calendar. It asks the solver, so it runs ahead of time and never in a game.
import { InputError, orRefusal } from '../../input/errors.ts';
import { pick, type Random, randomBelow, seededRandom, shuffled } from '../../numeric/random.ts';
import type { Point } from '../../plane/point.ts';
import { HINT_NODES } from '../game/hint.ts';
import { footOn } from '../kernel/measure.ts';
import type { Curve } from '../kernel/objects.ts';
import type { Handles, Puzzle } from '../puzzle.ts';
import { solveConstruction } from '../solver/solve.ts';
import { isClear, isPlainLayout } from './clarity.ts';
import { handlesOf, makeDailyId, parseDailyId } from './daily-id.ts';
import { DERIVED } from './derived.ts';
import { GOALS } from './goals.ts';
import type { Composition, Slot, Term } from './grammar.ts';
import { LOCI } from './loci.ts';
import { dailyPuzzle, workOut } from './puzzle.ts';
import { fillersOf, SETTINGS } from './settings.ts';

const MOVES = { least: 3, most: 6 };
const LONGEST_STATEMENT = 185;
const LAYOUTS = { kept: 60, tried: 20 };
/** How many compositions are tried for one wish before another is made. */
const PATIENCE = 40;
/** Goals by letter, as often as they should be wished for. */
const GOAL_WISHES = [...'xxxxxxxxxxxxxxxxxxxxxxxxzzwwwkkjjjyyctudsbbpfeehhvqga'];
/** Loci that say outright what to draw. Two of them leave nothing to work out. */
const OUTRIGHT = 'solpnc';

/** The relabellings under which a setting stays what it is. */
const TRIANGLE = ['ABC', 'ACB', 'BAC', 'BCA', 'CAB', 'CBA'];
const QUADRILATERAL = ['ABCD', 'BCDA', 'CDAB', 'DABC', 'DCBA', 'CBAD', 'BADC', 'ADCB'];
const SYMMETRIES: Readonly<Record<string, readonly string[]>> = {
  t: TRIANGLE,
  u: TRIANGLE.map((order) => `${order}P`),
  i: TRIANGLE.map((order) => `O${order}`),
  q: QUADRILATERAL,
  c: ['OABP', 'OBAP'],
  a: ['OABP', 'OBAP'],
  l: ['ABPQ', 'BAPQ', 'ABQP', 'BAQP'],
};

function layoutsOf(letter: string): string[] {
  const [setting, random] = [SETTINGS[letter], seededRandom(1)];
  const layouts = new Set<string>();
  for (let n = 0; n < 50_000 && layouts.size < LAYOUTS.kept; n++) {
    const digits = Array.from({ length: 2 * setting.placed.length }, () => randomBelow(random, 36).toString(36)).join(
      '',
    );
    if (isPlainLayout(setting, handlesOf(setting, digits))) layouts.add(digits);
  }
  return [...layouts];
}

/** The same for two compositions that ask for the same thing, in other words or with other labels. */
function fingerprintOf(posed: Composition, layouts: Readonly<Record<string, readonly string[]>>): string {
  // A parallelogram or a trapezium does not make a quadrilateral's problem a new one.
  const composition = { ...posed, setting: posed.setting.replace(/[pz]/, 'q') };
  const setting = SETTINGS[composition.setting];
  const numbersOf = (part: Point | Curve): readonly number[] => {
    if (!('type' in part)) return part;
    return part.type === 'circle' ? [...part.center, part.radius] : footOn(part, [0, 0]);
  };
  const prints = layouts[composition.setting].slice(0, 2).flatMap((digits) => {
    const { at } = setting.stage(handlesOf(setting, digits));
    return SYMMETRIES[composition.setting].flatMap((order) => {
      const handles = Object.fromEntries([...setting.labels].map((label, i) => [label, at[order[i]]])) as Handles;
      const { answers } = workOut(composition, handles);
      return answers.map(({ part }) =>
        numbersOf(part as Point | Curve)
          .map((x) => x.toFixed(2))
          .join(),
      );
    });
  });
  return [composition.setting, ...prints.sort()].join(' ');
}

function randomComposition(
  setting: string,
  goal: string,
  hasDerived: boolean,
  random: Random,
): Composition | undefined {
  const termOf = (letter: string, slots: readonly Slot[], withDerived = hasDerived): Term => ({
    letter,
    args: slots.map((slot) => pick(random, fillersOf(slot, SETTINGS[setting], withDerived))),
  });
  const anyOf = (rules: typeof DERIVED | typeof LOCI, withDerived: boolean, more = ''): Term => {
    const letter = pick(random, [...Object.keys(rules), ...more]);
    return termOf(letter, rules[letter].slots, withDerived);
  };
  const derived = hasDerived ? anyOf(DERIVED, false, 'mmmmffffrhxxbbn') : undefined;
  const loci = Array.from({ length: GOALS[goal].loci ?? 0 }, () => anyOf(LOCI, hasDerived, 'sssoeea'));
  const composition = { setting, derived, goal: termOf(goal, GOALS[goal].slots), loci };
  const args = [derived, composition.goal, ...loci].flatMap((term) => (term ? term.args : []));
  const labels = args.join('');
  const isWhole = args.every(Boolean) && hasDerived === labels.includes('M');
  const usesCircle = labels.includes('O') || /[yu]/.test(goal) || loci.some(({ letter }) => letter === 'g');
  const usesAll = [...SETTINGS[setting].labels].every(
    (label) => labels.includes(label) || (label === 'O' && usesCircle),
  );
  const isOutright = loci.length === 2 && loci.every(({ letter }) => OUTRIGHT.includes(letter));
  // That is the circle through three points, told the long way round.
  const isRoundabout =
    goal === 'w' && loci[0].letter === 'e' && new Set(composition.goal.args[0] + loci[0].args[0]).size < 4;
  return isWhole && usesAll && !isOutright && !isRoundabout ? composition : undefined;
}

/** A day has another setting than the three before it, and shares no rule with the last. */
function isUnlike({ setting, derived, goal, loci }: Composition, earlier: readonly Composition[]): boolean {
  const last = earlier.at(-1);
  const repeats = (term: Term | undefined, other: Term | undefined): boolean => !!term && term.letter === other?.letter;
  return (
    earlier.slice(-3).every((other) => other.setting !== setting) &&
    !repeats(goal, last?.goal) &&
    !repeats(derived, last?.derived) &&
    !loci.some((locus) => last?.loci.some((other) => repeats(locus, other)))
  );
}

function clearPuzzleOf(composition: Composition, layouts: readonly string[]): Puzzle | undefined {
  for (const digits of layouts) {
    const puzzle = orRefusal(() => dailyPuzzle(makeDailyId(composition, digits)));
    if (puzzle instanceof InputError) continue;
    const moves = puzzle.best?.L ?? 0;
    if (moves < MOVES.least || moves > MOVES.most || puzzle.statement.length > LONGEST_STATEMENT) return undefined;
    if (isClear(puzzle)) return puzzle;
  }
  return undefined;
}

/** A coincidence shows as a way that is shorter than the reference. No hint should beat the L star either. */
const hasShortcut = ({ id, best }: Puzzle): boolean =>
  (solveConstruction({ puzzle: id, maxNodes: HINT_NODES }).cost?.L ?? Infinity) < (best?.L ?? 0);

/** The ids for the days after those of `calendar`, without end. None asks what an earlier one did. */
export function* composeAfter(calendar: readonly string[]): Generator<string> {
  const random = seededRandom(calendar.length);
  const layouts = Object.fromEntries(Object.keys(SETTINGS).map((letter) => [letter, layoutsOf(letter)]));
  const days = calendar.map((id) => parseDailyId(id).composition);
  const met = new Set(calendar.flatMap((id, day) => [fingerprintOf(days[day], layouts), dailyPuzzle(id).statement]));
  for (;;) {
    const [setting, goal, hasDerived] = [
      pick(random, Object.keys(SETTINGS)),
      pick(random, GOAL_WISHES),
      random() < 0.5,
    ];
    for (let n = 0; n < PATIENCE; n++) {
      const composition = randomComposition(setting, goal, hasDerived, random);
      if (!composition || !isUnlike(composition, days)) continue;
      const fingerprint = fingerprintOf(composition, layouts);
      if (met.has(fingerprint)) continue;
      const puzzle = clearPuzzleOf(composition, shuffled(random, layouts[setting]).slice(0, LAYOUTS.tried));
      if (!puzzle || met.has(puzzle.statement)) continue;
      met.add(fingerprint).add(puzzle.statement);
      if (hasShortcut(puzzle)) continue;
      days.push(composition);
      yield puzzle.id;
      break;
    }
  }
}
