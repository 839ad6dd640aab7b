import { loadModel } from '../../models/node.ts';
import { inPixels, openingOf } from '../../shared/construction/detector/opening.ts';
import { renderMoment } from '../../shared/construction/detector/render.ts';
import { suggestMoves } from '../../shared/construction/detector/suggest.ts';
import { randomInstance } from '../../shared/construction/instances.ts';
import { replay } from '../../shared/construction/kernel/program.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import { THESIS_LEVELS } from '../../shared/construction/levels/index.ts';
import { seededRandom } from '../../shared/numeric/random.ts';
import { report, spread } from './report.ts';

/** Each level halfway through its reference construction. */
export default async function run() {
  const networks = { see: await loadModel('see'), choose: await loadModel('choose') };
  for (const size of [256, 810]) {
    const times = [];
    for (const level of [...THESIS_LEVELS.slice(0, 10), ...THESIS_LEVELS]) {
      const instance = randomInstance(level, seededRandom(1));
      const state = inPixels(
        replay(instance.given, instance.reference.slice(0, instance.reference.length / 2), BOARD),
        size,
      );
      const pen = { strokeWidth: size / 256, pointRadius: size / 100, softness: 1 };
      const picture = renderMoment({ ...openingOf(instance, size), state }, size, size, pen);
      const started = performance.now();
      await suggestMoves(networks, picture, level.tools);
      times.push(performance.now() - started);
    }
    report(`a suggestion, ${size} × ${size} pixels`, spread(times.slice(10)));
  }
}
