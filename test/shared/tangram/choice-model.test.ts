import { expect, test } from 'vitest';
import { fitChoiceModel } from '../../../shared/tangram/rank/choice-model.ts';
import { RANKINGS, scorer } from '../../../shared/tangram/rank/features.ts';
import { simulatedChoices } from '../../support/players.ts';

const TASTE = { holes: 1.2, hangingPieces: 0.8, elongation: -0.7, shortestEdge: -0.5 };

function hitRate(weights, choices) {
  const hits = choices.filter(({ shown, chosen }) => {
    const scores = shown.map(scorer(weights));
    return scores.indexOf(Math.max(...scores)) === chosen;
  });
  return hits.length / choices.length;
}

test('the model recovers a taste, and beats the blend on unseen choices', () => {
  const weights = fitChoiceModel(simulatedChoices(TASTE, 3000, 1));
  const unseen = simulatedChoices(TASTE, 1000, 2);
  // Features overlap (a hole also adds vertices), so it is the scores that must agree, not each weight.
  const gaps = (taste) => unseen.map(({ shown }) => scorer(taste)(shown[0]) - scorer(taste)(shown[1]));
  const [fitted, wanted] = [gaps(weights), gaps(TASTE)];
  expect(Math.hypot(...wanted.map((gap, i) => gap - fitted[i]))).toBeLessThan(0.2 * Math.hypot(...wanted));
  expect(hitRate(weights, unseen)).toBeGreaterThan(hitRate(RANKINGS.blend, unseen) + 0.2);
  expect(hitRate(weights, unseen)).toBeGreaterThan(hitRate(TASTE, unseen) - 0.03);
});

test('with no choices it is the blend, and one choice moves it little', () => {
  expect(fitChoiceModel([])).toMatchObject(RANKINGS.blend);
  const weights = fitChoiceModel(simulatedChoices(TASTE, 1, 1));
  for (const [name, weight] of Object.entries(RANKINGS.blend))
    expect(Math.abs(weights[name] - weight)).toBeLessThan(0.3);
});
