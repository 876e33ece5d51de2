import { gcd } from './linear/scalar';

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = (base * base) % modulus) {
    if (exponent & 1n) result = (result * base) % modulus;
  }
  return result;
}

/** Miller–Rabin with bases that leave no exception below 2^53. */
export function isPrime(p: number): boolean {
  const bases = [2, 3, 5, 7, 11, 13, 17, 19, 23];
  if (!Number.isSafeInteger(p) || p < 2) return false;
  if (bases.some((base) => p % base === 0)) return bases.includes(p);
  const n = BigInt(p);
  const odd = (n - 1n) / ((n - 1n) & (1n - n));
  return bases.every((base) => {
    let x = powerModulo(BigInt(base), odd, n);
    if (x === 1n) return true;
    for (let exponent = odd; exponent < n - 1n; exponent *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
    return false;
  });
}

/** The prime below 2^53 of which q is a power: the characteristic of GF(q). */
export function primeOfPower(q: bigint): number | undefined {
  for (let k = q < 2n ** 200n ? q.toString(2).length : 0; k > 0; k--) {
    // A floating-point root of 53 bits can be off in its last few bits.
    const root = Math.round(Number(q) ** (1 / k));
    const slack = Math.floor(root / 2 ** 46);
    for (let p = root - slack; p <= root + slack && Number.isSafeInteger(p); p++)
      if (BigInt(p) ** BigInt(k) === q) return isPrime(p) ? p : undefined;
  }
  return undefined;
}

/** Pollard's method finds a factor p in about √p steps, so this many reach past 2^32. */
const MOST_STEPS = 200_000;

/** A divisor of n other than 1 and n, by trial and then by Pollard's rho, if one is soon found. */
function someDivisor(n: bigint): bigint | undefined {
  for (let p = 2n; p < 1000n && p < n; p++) if (n % p === 0n) return p;
  for (let c = 1n, steps = 0; steps < MOST_STEPS && n < 2n ** 256n; c++) {
    const next = (x: bigint): bigint => (x * x + c) % n;
    let divisor = 1n;
    for (let [slow, fast] = [2n, 2n]; divisor === 1n && steps < MOST_STEPS; steps++) {
      [slow, fast] = [next(slow), next(next(fast))];
      divisor = gcd(slow - fast, n);
    }
    if (divisor > 1n && divisor < n) return divisor;
  }
  return undefined;
}

/** The primes of a positive n, or nothing if one is past 2^53 or is not soon found. */
export function primeFactors(n: bigint): number[] | undefined {
  if (n === 1n) return [];
  if (isPrime(Number(n))) return [Number(n)];
  const divisor = someDivisor(n);
  const first = divisor === undefined ? undefined : primeFactors(divisor);
  const others = first && primeFactors(without(first, n));
  return others && [...first, ...others];
}

/** The part of n that has none of these primes. */
export function without(primes: Iterable<number>, n: bigint): bigint {
  for (const prime of primes) for (const p = BigInt(prime); n % p === 0n;) n /= p;
  return n;
}
