import { pick, randomBelow } from '../../shared/numeric/random.ts';

const TOKENS = [
  '',
  '0',
  '-1',
  '1e999',
  '1e-320',
  '99999999999',
  'NaN',
  'null',
  '[]',
  '{}',
  '"',
  '<',
  '>',
  ',',
  ' ',
  '\n',
  '__proto__',
  'constructor',
  '\ud800',
  '%',
  '_',
  'z',
];
const VALUES = [0, -1, 0.5, 1e-300, 1e300, 1e9, 1e-9, '', 'constructor', null, true, [], {}, [[]], [0, 0]];

export function mutatedText(random, text) {
  let result = text;
  for (let edits = 1 + randomBelow(random, 3); edits > 0; edits--) {
    const start = randomBelow(random, result.length + 1);
    const end = start + randomBelow(random, 4) ** 2;
    const insert = pick(random, [pick(random, TOKENS), result.slice(start, end).repeat(3), pick(random, [...text])]);
    result = result.slice(0, start) + insert + result.slice(end);
  }
  return result;
}

export function mutatedBytes(random, bytes) {
  const result = Uint8Array.from(bytes);
  for (let edits = 1 + randomBelow(random, 3); edits > 0; edits--)
    result[randomBelow(random, random() < 0.5 ? Math.min(200, result.length) : result.length)] = randomBelow(
      random,
      256,
    );
  return random() < 0.15 ? result.subarray(0, randomBelow(random, result.length)) : result;
}

/** Still JSON, with one value somewhere in it changed. */
export function mutatedJson(random, value) {
  const keys = value !== null && typeof value === 'object' ? Object.keys(value) : [];
  if (keys.length === 0 || random() < 0.1)
    return typeof value === 'string' && value && random() < 0.7 ? mutatedText(random, value) : pick(random, VALUES);
  const key = pick(random, keys);
  return Object.assign(structuredClone(value), { [key]: mutatedJson(random, value[key]) });
}
