// Sorted lists of atoms, and the two ways to gather sums of pairs into one.
import { checkTime } from "../../numerics/time-limit";
import { spend, TooLarge, type Plan } from "./plan";

export interface Points {
  /** Rising. */
  values: Float64Array;
  masses: Float64Array;
}

/** An atom of one term, and those of the other that it is added to. */
export interface Pairs {
  value: number;
  mass: number;
  partners: Points;
}

export const MOST_ATOMS: number = 2 ** 22;
/** Values with no denominator are the same if they are this near, for their size. */
export const SAME: number = 64 * Number.EPSILON;
/** What handling a value costs, in multiplications. */
export const HANDLING: number = 12;
/** This much of a lattice stays in the cache. */
const STRETCH: number = 2 ** 15;

function checkCount(count: number, plan: Plan): void {
  if (count > MOST_ATOMS && !plan.blurring) throw new TooLarge();
}

function mergedPair(a: Points, b: Points, nearness: number, plan: Plan): Points {
  const [countA, countB] = [a.values.length, b.values.length];
  spend(plan, HANDLING * (countA + countB + 100));
  checkTime();
  const [values, masses] = [new Float64Array(countA + countB), new Float64Array(countA + countB)];
  let count = 0;
  for (let i = 0, j = 0; i < countA || j < countB;) {
    const isFromA = j === countB || (i < countA && a.values[i] <= b.values[j]);
    const value = isFromA ? a.values[i] : b.values[j];
    const mass = isFromA ? a.masses[i++] : b.masses[j++];
    if (mass === 0) continue;
    if (count === 0 || value - values[count - 1] > nearness * (value < 0 ? -value : value))
      values[count++] = value;
    masses[count - 1] += mass;
  }
  checkCount(count, plan);
  return { values: values.subarray(0, count), masses: masses.subarray(0, count) };
}

/** The union of `count` lists. Halving keeps few of them in memory at once. */
export function merged(count: number, list: (index: number) => Points, nearness: number, plan: Plan): Points {
  const between = (from: number, to: number): Points => {
    const middle = (from + to) >> 1;
    return middle === from
      ? list(from)
      : mergedPair(between(from, middle), between(middle, to), nearness, plan);
  };
  return between(0, count);
}

function byMerging(pairs: Pairs[], denominator: number, plan: Plan): Points {
  const shifted = (j: number): Points => {
    const { value, mass, partners } = pairs[j];
    const { length } = partners.values;
    const [values, masses] = [new Float64Array(length), new Float64Array(length)];
    const numerator = Math.round(value * denominator);
    for (let i = 0; i < length; i++) {
      const x = partners.values[i];
      if (denominator) values[i] = (Math.round(x * denominator) + numerator) / denominator;
      else if (Math.abs(x + value) > SAME * Math.abs(x)) values[i] = x + value;
      masses[i] = partners.masses[i] * mass;
    }
    return { values, masses };
  };
  return merged(pairs.length, shifted, denominator ? 0 : SAME, plan);
}

/** Adds the pairs from `from` on that fall in the stretch, and returns where they end. */
function addInto(
  stretch: Float64Array,
  start: number,
  pairs: Pairs,
  from: number,
  denominator: number,
): number {
  const { values, masses } = pairs.partners;
  const offset = Math.round(pairs.value * denominator) - start;
  for (let i = from; i < values.length; i++) {
    const k = Math.round(values[i] * denominator) + offset;
    if (k >= STRETCH) return i;
    stretch[k | 0] += pairs.mass * masses[i];
  }
  return values.length;
}

/** Fills one stretch of the lattice after another, which needs no sorting. `most` bounds the number of sums. */
function bySweeping(
  pairs: Pairs[],
  denominator: number,
  [first, last]: number[],
  most: number,
  plan: Plan,
): Points {
  const [values, masses] = [new Float64Array(most), new Float64Array(most)];
  const [stretch, reached] = [new Float64Array(STRETCH), new Int32Array(pairs.length)];
  let count = 0;
  for (let start = first; start <= last; start += STRETCH) {
    checkTime();
    for (let j = 0; j < pairs.length; j++)
      reached[j] = addInto(stretch, start, pairs[j], reached[j], denominator);
    for (let k = 0; k < STRETCH; k++) {
      if (stretch[k] === 0) continue;
      values[count] = (start + k) / denominator;
      masses[count++] = stretch[k];
      stretch[k] = 0;
    }
    checkCount(count, plan);
  }
  return { values: values.subarray(0, count), masses: masses.subarray(0, count) };
}

/** The sums of these pairs, which `denominator` makes whole unless it is 0. */
export function sumsOf(pairs: Pairs[], denominator: number, plan: Plan): Points {
  let [count, lower, upper] = [0, Infinity, -Infinity];
  for (const { value, partners } of pairs) {
    count += partners.values.length;
    lower = Math.min(lower, value + partners.values[0]);
    upper = Math.max(upper, value + partners.values[partners.values.length - 1]);
  }
  // Rounding may have moved either end by one.
  const range = [Math.round(lower * denominator) - 1, Math.round(upper * denominator) + 1];
  const length = range[1] - range[0];
  const sweeping = (HANDLING / 2) * count + (length + STRETCH) * (1 + (HANDLING * pairs.length) / STRETCH);
  const merging = HANDLING * count * Math.log2(pairs.length);
  if (!denominator || !(sweeping < merging) || !Number.isSafeInteger(4 * range[0]))
    return byMerging(pairs, denominator, plan);
  spend(plan, sweeping);
  return bySweeping(pairs, denominator, range, Math.min(count, length), plan);
}
