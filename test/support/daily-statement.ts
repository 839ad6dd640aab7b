// Solves a daily construction from its English statement alone, by Newton's method. It shares no code with the puzzle.
const minus = (p, q) => [p[0] - q[0], p[1] - q[1]];
const dot = (p, q) => p[0] * q[0] + p[1] * q[1];
const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
const far = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const mix = (p, q, t) => [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])];
const way = (p, q) => minus(q, p).map((x) => x / far(p, q));
const aside = (p, a, b) => cross(way(a, b), minus(p, a));
const away = (p, a, b) => Math.abs(aside(p, a, b));
const share = (p, a, b) => dot(way(a, b), minus(p, a)) / far(a, b);
const foot = (p, a, b) => mix(a, b, share(p, a, b));
const cosine = (p, vertex, q) => dot(way(vertex, p), way(vertex, q));

function determinant(rows) {
  if (rows.length === 2) return cross(rows[0], rows[1]);
  const minor = (i) => rows.slice(1).map((row) => row.filter((_, j) => j !== i));
  return rows[0].reduce((sum, x, i) => sum + (i % 2 ? -x : x) * determinant(minor(i)), 0);
}

function newton(misses, start) {
  let v = start;
  for (let round = 0; round < 14; round++) {
    const miss = misses(v);
    if (miss.length !== v.length) throw new Error('The statement says too much or too little.');
    if (miss.every((x) => Math.abs(x) < 1e-9)) return v;
    const slopes = v.map((x, i) => misses(v.with(i, x + 1e-6)).map((y, j) => (y - miss[j]) / 1e-6));
    const whole = determinant(slopes);
    v = v.map((x, i) => x - determinant(slopes.with(i, miss)) / whole);
  }
  return undefined;
}

const centreOf = (u, v, w) => newton((x) => [v, w].map((p) => (far(x, u) ** 2 - far(x, p) ** 2) / 1e3), u);
const crossingOf = (a, b, c, d) => mix(a, b, aside(a, c, d) / (aside(a, c, d) - aside(b, c, d)));

/** In a phrase, # stands for a label. */
const patternOf = (phrase) => new RegExp(phrase.replaceAll('#', '([A-Z])'));

const DERIVED = Object.entries({
  'halfway between # and #': (u, v) => mix(u, v, 0.5),
  'on the \\w+ ## that is nearest to #': (a, b, u) => foot(u, a, b),
  'mirror image of # in the line ##': (u, a, b) => mix(u, foot(u, a, b), 2),
  'where # lands after a half turn around #': (u, v) => mix(u, v, 2),
  'where the lines ## and ## cross': crossingOf,
  'equally far from #, # and #': centreOf,
  'fourth corner of the parallelogram ###M': (u, v, w) => mix(v, mix(u, w, 0.5), 2),
  'bisector of angle ### meets ##': (u, v, w, a, b) =>
    crossingOf(v, mix(u, w, far(u, v) / (far(u, v) + far(v, w))), a, b),
  'altitudes of triangle ### meet': (u, v, w) =>
    newton((x) => [dot(minus(x, u), way(v, w)), dot(minus(x, v), way(u, w))], u),
}).map(([phrase, place]) => [patternOf(phrase), place]);

