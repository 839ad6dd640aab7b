import { type GeoObject, isPoint } from '../../../kernel/objects.ts';
import { type Idea, type Made, placeIn } from '../made.ts';
import { shortcutsTo } from './reach.ts';
import { type Drawn, deadEnd, type Mark, type Sheet, type Stroke, type Way } from './sheet.ts';
import { checked } from './spots.ts';

/** A shortcut that is off by more is not worth the moves that it saves. */
const SHORTCUT_ERROR = 300;

/** Draws the objects of a plan on a sheet, each after what it needs, and none that the sheet gives more simply. */
export abstract class Speller {
  protected readonly sheet: Sheet;
  readonly #failed = new Set<Made>();

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  spell(made: Made): Drawn {
    return isPoint(made.object) ? this.point(made) : this.curve(made);
  }

  protected point(made: Made): Mark {
    const place = placeIn(made);
    const ways = [
      ...(made.ideas ?? []).map((idea) => (): Mark => this.pointBy(idea, made)),
      (): Mark =>
        made.tool === 'point'
          ? this.sheet.freePoint(place, ...made.inputs.map((on) => this.curve(on)))
          : this.crossing(made),
    ].map((way) => (): Mark => checked(way(), place));
    return this.sheet.markAt(place) ?? this.firstOf(made, shortcutsTo(this.sheet, place), ways);
  }

  /** An object that has failed once is not tried again, or a long plan would fail in exponential time. */
  protected firstOf<Result extends Drawn>(
    made: Made,
    shortcuts: readonly Way<Result>[],
    ways: readonly Way<Result>[],
  ): Result {
    const { sheet } = this;
    const short = (): Result => {
      const result = sheet.best(shortcuts);
      return result.error < SHORTCUT_ERROR ? result : deadEnd();
    };
    const result = sheet.attempt(() => sheet.first([short, ...(this.#failed.has(made) ? [] : ways)]));
    if (!result) this.#failed.add(made);
    return result ?? deadEnd();
  }

  protected givenStroke(object: GeoObject): Stroke | undefined {
    return this.sheet.strokes.find((stroke) => stroke.object === object);
  }

  /** A curve of the kind that the tool draws. */
  protected abstract curve(made: Made): Stroke;
  protected abstract pointBy(idea: Idea, made: Made): Mark;
  protected abstract crossing(made: Made): Mark;
}
