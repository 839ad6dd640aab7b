import { describe, expect, test } from 'vitest';
import { degenerationOf } from '../../../shared/construction/degeneration.ts';
import { randomInstance, traceReference } from '../../../shared/construction/instances.ts';
import { missOf, remainingGoal } from '../../../shared/construction/kernel/measure.ts';
import { isPoint, pointAt, withNumbers } from '../../../shared/construction/kernel/objects.ts';
import { replay } from '../../../shared/construction/kernel/program.ts';
import { times } from '../../../shared/construction/kernel/real.ts';
import { BOARD, PRECISE } from '../../../shared/construction/kernel/tolerance.ts';
import { LEVELS } from '../../../shared/construction/levels/index.ts';
import { circle, line } from '../../../shared/construction/levels/shapes.ts';
import { FRAME } from '../../../shared/construction/puzzle.ts';
import { seededRandom, seedFromText } from '../../../shared/numeric/random.ts';
import { scale } from '../../../shared/plane/point.ts';

test('there are 158 levels, with different ids and titles', () => {
  expect(LEVELS).toHaveLength(158);
  expect(new Set(LEVELS.flatMap(({ id, title }) => [id, title])).size).toBe(2 * LEVELS.length);
});

describe.each(LEVELS)('$id', (level) => {
  test('its reference keeps to its tools', () => {
    const figure = level.figure(level.handles);
    expect(figure.sound).toBe(true);
    const { steps } = traceReference(figure);
    for (const { tool } of steps) expect(['point', 'intersection', ...level.tools]).toContain(tool);
  });

  test('its precise figure is its figure, and no double has slipped into it', () => {
    const partsOf = ({ given, goals }) => [...given, ...goals.flat()];
    const tripled = Object.fromEntries(Object.entries(level.handles).map(([name, at]) => [name, scale(at, 3)]));
    const [rough, large] = [level.figure(level.handles), level.preciseFigure(tripled)].map(partsOf);
    for (const [i, part] of partsOf(level.preciseFigure(level.handles)).entries()) {
      expect(missOf(part, rough[i])).toBeLessThan(1e-10);
      expect(
        missOf(
          withNumbers(part, (x) => times(x, 3)),
          large[i],
        ),
      ).toBeLessThan(PRECISE.match);
    }
  });

  test('its reference reaches the goal of 100 random instances, inside the frame', () => {
    const random = seededRandom(seedFromText(level.id));
    for (let i = 0; i < 100; i++) {
      const { given, goals, reference } = randomInstance(level, random);
      const objects = replay(given, reference, BOARD);
      expect(remainingGoal(given, goals[0], BOARD)).toEqual(goals[0]);
      expect(remainingGoal(objects, goals[0], BOARD)).toEqual([]);
      expect(objects.filter(isPoint).filter(({ x, y }) => Math.min(x, y) < 0 || Math.max(x, y) > FRAME)).toEqual([]);
    }
  });
});

test.each([
  ['close-points', [pointAt([100, 100]), pointAt([105, 100])]],
  ['small-circle', [circle([100, 100], [105, 100])]],
  ['close-lines', [line([0, 250], [500, 250]), line([0, 255], [500, 252])]],
  ['close-crossing', [line([0, 250], [500, 250]), line([90, 0], [90, 500]), pointAt([94, 250])]],
  [undefined, [line([0, 250], [500, 250]), line([90, 0], [90, 500]), pointAt([90, 250])]],
])('the degeneration rules find %s', (rule, objects) => {
  expect(degenerationOf(objects)).toBe(rule);
});
