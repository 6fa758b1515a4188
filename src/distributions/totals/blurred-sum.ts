// The sum of a random number of amounts whose totals are too many to list. Those of a few amounts are listed, as they
// have the heavy atoms, and the rest are blurred.
import { addAtoms, atomsOf, scaled, sumOf, type Atoms } from "./atoms";
import { grainOf, MOST_STEPS, onGrid, stepFor } from "./blur";
import type { Additive } from "./closed-forms";
import { MOST_ATOMS } from "./pairs";
import { assembled, blend, certain, WHOLE_LINE, type Parts } from "./parts";
import type { Plan } from "./plan";
import { byTransform, generatingFunction, windowOf } from "./spectrum";
import type { Wave } from "./wave";

/** For all the numbers of amounts together. */
const MOST_PAIRS: number = 5e6;
const MOST_LISTED: number = 3e6;
/** Listing is not worth it for counts that have less chance than this in all. */
const UNLIKELY: number = 1e-7;

/** The most amounts whose totals can be listed, even if no two choices of them have the same total. */
function mostListed({ atoms, blur }: Parts, most: number): number {
  const choices = atoms.values.length;
  let [n, totals, pairs, listed] = [1, choices, 0, choices];
  for (; n < most && !blur; n++) {
    pairs += totals * choices + 100;
    listed += totals *= (choices + n) / (n + 1);
    if (pairs > MOST_PAIRS || listed > MOST_LISTED) break;
  }
  return n;
}

/** The totals of each of those numbers of amounts. */
function powersOf(each: Parts, counts: Float64Array, plan: Plan): Parts[] {
  const powers = [certain(0), each];
  for (let n = 2; n <= counts[counts.length - 1]; n++)
    powers.push({ ...each, atoms: addAtoms(powers[n - 1].atoms, each.atoms, plan) });
  return Array.from(counts, (n) => powers[n]);
}

function blurredRest(
  count: Atoms,
  family: Additive | undefined,
  skipped: number,
  each: Parts,
  plan: Plan,
): Parts {
  const [lower, upper] = windowOf(count, each);
  const step = stepFor(upper - lower, MOST_STEPS, [each], plan);
  const chance = sumOf(count.masses.subarray(skipped));
  // The family's formula less its first terms would leave little but rounding.
  const map = generatingFunction(count, chance > 1e-3 ? family : undefined, skipped);
  const grid = byTransform(onGrid(each, step), map, windowOf(count, each, step), MOST_ATOMS);
  const grain = grainOf(each);
  const wave: Wave = (period) => {
    const z = Float64Array.from(grain.wave(period));
    map([z], 0);
    return [z[0] / chance, z[1] / chance];
  };
  const masses = scaled(grid.masses, 1 / chance);
  const blur = { ...grid, ...grain, masses, wave };
  return assembled({ atoms: atomsOf([], []), blur }, [], 0, [WHOLE_LINE], plan);
}

/** For amounts with no curve. */
export function blurredSum(
  { atoms: count, lost }: Parts,
  family: Additive | undefined,
  each: Parts,
  plan: Plan,
): Parts {
  const { values, masses } = count;
  const upTo = (n: number): number => values.reduce((sum, value) => sum + Number(value <= n), 0);
  const listable = upTo(plan.isSmoothed ? 1 : mostListed(each, values[values.length - 1]));
  const listed = sumOf(masses.subarray(0, listable)) > UNLIKELY ? listable : upTo(0);
  const parts = powersOf(each, values.subarray(0, listed), plan);
  const weights = Array.from(masses.subarray(0, listed));
  if (listed < values.length) {
    parts.push(blurredRest(count, family, listed, each, plan));
    weights.push(sumOf(masses.subarray(listed)));
  }
  const total = blend(parts, weights, plan);
  const mean = sumOf(masses.map((mass, i) => mass * values[i]));
  return { ...total, spans: [WHOLE_LINE], lost: total.lost + lost + mean * each.lost };
}
