// Plays fresh problems with the solver as teacher, and emits the candidates of each position with their labels.
// A record is the fold (the chapter of a level, a sixth of the textbook problems, or -1 for an invented one) and the number of features, then a label and the features of each candidate.

import { type Candidate, candidatesFor } from '../../shared/construction/detector/choose/candidates.ts';
import { clicksOf } from '../../shared/construction/detector/choose/clicks.ts';
import { describerFor, rowOf } from '../../shared/construction/detector/choose/features.ts';
import { surveyOf } from '../../shared/construction/detector/choose/spots.ts';
import type { Survey } from '../../shared/construction/detector/choose/survey.ts';
import { outcomeOf, SNAP } from '../../shared/construction/detector/environment.ts';
import { inPixels, openingOf } from '../../shared/construction/detector/opening.ts';
import { NOISE, type Percept } from '../../shared/construction/detector/percept.ts';
import { type Moment, PICTURE_SIZE } from '../../shared/construction/detector/render.ts';
import { randomInstance } from '../../shared/construction/instances.ts';
import { gap, meets, missOf } from '../../shared/construction/kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, pointAt, transformed } from '../../shared/construction/kernel/objects.ts';
import { PackedCurve } from '../../shared/construction/kernel/packed.ts';
import { replay } from '../../shared/construction/kernel/program.ts';
import { snapToPoint } from '../../shared/construction/kernel/snap.ts';
import { resultOf } from '../../shared/construction/kernel/step.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import type { Tool } from '../../shared/construction/kernel/tools.ts';
import { THESIS_CHAPTERS } from '../../shared/construction/levels/index.ts';
import type { Problem } from '../../shared/construction/problem.ts';
import { InputError } from '../../shared/input/errors.ts';
import { pick, seededRandom, shuffled } from '../../shared/numeric/random.ts';
import { add, type Point } from '../../shared/plane/point.ts';
import { emit, streamSeed } from '../training/stream.ts';
import { inventProblem } from './invent.ts';
import { shortPlans } from './teacher.ts';
import { foldOf, TEXTBOOK, textbookProblem } from './textbook.ts';

const SHARES = { levels: 0.33, textbook: 0.17 };
/** A wrong move now and then teaches the network to recover from its own. */
const SLIP_CHANCE = 0.2;
const MAX_STEPS = 13;
const KEPT = { right: 8, tempting: 26, others: 30 };

const random = seededRandom(streamSeed());
const normal = (): number => (random() + random() + random() - 1.5) * 2;

/** What the See stage would find, without the cost of drawing and reading a picture: every object a little off. */
function blurred({ state, goal, previous }: Moment): Percept {
  const noise = random() < 0.7 ? NOISE.least : NOISE.least * (NOISE.most / NOISE.least) ** random();
  const actual = 0.6 * noise * 1.5 ** normal();
  const shake = (object: GeoObject): GeoObject => {
    const error = actual * (random() < 0.12 ? 3.5 : 1) * (object.type === 'point' ? 1 : 0.6);
    const nudge = (point: Point): Point => add(point, [error * normal(), error * normal()]);
    if (object.type === 'circle')
      return { ...object, center: nudge(object.center), radius: object.radius + (error * normal()) / 2 };
    if (object.type === 'point' || object.type === 'segment') return transformed(object, nudge);
    const { a, b } = object;
    const stretch = 150 / Math.hypot(b[0] - a[0], b[1] - a[1]);
    return { ...object, a: nudge(a), b: nudge([a[0] + (b[0] - a[0]) * stretch, a[1] + (b[1] - a[1]) * stretch]) };
  };
  const middle: Point = [PICTURE_SIZE / 2, PICTURE_SIZE / 2];
  const isHidden = (object: GeoObject, i: number): boolean =>
    gap(object, middle) > 0.7 * PICTURE_SIZE ||
    state.some((other, j) => j !== i && missOf(other, object) <= 0.3 && (j < i || missOf(object, other) > 0.3));
  const visible = state.filter((object, i) => !isHidden(object, i));
  return {
    width: PICTURE_SIZE,
    height: PICTURE_SIZE,
    state: visible.map(shake),
    isNew: visible.map((object) => previous.length > 0 && !previous.includes(object)),
    goal: goal.map(shake),
    hasHistory: previous.length > 0,
    noise,
  };
}

