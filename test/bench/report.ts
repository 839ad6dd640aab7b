export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export function timed(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

export const ms = (value) => `${Number(value.toPrecision(3))} ms`;
export const spread = (times) =>
  `median ${ms(quantile(times, 0.5))}, p99 ${ms(quantile(times, 0.99))}, max ${ms(quantile(times, 1))}`;
export const report = (name, result) => console.log(`${name.padEnd(52)} ${result}`);
