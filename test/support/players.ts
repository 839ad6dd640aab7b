import { seededRandom } from '../../shared/numeric/random.ts';
import { candidatesFor } from '../../shared/tangram/generate/candidates.ts';
import { makeFigureId } from '../../shared/tangram/id.ts';
import { scorer } from '../../shared/tangram/rank/features.ts';

/** Choices of simulated players, who score figures by `taste`, lean toward early places and are partly random. */
export function simulatedChoices(taste, count, seed) {
  const random = seededRandom(seed);
  const figures = [...candidatesFor({ seed, candidates: 6 * count })];
  const score = scorer(taste);
  return Array.from({ length: count }, (_, i) => {
    const six = figures.slice(6 * i, 6 * i + 6);
    const liking = six.map(({ measures }, place) => score(measures) - 0.1 * place - Math.log(-Math.log(random())));
    return {
      ids: six.map(({ tans }) => makeFigureId(tans)),
      shown: six.map(({ measures }) => measures),
      chosen: liking.indexOf(Math.max(...liking)),
    };
  });
}