const outcome = (moment: Moment, survey: Survey, candidate: Candidate): ReturnType<typeof outcomeOf> =>
  outcomeOf(moment, { tool: candidate.tool, clicks: clicksOf(survey, candidate) }, BOARD);

function roughlyEqual({ drawn }: Candidate, curve: Curve): boolean {
  const exact = PackedCurve.of(curve);
  if (drawn?.kind !== exact.kind) return false;
  return curve.type === 'circle'
    ? drawn.equals(exact, 1.5)
    : Math.abs(drawn.offset(...curve.a)) < 3 && Math.abs(drawn.u * exact.v - drawn.v * exact.u) < 0.02;
}

/** The candidates that finish a part of the goal; failing those, the ones that lie on some short construction. */
function rightMoves(
  moment: Moment,
  survey: Survey,
  candidates: readonly Candidate[],
  tools: readonly Tool[],
  hints: Curve[],
): Candidate[] {
  const goalCurves = moment.goal.filter(isCurve);
  const near = candidates.filter(
    (candidate) => !candidate.drawn || goalCurves.some((curve) => roughlyEqual(candidate, curve)),
  );
  const finishing = near.filter((candidate) => outcome(moment, survey, candidate)?.reward);
  if (finishing.length > 0) return finishing;
  const freePoints = survey.spots
    .filter(({ kind }) => kind === 'free')
    .map(({ at }) => {
      const target = snapToPoint(moment.state, at, SNAP, 'detector');
      return typeof target === 'number' ? pointAt(at) : resultOf(target, moment.state, BOARD);
    });
  const plans = shortPlans([...moment.state, ...freePoints], moment.goal, tools, hints);
  hints.splice(0, hints.length, ...plans.slice(0, 2).flat());
  const wanted = plans.flat().filter((curve, i, all) => all.findIndex((other) => meets(other, curve, BOARD)) === i);
  return candidates.filter((candidate) =>
    wanted.some(
      (curve) =>
        roughlyEqual(candidate, curve) &&
        meets(outcome(moment, survey, candidate)?.result ?? pointAt([0, 0]), curve, BOARD),
    ),
  );
}

function play(problem: Problem, fold: number, hints: Curve[]): void {
  let moment: Moment | undefined = openingOf(problem);
  for (let step = 0; moment && moment.goal.length > 0 && step < MAX_STEPS; step++) {
    const survey = surveyOf(blurred(moment));
    const candidates = candidatesFor(survey, problem.tools);
    const right = rightMoves(moment, survey, candidates, problem.tools, hints);
    if (right.length === 0) return;
    // Candidates come by merit, so the first wrong ones are the tempting ones.
    const wrong = candidates.filter((candidate) => !right.includes(candidate));
    const kept = [
      ...shuffled(random, right).slice(0, KEPT.right),
      ...wrong.slice(0, KEPT.tempting),
      ...shuffled(random, wrong.slice(KEPT.tempting)).slice(0, KEPT.others),
    ];
    const isEasy: boolean = Boolean(outcome(moment, survey, right[0])?.reward);
    if (wrong.length > 0 && (!isEasy || random() < 0.4)) {
      const describe = describerFor(survey, problem.tools, candidates);
      const rows = kept.map((candidate) => [Number(right.includes(candidate)), ...rowOf(describe(candidate))]);
      emit([fold, rows[0].length - 1], ...rows);
    }
    const slips: boolean = !isEasy && wrong.length > 0 && random() < SLIP_CHANCE;
    moment = outcome(moment, survey, pick(random, slips ? wrong.slice(0, KEPT.tempting) : right))?.moment;
  }
}

const levels = THESIS_CHAPTERS.flatMap(({ levels: own }, chapter) => own.map((level) => ({ level, chapter })));
for (;;) {
  try {
    const draw = random();
    if (draw > SHARES.levels + SHARES.textbook) {
      const invention = inventProblem(random);
      play(invention, -1, inPixels(invention.curves).filter(isCurve));
    } else if (draw > SHARES.levels) {
      const name = pick(random, TEXTBOOK);
      play(textbookProblem(name, random), foldOf(name), []);
    } else {
      const { level, chapter } = pick(random, levels);
      const instance = randomInstance(level, random);
      play(
        instance,
        chapter,
        inPixels(replay(instance.given, instance.reference, BOARD).slice(instance.given.length)).filter(isCurve),
      );
    }
  } catch (error) {
    // A nearly degenerate position can fail to replay; it teaches nothing.
    if (!(error instanceof InputError)) throw error;
  }
}
