// How a daily problem is told, and its words.
//
// A *setting* gives labelled points, *sides* and perhaps a circle. One more point, M, may be *derived* from them. The
// *goal* is a point, a line or a circle; where it leaves a point or a centre open, *loci* pin that down. Each of these is
// a *term*: the letter of a *rule*, and the labels that fill its *slots*. A rule knows its words, its geometry and its
// moves. Stored ids name rules by letter, so a rule may be reworded but must keep its geometry.
import type { CircleObject, Curve, LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import type { Vector } from '../kernel/vector.ts';
import type { Recipe } from '../recipe.ts';

/** A `corner` is two sides that meet, named as an angle is. A `rim` point lies on the circle, and `centre` is its centre. */
export type Slot = 'point' | 'pair' | 'triple' | 'side' | 'corner' | 'rim' | 'centre';

export interface Term {
  readonly letter: string;
  /** For each slot, its labels. */
  readonly args: readonly string[];
}

export interface Composition {
  readonly setting: string;
  readonly derived?: Term;
  readonly goal: Term;
  readonly loci: readonly Term[];
}

/** One instance of a setting, over either number type. */
export interface Stage {
  readonly at: Readonly<Record<string, Vector>>;
  readonly sides: Readonly<Record<string, LineObject<Real>>>;
  readonly circle?: CircleObject<Real>;
  readonly sideWord: string;
  /** The convex region that the sides bound. */
  readonly inside: { readonly words: string; has(place: Vector): boolean };
}

export type Moves = Recipe<Real>;

export interface Rule<Result> {
  readonly slots: readonly Slot[];
  make(stage: Stage, args: readonly string[]): Result;
}

export interface DerivedPoint {
  /** Follows "Let M be". */
  readonly words: string;
  readonly place: Vector;
  readonly moves: Moves;
  readonly sound?: boolean;
}

/** All the places X that have one property. */
export interface Locus {
  /** `on` names a given curve, `is` follows "X is", and `clause` is a sentence about X. */
  readonly form: 'on' | 'is' | 'clause';
  readonly words: string;
  readonly curve: Curve<Real>;
  readonly moves: Moves;
  /** The property also holds on a second curve, which stays out of the setting's inside. */
  readonly hasTwin?: boolean;
  /** A place on the curve at which the words mean nothing. */
  readonly except?: Vector;
  readonly sound?: boolean;
}

export interface Answer {
  readonly part: Vector | Curve<Real>;
  readonly moves: Moves;
  /** The new point that decides it, which has to stay clear of the labelled ones. */
  readonly key?: Vector;
  /** Set where the statement excludes it. */
  readonly isRuledOut?: boolean;
}

export interface Task {
  /** Follows "Mark the" or "Draw a". */
  readonly words: string;
  /** In an order that holds as the handles move. */
  readonly answers: readonly Answer[];
  readonly sound?: boolean;
}

export interface GoalRule {
  readonly kind: 'point' | 'line' | 'circle';
  readonly title: string;
  readonly slots: readonly Slot[];
  /** How many loci it needs, if any. */
  readonly loci?: 1 | 2;
  make(stage: Stage, args: readonly string[], loci: readonly Locus[]): Task;
}
