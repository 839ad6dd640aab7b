// The figures on offer stay until the player asks for others, so that coming back finds the same ones.
import { orRefusal } from '../../../../shared/input/errors.ts';
import { parseFigureId } from '../../../../shared/tangram/id.ts';
import { namedId } from '../../../../shared/tangram/tags.ts';
import { storage } from '../../storage/storage.ts';
import { newFigures, type Wishes } from './figures.ts';

export interface Offer {
  readonly figures: readonly { readonly id: string; readonly difficulty: number }[];
  readonly wishes: Wishes;
  /** Only a first choice says which of them the player liked best. */
  readonly wasChosenFrom: boolean;
}

const KEY = 'offer:tangram';

export function keptOffer(): Offer | undefined {
  const { figures, wishes, wasChosenFrom } = Object(storage.getJson(KEY));
  const opens = (id: unknown): boolean => typeof id === 'string' && Array.isArray(orRefusal(() => parseFigureId(id)));
  const isSound = Array.isArray(figures) && figures.every((figure) => opens(figure?.id));
  return isSound ? { figures, wishes: Object(wishes), wasChosenFrom: wasChosenFrom === true } : undefined;
}

export const keepOffer = (offer: Offer): void => void storage.set(KEY, JSON.stringify(offer));

export async function newOffer(wishes: Wishes, onProgress: (share: number) => void = () => {}): Promise<Offer> {
  const asked = { ...wishes, generator: wishes.generator ?? 'assorted' };
  let puzzles = await newFigures(asked, onProgress);
  // A family may have no figure that hard.
  if (puzzles.length === 0 && wishes.family && wishes.minDifficulty)
    puzzles = await newFigures({ family: wishes.family, candidates: 60, weights: { difficulty: 4 } }, onProgress);
  const figures = puzzles.map((puzzle) => ({ id: namedId(puzzle), difficulty: puzzle.measures.difficulty }));
  return { figures, wishes, wasChosenFrom: false };
}

export const idsIn = (offer?: Offer): string[] => offer?.figures.map(({ id }) => id) ?? [];
