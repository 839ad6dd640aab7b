import { InputError } from '../../input/errors.ts';
import { traceReference } from '../instances.ts';
import { costOf } from '../kernel/step.ts';
import { TOOL_NAMES } from '../kernel/tools.ts';
import { distance, type Vector } from '../kernel/vector.ts';
import { type Blueprint, level } from '../levels/level.ts';
import type { Figure, Handles, Puzzle } from '../puzzle.ts';
import { parseDailyId } from './daily-id.ts';
import { DERIVED } from './derived.ts';
import { GOALS } from './goals.ts';
import type { Answer, Composition, DerivedPoint, Stage, Task } from './grammar.ts';
import { LOCI } from './loci.ts';
import { SETTINGS } from './settings.ts';
import { LEAST_GAP } from './stage.ts';

type Places = Readonly<Record<string, Vector>>;

/** A composition on one set of handles. */
interface Worked extends Task {
  /** Without M, which is not given. */
  readonly stage: Stage;
  readonly derived?: DerivedPoint;
  readonly sound: boolean;
}

/** Beyond this lie the crossings of lines that are nearly parallel. */
const MOST_GAP = 1_500;
const NOWHERE: Vector = [Number.NaN, Number.NaN];

const areApart = (places: readonly Vector[]): boolean =>
  places.every((p, i) => places.slice(0, i).every((q) => distance(p, q) > LEAST_GAP && distance(p, q) < MOST_GAP));

export function workOut({ setting, derived: term, goal, loci: terms }: Composition, handles: Places): Worked {
  const stage = SETTINGS[setting].stage(handles);
  const derived = term && DERIVED[term.letter].make(stage, term.args);
  const whole = derived ? { ...stage, at: { ...stage.at, M: derived.place } } : stage;
  const loci = terms.map(({ letter, args }) => LOCI[letter].make(whole, args));
  const task = GOALS[goal.letter].make(whole, goal.args, loci);
  const keys = task.answers.flatMap(({ key, isRuledOut }) => (key && !isRuledOut ? [key] : []));
  const sound =
    [stage, derived, ...loci, task].every((part) => part?.sound !== false) &&
    areApart([...Object.values(whole.at), ...keys]);
  return { ...task, stage, derived, sound };
}

const variantsAmong = (answers: readonly Answer[]): number[] =>
  answers.flatMap(({ isRuledOut }, index) => (isRuledOut ? [] : [index]));

/** No drag may add or take away a right answer, so the variants stay those of the opening figure. */
function blueprintOf({ stage, derived, answers, sound }: Worked, variants: readonly number[]): Blueprint {
  return {
    given: { ...stage.at, ...stage.sides, ...(stage.circle && { k: stage.circle }) },
    goals: variants.map((index) => [answers[index]?.part ?? NOWHERE]),
    reference: [...(derived?.moves ?? []), ...(answers[variants[0]]?.moves ?? [])],
    sound: sound && variantsAmong(answers).join() === variants.join(),
  };
}

function statementOf({ derived, words }: Worked, isPoint: boolean, variants: number): string {
  const task = `${isPoint ? 'Mark' : 'Draw'} ${variants > 1 ? 'a' : 'the'} ${words}.`;
  return derived ? `Let M be ${derived.words}. ${task}` : task;
}

/** The composed problem that an id describes. Throws `InputError` for one that is garbled or has no clear answer. */
export function dailyPuzzle(id: string): Puzzle {
  const { composition, handles: placed } = parseDailyId(id);
  const { kind, title } = GOALS[composition.goal.letter];
  const opening = workOut(composition, placed);
  const variants = variantsAmong(opening.answers);
  // A handle that steers a point on a circle or a parallel starts on that point.
  const handles = Object.fromEntries(Object.keys(placed).map((label) => [label, opening.stage.at[label]])) as Handles;
  const puzzle = level({
    id,
    title: `${SETTINGS[composition.setting].title}: ${title}`,
    statement: statementOf(opening, kind === 'point', variants.length),
    tools: TOOL_NAMES,
    free: handles,
    blueprint: (free: Places): Blueprint => blueprintOf(workOut(composition, free), variants),
  });
  const traced = opening.sound && variants.length > 0 ? traceReference(puzzle.figure(handles)) : undefined;
  const best = traced && costOf(traced.steps);
  if (!best?.L) throw new InputError('This problem has no clear answer, so its description must be garbled.');
  // Hints fall back on the reference, so a drag stops where it would need a side to be longer.
  const figure = (moved: Handles): Figure => {
    const instance = puzzle.figure(moved);
    return { ...instance, sound: instance.sound && traceReference(instance) !== undefined };
  };
  return { ...puzzle, best, figure };
}
