import { pick, type Random } from '../../numeric/random.ts';
import type { ExactPoint } from '../exact/point.ts';
import { clearance, movedTan, type Tan } from '../exact/tan.ts';
import type { Part, Sockets } from './part.ts';
import { ALL_TANS, holds, type Stock } from './stock.ts';
import type { Tiling } from './tiling.ts';

/** One of `parts` goes on the socket of this name, which the latest part that has one provides. */
export interface Slot {
  readonly socket: string;
  readonly parts: readonly Part[];
}

/** A body, and then what is joined to it. Creatures face left. Plans are functions, so that none is read until it is used. */
export type Plan = () => readonly Slot[];

const NOTHING: Part = { tilings: [{ stock: 0, tans: [] }], sockets: {} };

export const on = (socket: string, ...choices: readonly (readonly Part[])[]): Slot => ({
  socket,
  parts: choices.flat(),
});
export const maybe = (socket: string, ...choices: readonly (readonly Part[])[]): Slot =>
  on(socket, [NOTHING], ...choices);
export const body = (...choices: readonly (readonly Part[])[]): Slot => on('origin', ...choices);

export interface Choice extends Tiling {
  readonly sockets: Sockets;
}

/** A slot with, for each stock that may be left on reaching it, the choices after which the rest can use up the tans. */
export interface Stage {
  readonly socket: string;
  readonly choices: ReadonlyMap<Stock, readonly Choice[]>;
}

const stagesByPlan = new WeakMap<Plan, readonly Stage[]>();

export function stagesOf(plan: Plan): readonly Stage[] {
  const known = stagesByPlan.get(plan);
  if (known) return known;
  const stages: Stage[] = [];
  for (const { socket, parts } of plan().toReversed()) {
    const choices = new Map<Stock, Choice[]>();
    for (const later of stages[0]?.choices.keys() ?? [0]) {
      for (const { tilings, sockets } of parts) {
        for (const tiling of tilings) {
          if (!holds(ALL_TANS - later, tiling.stock)) continue;
          const stock = later + tiling.stock;
          if (!choices.has(stock)) choices.set(stock, []);
          choices.get(stock)?.push({ ...tiling, sockets });
        }
      }
    }
    stages.unshift({ socket, choices });
  }
  stagesByPlan.set(plan, stages);
  return stages;
}

/** A figure in the making. */
export interface Assembly {
  readonly tans: readonly Tan[];
  readonly left: Stock;
  readonly joined: readonly { readonly at: ExactPoint; readonly sockets: Sockets }[];
}

const ORIGIN: ExactPoint = { x: 0, y: 0 };
export const BARE: Assembly = { tans: [], left: ALL_TANS, joined: [{ at: ORIGIN, sockets: { origin: [ORIGIN] } }] };

export function placesOf({ joined }: Assembly, socket: string): ExactPoint[] {
  const owner = joined.findLast(({ sockets }) => socket in sockets);
  return owner?.sockets[socket].map(({ x, y }) => ({ x: x + owner.at.x, y: y + owner.at.y })) ?? [];
}

/** Nothing, if the part would overlap the figure or has no socket to go on. */
export function joining(assembly: Assembly, choice: Choice, at: ExactPoint | undefined): Assembly | undefined {
  if (choice.stock === 0) return assembly;
  if (!at) return undefined;
  const added = choice.tans.map((tan) => movedTan(tan, at));
  if (added.some((tan) => assembly.tans.some((other) => clearance(tan, other) < 0))) return undefined;
  return {
    tans: [...assembly.tans, ...added],
    left: assembly.left - choice.stock,
    joined: [...assembly.joined, { at, sockets: choice.sockets }],
  };
}

const TRIES_PER_SLOT = 3;

/** The seven tans in one of the ways that the plan allows, or nothing if a part found no room. */
export function assemble(plan: Plan, random: Random): readonly Tan[] | undefined {
  let assembly = BARE;
  for (const { socket, choices } of stagesOf(plan)) {
    const [open, places] = [choices.get(assembly.left) ?? [], placesOf(assembly, socket)];
    let next: Assembly | undefined;
    for (let i = 0; i < TRIES_PER_SLOT && open.length > 0; i++)
      next ??= joining(assembly, pick(random, open), pick(random, places));
    if (!next) return undefined;
    assembly = next;
  }
  return assembly.tans;
}
