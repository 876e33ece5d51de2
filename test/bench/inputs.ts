/** Seeded inputs: lists of exponents. */

/** Mulberry32. */
export function random(seed) {
  return (below) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return Math.floor((((t ^ (t >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

function subset(next, size, from) {
  const chosen = new Set();
  while (chosen.size < size) chosen.add(next(from));
  return [...chosen].sort((s, t) => s - t);
}

function distinct(count, draw) {
  const found = new Map();
  while (found.size < count) {
    const monomial = draw();
    if (monomial) found.set(monomial.join(), monomial);
  }
  return [...found.values()];
}

/** A uniform monomial of a degree, by stars and bars. */
function ofDegree(next, n, degree) {
  const bars = [-1, ...subset(next, n - 1, degree + n - 1), degree + n - 1];
  return bars.slice(1).map((bar, k) => bar - bars[k] - 1);
}

export function randomOfDegree(count, n, degree) {
  const next = random(count + degree);
  return distinct(count, () => ofDegree(next, n, degree));
}

export function stronglyGeneric(count, degree) {
  const next = random(count);
  const used = [new Set(), new Set(), new Set()];
  return distinct(count, () => {
    const monomial = ofDegree(next, 3, degree);
    if (monomial.some((e, k) => used[k].has(e))) return undefined;
    monomial.forEach((e, k) => used[k].add(e));
    return monomial;
  });
}

export function allOfDegree(n, degree) {
  if (n === 1) return [[degree]];
  return Array.from({ length: degree + 1 }, (_, rest) =>
    allOfDegree(n - 1, rest).map((tail) => [degree - rest, ...tail]),
  ).flat();
}

const squarefree = (n, variables) => Array.from({ length: n }, (_, k) => Number(variables.includes(k)));

export function cycle(n) {
  return Array.from({ length: n }, (_, k) => squarefree(n, [k, (k + 1) % n]));
}

export function squarefreeCubics(count, n) {
  const next = random(count);
  return distinct(count, () => squarefree(n, subset(next, 3, n)));
}

export function namesOf(n) {
  return n === 3 ? [...'xyz'] : [...'abcdfghjklmnpqrstuvw'.slice(0, n)];
}

export function spelled(generators) {
  const names = namesOf(generators[0].length);
  return generators.map((g) => g.flatMap((e, k) => (e === 0 ? [] : e === 1 ? names[k] : `${names[k]}^${e}`)).join('*'));
}

export function idealFile(generators, p = 0) {
  return `ring ${p ? `ZZ/${p}` : 'QQ'}[${namesOf(generators[0].length).join(', ')}]\nI = <\n  ${spelled(generators).join(',\n  ')}\n>\n`;
}