/** What each phrase demands of the unknown: numbers that must be 0, and truths that must hold. */
function demandsOn(at, title) {
  const { O, A, B, C, D, P } = at;
  const within = (p, a, b) =>
    title.startsWith('Line') || (share(p, a, b) >= 0 && (title.startsWith('Angle') || share(p, a, b) <= 1));
  const sameSide = (p, q, a, b) => aside(p, a, b) * aside(q, a, b) > 0;
  const inRing = (x, ring) => ring.every((a, i) => sameSide(x, ring.at(i - 2), a, ring.at(i - 1)));
  const ofPlace = {
    'on the (?:side|ray|line) ##': (x, a, b) => [aside(x, a, b), within(x, a, b)],
    'on the given circle': (x) => [far(x, O) - far(A, O)],
    'in line with # and #': (x, a, b) => [aside(x, a, b)],
    'equally far from # and #': (x, u, v) => [far(x, u) - far(x, v)],
    'equally far from the lines ## and ##': (x, a, b, c, d) => [away(x, a, b) - away(x, c, d)],
    'as far from # as # is': (x, u, v) => [far(x, u) - far(v, u)],
    'as far from the line ## as # is': (x, a, b, u) => [away(x, a, b) - away(u, a, b)],
    'on the circle through #, # and #': (x, u, v, w) => [far(x, centreOf(u, v, w)) - far(u, centreOf(u, v, w))],
  };
  // A line is the places whose height above it is 0.
  const height = ([turn, shift], p) => dot([Math.cos(turn / 100), Math.sin(turn / 100)], p) - shift;
  const cut = (l, a, b) => mix(a, b, height(l, a) / (height(l, a) - height(l, b)));
  const along = ([turn], a, b) => cross([Math.cos(turn / 100), Math.sin(turn / 100)], minus(b, a));
  const cuts = (l, a, b, d) => [b, d].map((end) => within(cut(l, a, end), a, end) && far(cut(l, a, end), a) > 1);
  const onRim = (c, u) => far(c, u) - c[2];
  return {
    point: {
      ...ofPlace,
      'inside the (?:triangle|quadrilateral|parallelogram|trapezium)': (x) => [inRing(x, D ? [A, B, C, D] : [A, B, C])],
      'inside the angle': (x) => [sameSide(x, B, O, A), sameSide(x, A, O, B)],
      'on P’s side of AB': (x) => [sameSide(x, P, A, B)],
      'triangles ##X and [A-Z]{2}# have the same area': (x, a, b, u) => [away(x, a, b) - away(u, a, b)],
      '#X is parallel to ##': (x, u, a, b) => [cross(minus(x, u), way(a, b))],
      'the line #X is perpendicular to ##': (x, u, a, b) => [dot(minus(x, u), way(a, b))],
      'angle #X# is 90°': (x, u, v) => [dot(minus(x, u), minus(x, v)) / 100],
      '#X is as long as ##': (x, u, a, b) => [far(x, u) - far(a, b)],
      'angle ##X equals angle X[A-Z]#': (x, u, v, w) => [far(x, v) * (cosine(u, v, x) - cosine(x, v, w))],
      'the line #X just touches the given circle': (x, u) => [dot(minus(x, u), way(O, u))],
    },
    circle: {
      ...ofPlace,
      'smallest circle that passes through # and #': (c, u, v) => [...minus(c, mix(u, v, 0.5)), onRim(c, u)],
      'smallest circle that passes through # and just touches the \\w+ ##': (c, u, a, b) => [
        ...minus(c, mix(u, foot(u, a, b), 0.5)),
        onRim(c, u),
        within(u, a, b),
      ],
      'passes through #, # and #': (c, ...places) => places.map((u) => onRim(c, u)),
      'passes through # and #': (c, ...places) => places.map((u) => onRim(c, u)),
      'passes through #': (c, u) => [onRim(c, u)],
      'just touches the line ## at #': (c, a, b, u) => [onRim(c, u), dot(minus(c, u), way(a, b)), away(u, a, b) < 1e-6],
      'just touches the given circle at #': (c, u) => [onRim(c, u), aside(c, O, u)],
      'just touches the (?:sides|rays) ## and ##': (c, a, b, d, e) => [
        ...[away(c, a, b) - c[2], away(c, d, e) - c[2]],
        ...[within(c, a, b), within(c, d, e)],
      ],
    },
    line: {
      'through # that stays as far from # as possible': (l, u, v) => [height(l, u), along(l, u, v)],
      'through # whose part inside the circle is as short as possible': (l, u) => [height(l, u), along(l, u, O)],
      'through #': (l, u) => [height(l, u)],
      'passes between # and #, equally far from both': (l, u, v) => [height(l, u) + height(l, v)],
      'has # and # on the same side, both equally far from it': (l, u, v) => [height(l, u) - height(l, v)],
      'meets the \\w+ ## and [A-Z]# at two points equally far from #': (l, a, b, d, v) => [
        far(cut(l, a, b), v) - far(cut(l, a, d), v),
        ...cuts(l, a, b, d),
      ],
      'meets the \\w+ ## and [A-Z]#, with # halfway between the two meeting points': (l, a, b, d, u) => [
        along(l, u, mix(cut(l, a, b), cut(l, a, d), 0.5)),
        ...cuts(l, a, b, d),
      ],
      'along which you would fold the paper to bring # onto #': (l, u, v) => [
        height(l, u) + height(l, v),
        along(l, u, v),
      ],
      'just touches the circle': (l) => [Math.abs(height(l, O)) - far(O, A)],
      'is parallel to ##': (l, a, b) => [height(l, a) - height(l, b)],
    },
    path: {
      'on the \\w+ ## that makes the path from # to X to # as short as possible': (x, a, b, u, v) => [
        aside(x, a, b),
        100 * (dot(way(u, x), way(a, b)) + dot(way(v, x), way(a, b))),
        within(x, a, b),
      ],
    },
  };
}

