// Panjer's recursion, for a count with P(n) = (a + b / n) P(n − 1). No term is negative, so far tails are exact.
import { checkTime } from "../../numerics/time-limit";
import { sumOf } from "./atoms";
import type { Additive } from "./closed-forms";
import { MOST_ATOMS } from "./pairs";
import { spend, TooLarge, type Plan } from "./plan";

/** Masses are kept near this while their scale is unknown, so that neither end overflows. */
const LEVEL: number = 2 ** 460;

export class Panjer {
  /** The amounts that can occur, but for 0, in steps of their lattice. */
  readonly sizes: Int32Array;
  private readonly chances: Float64Array;
  private readonly a: number;
  private readonly lead: number;

  constructor(family: Additive, amounts: Float64Array) {
    const a = (this.a = family.name === "poisson" ? 0 : 1 - family.shape);
    const sizes: number[] = [];
    for (let j = 1; j < amounts.length; j++) if (amounts[j] > 0) sizes.push(j);
    this.sizes = Int32Array.from(sizes);
    // 1 − a × P(0), with no subtraction.
    const divisor = a === 0 ? 1 : family.shape + a * sumOf(amounts.subarray(1));
    this.chances = Float64Array.from(sizes, (j) => amounts[j] / divisor);
    this.lead = a === 0 ? family.size : a * family.size;
  }

  /** The mass at k, from those before it. The first `count` sizes are still to be added to what it holds. */
  next(masses: Float64Array, k: number, count: number = this.sizes.length): number {
    const { sizes, chances, a, lead } = this;
    let sum = masses[k];
    for (let i = 0; i < count && sizes[i] <= k; i++)
      sum += (a * (k - sizes[i]) + lead * sizes[i]) * chances[i] * masses[k - sizes[i]];
    return sum / k;
  }

  /** A stretch of masses. Sizes that reach back past its start are taken one at a time, which suits the cache. */
  fill(masses: Float64Array, from: number, to: number): void {
    const { sizes, chances, a, lead } = this;
    let count = sizes.length;
    for (; count > 0 && sizes[count - 1] >= to - from; count--) {
      const size = sizes[count - 1];
      const slope = a * chances[count - 1];
      const level = lead * size * chances[count - 1];
      for (let j = Math.max(from - size, 0); j < to - size; j++)
        masses[j + size] += (slope * j + level) * masses[j];
    }
    for (let k = from; k < to; k++) masses[k] = this.next(masses, k, count);
  }
}

/** All the masses of the total, where the count has that mean. */
export function byRecursion(family: Additive, mean: number, amounts: Float64Array, plan: Plan): Float64Array {
  const panjer = new Panjer(family, amounts);
  const { sizes } = panjer;
  const center = mean * sizes.reduce((sum, j) => sum + j * amounts[j], 0);
  // The upper tail is longer than a normal's with the Poisson's variance.
  const variance = mean * sizes.reduce((sum, j) => sum + j * j * amounts[j], 0);
  const least = center + Math.sqrt(-2 * Math.log(plan.cut) * variance);
  if (least > MOST_ATOMS || 2 * (least - amounts.length) * sizes.length > plan.budget) throw new TooLarge();
  let masses = new Float64Array(1024);
  masses[0] = LEVEL;
  let [peak, lastHeld, firstHeld] = [LEVEL, 0, 0];
  for (let k = 1; k <= center || k - lastHeld < amounts.length; k++) {
    if (k === masses.length) {
      if (k >= MOST_ATOMS) throw new TooLarge();
      const longer = new Float64Array(2 * k);
      longer.set(masses);
      masses = longer;
    }
    if (k % 1024 === 0) {
      spend(plan, 2048 * Math.min(sizes.length + 5, k));
      checkTime();
    }
    masses[k] = panjer.next(masses, k);
    if (masses[k] > peak) peak = masses[k];
    if (masses[k] > peak * plan.cut * 1e-6) lastHeld = k;
    if (peak < LEVEL * LEVEL) continue;
    for (let i = firstHeld; i <= k; i++) masses[i] /= LEVEL;
    while (masses[firstHeld] === 0) firstHeld++;
    peak /= LEVEL;
  }
  const whole = sumOf(masses);
  return masses.subarray(0, lastHeld + 1).map((mass) => mass / whole);
}
