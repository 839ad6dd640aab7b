import { isCurve, isStraight } from '../../../kernel/objects.ts';
import { PackedCurve } from '../../../kernel/packed.ts';
import { isDrawingTool } from '../../../kernel/tools.ts';
import { type Idea, type Made, placeIn } from '../made.ts';
import { along, fourthCorner } from './division.ts';
import { parallel } from './parallels.ts';
import { harmonic, polar, pole } from './projective.ts';
import { join, meet, reach, reachCurve, shortcutsAlong, whole } from './reach.ts';
import { type Drawn, deadEnd, type Mark, type Stroke } from './sheet.ts';
import { Speller } from './speller.ts';
import { somewhereOn } from './spots.ts';
import { angleBisector, centre, crossRing, perpendicular, type Ring, radicalAxis } from './steiner.ts';

/** Spells a plan out in lines. */
export class LineSpeller extends Speller {
  override spell(made: Made): Drawn {
    return isStraight(made.object) && made.tool ? whole(this.sheet, this.curve(made)) : super.spell(made);
  }

  protected curve(made: Made): Stroke {
    const { sheet } = this;
    const { object, ideas = [] } = made;
    if (!isStraight(object)) return this.#drawn(made) ?? deadEnd();
    const curve = PackedCurve.of(object);
    const byPolars = ideas.map(({ name, of: [p, about] }) => (): Stroke => {
      const rim = (name === 'polar' && this.#drawn(about)) || deadEnd();
      const point = this.point(p);
      return reachCurve(sheet, curve, () => polar(sheet, point, rim));
    });
    const ways = [...byPolars, (): Stroke => this.#byTool(made, curve)];
    return sheet.strokeLike(curve) ?? this.firstOf(made, shortcutsAlong(sheet, curve), ways);
  }

  protected pointBy(idea: Idea, made: Made): Mark {
    const { sheet } = this;
    const [a, b, c] = idea.of;
    const point = (of: Made): Mark => this.point(of);
    switch (idea.name) {
      case 'along':
        return along(sheet, point(a), point(b), idea.parts, idea.whole);
      case 'centre':
        return centre(sheet, this.curve(a));
      case 'harmonic': {
        const three = [point(a), point(b), point(c)] as const;
        return reach(sheet, placeIn(made), () => harmonic(sheet, ...three));
      }
      case 'pole': {
        const [rim, line] = [this.curve(b), this.curve(a)];
        return reach(sheet, placeIn(made), () => pole(sheet, line, rim));
      }
      case 'inverse': {
        const [rim, p, middle] = [this.curve(b), point(a), point(c)];
        return reach(sheet, placeIn(made), () => meet(sheet, join(sheet, middle, p), polar(sheet, p, rim)));
      }
      default:
        return deadEnd();
    }
  }

  protected crossing(made: Made): Mark {
    const { sheet } = this;
    const place = placeIn(made);
    const isUndrawn = (curve: Made): boolean => !isStraight(curve.object) && !this.#drawn(curve);
    const [one, other] = made.inputs.toSorted((a, b) => Number(isUndrawn(b)) - Number(isUndrawn(a)));
    if (!isUndrawn(one)) {
      const curves = [this.curve(one), this.curve(other)] as const;
      return reach(sheet, place, () => meet(sheet, ...curves, place));
    }
    const ring = this.#ring(one);
    if (isStraight(other.object)) return crossRing(sheet, this.curve(other), ring, place);
    const [chord, rim] = [radicalAxis(sheet, ring, this.#ring(other)), this.#drawn(other)];
    return rim ? meet(sheet, chord, rim, place) : crossRing(sheet, chord, ring, place);
  }

  #drawn({ object }: Made): Stroke | undefined {
    return isCurve(object) ? this.sheet.strokeLike(PackedCurve.of(object)) : undefined;
  }

  #ring(made: Made): Ring {
    const { sheet } = this;
    const rim = this.#drawn(made);
    if (rim)
      return { centre: centre(sheet, rim), through: sheet.first(somewhereOn(sheet, rim).map(({ mark }) => mark)) };
    const [p, q, middle] = made.inputs.map((input) => this.point(input));
    return middle ? { centre: middle, through: fourthCorner(sheet, q, p, middle) } : { centre: p, through: q };
  }

  #byTool({ tool, inputs }: Made, curve: PackedCurve): Stroke {
    const { sheet } = this;
    if (tool === 'parallel' || tool === 'perpendicular') {
      const [line, p] = [this.curve(inputs[0]), this.point(inputs[1])];
      return (tool === 'parallel' ? parallel : perpendicular)(sheet, line, p);
    }
    const marks = inputs.map((input) => this.point(input));
    const [p, q, r] = marks;
    return reachCurve(sheet, curve, () => {
      if (tool && isDrawingTool(tool) && sheet.tools.includes(tool)) return sheet.draw(tool, ...marks);
      if (tool === 'angle-bisector') return angleBisector(sheet, p, q, r);
      return perpendicular(sheet, join(sheet, p, q), along(sheet, p, q, 1, 2));
    });
  }
}