/** A line is told by its point nearest the origin, and a circle by its centre and radius. */
export function numbersFor(object) {
  if (object.type === 'point') return [object.x, object.y];
  return object.type === 'circle' ? [...object.center, object.radius] : foot([0, 0], object.a, object.b);
}

function unknownsFor(object) {
  if (object.type !== 'line') return numbersFor(object);
  const [x, y] = way(object.a, object.b);
  return [100 * Math.atan2(x, -y), dot([-y, x], object.a)];
}

/** Every answer that is found from `guesses` and from places all over the board, as `numbersFor` tells them. */
export function answersTo({ title, statement }, given, guesses) {
  const [, derived, task] = /^(?:Let M be (.*?)\. )?(.*)$/.exec(statement);
  const at = { ...given };
  const placesIn = (match) => match.slice(1).map((label) => at[label]);
  if (derived?.includes('on the circle')) {
    const outside = at[derived.at(-1)];
    at.M = mix(at.O, outside, far(at.O, at.A) / far(at.O, outside));
  } else if (derived) {
    const [pattern, place] = DERIVED.find(([other]) => other.test(derived));
    at.M = place(...placesIn(pattern.exec(derived)));
  }
  const kind = task.includes('path') ? 'path' : /point|line|circle/.exec(task)[0];
  let rest = task;
  const demands = Object.entries(demandsOn(at, title)[kind]).flatMap(([phrase, demand]) => {
    const matches = [...rest.matchAll(new RegExp(patternOf(phrase), 'g'))];
    for (const [text] of matches) rest = rest.replace(text, '');
    return matches.map(placesIn).map((places) => (v) => demand(v, ...places));
  });
  if (/[A-Z]/.test(rest.slice(1).replaceAll('X', ''))) throw new Error(`Not understood: ${rest}`);

  const findings = (v) => demands.flatMap((demand) => demand(v));
  const misses = (v) => findings(v).filter((x) => typeof x === 'number');
  const scattered = Array.from({ length: 9 }, (_, i) => {
    const place = [-97 + 351 * (i % 3), -113 + 367 * Math.floor(i / 3)];
    if (kind === 'line') return [35 * i, dot([Math.cos(0.35 * i), Math.sin(0.35 * i)], [250 + 60 * (i % 2), 240])];
    return kind === 'circle' ? [...place, 150] : place;
  });
  // The words mean nothing of a point that is already labelled, as in "AX is parallel to BC" with X at A.
  const isNew = (v) => kind !== 'point' || Object.values(at).every((place) => far(v, place) > 0.01);
  return [...guesses.map(unknownsFor), ...scattered]
    .map((start) => newton(misses, start))
    .filter((v) => v && !findings(v).includes(false) && isNew(v) && (kind !== 'circle' || v[2] > 0.01))
    .map((v) => (kind === 'line' ? [Math.cos(v[0] / 100) * v[1], Math.sin(v[0] / 100) * v[1]] : v));
}
