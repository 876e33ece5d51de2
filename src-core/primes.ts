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
