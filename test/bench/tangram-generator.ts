import { generatePuzzles } from '../../shared/tangram/generate/generate.ts';
import { ms, quantile, report, timed } from './report.ts';

/** Köpp's program makes and measures 10,000 figures in 7.0 times the time of this loop. */
function baselineLoop() {
  let x = 1;
  for (let i = 0; i < 1e9; i++) x = (Math.imul(x, 1664525) + 1013904223) | 0;
  return x;
}

function peakHeap(candidates) {
  gc();
  const before = process.memoryUsage().heapUsed;
  let peak = 0;
  const onProgress = () => {
    peak = Math.max(peak, process.memoryUsage().heapUsed - before);
  };
  generatePuzzles({ seed: 1, candidates, count: 6, onProgress });
  return `${(peak / 2 ** 20).toFixed(1)} MB`;
}

export default function run() {
  const koepp = 7 * timed(baselineLoop);
  for (const candidates of [10_000, 100_000]) {
    const times = [1, 2, 3, 4, 5].map((seed) => timed(() => generatePuzzles({ seed, candidates, count: 6 })));
    const time = quantile(times, 0.5);
    const factor = ((koepp / time) * (candidates / 10_000)).toFixed(0);
    report(
      `generate, measure and rank ${candidates}`,
      `${ms(time)} (the first ${ms(times[0])}), ${factor} times Köpp's speed, heap ${peakHeap(candidates)}`,
    );
  }
}
