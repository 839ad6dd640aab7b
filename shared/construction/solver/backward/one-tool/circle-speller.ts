import { distance } from '../../../../plane/point.ts';
import { isCurve, isStraight } from '../../../kernel/objects.ts';
import { PackedCurve } from '../../../kernel/packed.ts';
import { type Idea, type Made, placeIn } from '../made.ts';
import {
  type Axis,
  abreast,
  across,
  along,
  apexes,
  centre,
  circumcentre,
  compass,
  crossCircle,
  crossLines,
  foot,
  fourthCorner,
  inside,
  inverse,
  mirrored,
} from './mascheroni.ts';
import { circle, meet, reach, shortcutsAlong } from './reach.ts';
import { deadEnd, type Mark, type Stroke } from './sheet.ts';
import { Speller } from './speller.ts';
import { pairsAmong, somewhereOn, spotsOn } from './spots.ts';

const MOST_SPOTS = 5;
/** Spots nearer each other than this fix their line poorly. */
const LEAST_SPAN = 0.15;

/** Spells a plan out in circles. */
export class CircleSpeller extends Speller {
  protected curve(made: Made): Stroke {
    const { sheet } = this;
    const { object, tool, inputs } = made;
    if (object.type !== 'circle') return this.givenStroke(object) ?? deadEnd();
    const byTool = (): Stroke => {
      const [p, q, r] = inputs.map((input) => this.point(input));
      return tool === 'compass' ? compass(sheet, p, q, r) : circle(sheet, p, q);
    };
    return this.firstOf(made, shortcutsAlong(sheet, PackedCurve.of(object)), [byTool]);
  }

  protected pointBy(idea: Idea, made: Made): Mark {
    const { sheet } = this;
    const [a, b, c] = idea.of;
    const point = (of: Made): Mark => this.point(of);
    switch (idea.name) {
      case 'along':
        return along(sheet, point(a), point(b), idea.parts, idea.whole);
      case 'foot':
        return b.tool ? foot(sheet, point(a), this.#axis(b)) : deadEnd();
      case 'mirrored':
        return mirrored(sheet, point(a), this.#axis(b));
      case 'circumcentre': {
        const corners = [point(a), point(b), point(c)] as const;
        return reach(sheet, placeIn(made), () => circumcentre(sheet, ...corners));
      }
      case 'centre':
        return centre(sheet, this.curve(a));
      case 'fourth-corner':
        return fourthCorner(sheet, point(a), point(b), point(c));
      case 'inverse':
        return inverse(sheet, point(a), this.curve(b), point(c));
      default:
        return deadEnd();
    }
  }

  protected crossing(made: Made): Mark {
    const { sheet } = this;
    const place = placeIn(made);
    const isUndrawn = ({ object, tool }: Made): boolean => isStraight(object) && tool !== undefined;
    const [one, other] = made.inputs.toSorted((a, b) => Number(isUndrawn(b)) - Number(isUndrawn(a)));
    if (!isUndrawn(one)) {
      const curves = [this.curve(one), this.curve(other)] as const;
      return reach(sheet, place, () => meet(sheet, ...curves, place));
    }
    if (isStraight(other.object)) return crossLines(sheet, this.#axis(one), this.#axis(other), place);
    const rim = this.curve(other);
    return crossCircle(sheet, this.#axis(one), rim, place);
  }

  /** Spots on a line of the plan, the two furthest apart first. */
  #axis(made: Made): Axis {
    const { sheet } = this;
    const { object } = made;
    if (!isCurve(object)) deadEnd();
    const given = this.givenStroke(object);
    const spotsNow = (): Axis => (given ? somewhereOn(sheet, given) : spotsOn(sheet, PackedCurve.of(object)));
    const spanOf = ([a, b]: Axis): number => distance(a.place, b.place);
    if (!given && !pairsAmong(spotsNow()).some((pair) => spanOf(pair) > LEAST_SPAN)) this.#markTwoOn(made);
    const spots = spotsNow().slice(0, MOST_SPOTS);
    const [widest = deadEnd()] = pairsAmong(spots).sort((a, b) => spanOf(b) - spanOf(a));
    return [...widest, ...spots.filter((spot) => !widest.includes(spot))];
  }

  #markTwoOn({ tool, inputs }: Made): void {
    const { sheet } = this;
    if (tool === 'perpendicular' || tool === 'parallel') {
      const p = this.point(inputs[1]);
      (tool === 'parallel' ? abreast : across)(sheet, this.#axis(inputs[0]), p);
      return;
    }
    const [p, q, r] = inputs.map((input) => this.point(input));
    if (tool === 'perpendicular-bisector') apexes(sheet, p, q);
    if (tool === 'angle-bisector') inside(sheet, p, q, r);
  }
}
