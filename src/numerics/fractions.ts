// Doubles as the fractions that were typed: 0.1 is a tenth, so that three of them make 0.3.

/** Up to here, being near a whole number is no accident of rounding. */
const LARGEST_NUMERATOR: number = 1e14;
/** A denominator that is not a power of ten is believed up to this size. */
const LARGEST_ODD_DENOMINATOR: number = 1e5;

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

/** The least common multiple; 0 if either is, or if it is too large to be exact. */
export function lcm(a: number, b: number): number {
  const multiple = a && b && (a / gcd(a, b)) * b;
  return multiple <= Number.MAX_SAFE_INTEGER ? multiple : 0;
}

function isNearlyWhole(x: number): boolean {
  const size = Math.abs(x);
  return size < LARGEST_NUMERATOR && Math.abs(x - Math.round(x)) <= 2 * Number.EPSILON * size;
}

/** A power of ten, or else the denominator of a convergent of the continued fraction; 0 if neither serves. */
function denominatorOf(x: number): number {
  if (Number.isInteger(x)) return 1;
  for (let power = 10; power <= 1e15; power *= 10) if (isNearlyWhole(x * power)) return power;
  let [earlier, denominator, rest] = [0, 1, Math.abs(x) % 1];
  while (denominator <= LARGEST_ODD_DENOMINATOR) {
    if (isNearlyWhole(x * denominator)) return denominator;
    [earlier, denominator, rest] = [
      denominator,
      Math.floor(1 / rest) * denominator + earlier,
      (1 / rest) % 1,
    ];
  }
  return 0;
}

/** What makes whole numbers of them all; 0 if nothing does. */
export function commonDenominator(values: ArrayLike<number>): number {
  let common = 1;
  for (let i = 0; i < values.length && common; i++) {
    if (!isNearlyWhole(values[i] * common)) common = lcm(common, denominatorOf(values[i]));
  }
  return common;
}

/** The largest number of which they are all whole multiples; NaN if there is none. */
export function commonUnit(values: ArrayLike<number>): number {
  const denominator = commonDenominator(values);
  let numerator = 0;
  for (let i = 0; i < values.length && denominator && numerator !== 1; i++)
    numerator = gcd(Math.round(values[i] * denominator), numerator);
  return denominator ? numerator / denominator : NaN;
}

/** Σ counts × values, for whole counts, as it would be on paper. */
export function decimalSum(values: number[], counts: number[] = values.map(() => 1)): number {
  const plain = values.reduce((sum, value, i) => sum + (value && counts[i] && counts[i] * value), 0);
  const denominator = Number.isFinite(plain) ? commonDenominator(values) : 0;
  const exact = values.reduce(
    (sum, value, i) => sum + (value && counts[i] * Math.round(value * denominator)),
    0,
  );
  return denominator && Number.isFinite(exact) ? exact / denominator : plain;
}
