// The values of a distribution that have a mass of their own, and exact arithmetic on them.
import { convolveByFft, convolveDirectly } from "../../numerics/convolve";
import { commonDenominator, gcd, lcm } from "../../numerics/fractions";
import { HANDLING, merged, MOST_ATOMS, SAME, sumsOf, type Pairs, type Points } from "./pairs";
import { spend, TooLarge, type Plan } from "./plan";

export interface Atoms extends Points {
  /** It makes whole numbers of the values; 0 if nothing does. */
  denominator: number;
}

/** The masses at (first + k × stride) / denominator. */
export interface Lattice {
  first: number;
  stride: number;
  denominator: number;
  masses: Float64Array;
}

/** What a value costs in an FFT, in multiplications. */
export const TRANSFORMING: number = 300;

export function atomsOf(values: number[], masses: number[]): Atoms {
  return {
    values: Float64Array.from(values),
    masses: Float64Array.from(masses),
    denominator: commonDenominator(values),
  };
}

export function sumOf(masses: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (let i = 0; i < masses.length; i++) {
    const term = masses[i] - lost;
    lost = sum + term - sum - term;
    sum += term;
  }
  return sum;
}

export function scaled(masses: Float64Array, factor: number): Float64Array {
  if (factor === 1) return masses;
  const products = new Float64Array(masses.length);
  for (let i = 0; i < masses.length; i++) products[i] = factor * masses[i];
  return products;
}

function largest({ values }: Points): number {
  return Math.max(-values[0], values[values.length - 1]);
}

/** The greatest common divisor of the numerators' distances from `origin`. */
function strideOf({ values }: Points, denominator: number, origin: number, stride: number = 0): number {
  for (let i = 0; i < values.length && stride !== 1; i++) {
    const distance = Math.round(values[i] * denominator) - origin;
    if (distance % stride !== 0) stride = gcd(distance, stride);
  }
  return stride;
}

function spread(atoms: Points, denominator: number, first: number, stride: number): Float64Array {
  const { values, masses } = atoms;
  const dense = new Float64Array((Math.round(values[values.length - 1] * denominator) - first) / stride + 1);
  for (let i = 0; i < values.length; i++)
    dense[(Math.round(values[i] * denominator) - first) / stride] += masses[i];
  return dense;
}

/** On the coarsest lattice that has 0 on it, from 0 or the first value; undefined if there is none small enough. */
export function latticeThroughZero(atoms: Atoms): Lattice | undefined {
  const { denominator, values } = atoms;
  if (!denominator || !(largest(atoms) * denominator < 1e14)) return undefined;
  const stride = strideOf(atoms, denominator, 0) || 1;
  const first = Math.min(Math.round(values[0] * denominator), 0);
  const isSmall = values[values.length - 1] * denominator - first < MOST_ATOMS * stride;
  return isSmall
    ? { first, stride, denominator, masses: spread(atoms, denominator, first, stride) }
    : undefined;
}

export function atomsOn({ first, stride, denominator, masses: dense }: Lattice): Atoms {
  let count = 0;
  for (let k = 0; k < dense.length; k++) if (dense[k] > 0) count++;
  const [values, masses] = [new Float64Array(count), new Float64Array(count)];
  for (let k = 0, i = 0; k < dense.length; k++) {
    if (!(dense[k] > 0)) continue;
    values[i] = (first + k * stride) / denominator;
    masses[i++] = dense[k];
  }
  return { values, masses, denominator };
}

/** The sum as a convolution on a common lattice, if that is the cheaper way. */
function addedOnLattice(a: Atoms, b: Atoms, denominator: number, plan: Plan): Atoms | undefined {
  const [firstA, firstB] = [a, b].map(({ values }) => Math.round(values[0] * denominator));
  const stride = strideOf(a, denominator, firstA, strideOf(b, denominator, firstB)) || 1;
  const [lengthA, lengthB] = [a, b].map(
    ({ values }) => ((values[values.length - 1] - values[0]) * denominator) / stride + 1,
  );
  const direct = lengthA * b.values.length;
  const byFft = plan.allowsFft ? TRANSFORMING * (lengthA + lengthB) : Infinity;
  const byMerging = 4 * HANDLING * a.values.length * b.values.length;
  if (lengthA + lengthB > MOST_ATOMS || Math.min(direct, byFft) + lengthB > byMerging) return undefined;
  spend(plan, Math.min(direct, byFft) + HANDLING * (lengthA + lengthB));
  const denseA = spread(a, denominator, firstA, stride);
  const denseB = a === b ? denseA : spread(b, denominator, firstB, stride);
  const masses = (direct <= byFft ? convolveDirectly : convolveByFft)(denseA, denseB);
  return atomsOn({ first: firstA + firstB, stride, denominator, masses });
}

function denominatorOfSum(a: Atoms, b: Atoms): number {
  const common = lcm(a.denominator, b.denominator);
  return (largest(a) + largest(b)) * common < (common === 1 ? 2 ** 53 : 1e15) ? common : 0;
}

/** The atoms that these pairs from a and b make. */
export function addPairs(a: Atoms, b: Atoms, pairs: Pairs[], plan: Plan): Atoms {
  if (pairs.length === 0) return atomsOf([], []);
  const denominator = denominatorOfSum(a, b);
  return { ...sumsOf(pairs, denominator, plan), denominator };
}

/** The atoms of a sum of two independent values. Past `mostPairs`, too many sums would have to coincide for it to fit. */
export function addAtoms(a: Atoms, b: Atoms, plan: Plan, mostPairs: number = 3 * MOST_ATOMS): Atoms {
  if (a.values.length < b.values.length) return addAtoms(b, a, plan, mostPairs);
  if (b.values.length === 0) return b;
  const denominator = denominatorOfSum(a, b);
  const onLattice = denominator && addedOnLattice(a, b, denominator, plan);
  if (onLattice) return onLattice;
  if (a.values.length * b.values.length > mostPairs) throw new TooLarge();
  const pairs = Array.from(b.values, (value, j): Pairs => ({ value, mass: b.masses[j], partners: a }));
  return addPairs(a, b, pairs, plan);
}

/** The atoms of a mixture. */
export function blendAtoms(parts: Atoms[], weights: number[], plan: Plan): Atoms {
  const denominator = parts.reduce((common, part) => lcm(common, part.denominator), 1);
  const weighted = (i: number): Points => ({
    values: parts[i].values,
    masses: scaled(parts[i].masses, weights[i]),
  });
  return { ...merged(parts.length, weighted, denominator ? 0 : SAME, plan), denominator };
}

/** Where the masses start and stop without the ends that hold at most `cut` each, and what those held. */
export function withoutEnds(
  masses: Float64Array,
  cut: number,
): [first: number, end: number, dropped: number] {
  let [first, end, below, above] = [0, masses.length, 0, 0];
  while (first < end && below + masses[first] <= cut) below += masses[first++];
  while (first < end && above + masses[end - 1] <= cut) above += masses[--end];
  return [first, end, below + above];
}
