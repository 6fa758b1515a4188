// What a grid cannot show of the true values, listed or blurred: the lattices that they lie on, or mostly lie on.
import { commonUnit, gcd } from "../../numerics/fractions";
import type { Atoms } from "./atoms";
import { waveOf, type Wave } from "./wave";

export interface Grain {
  /** Each value is a multiple of this; NaN if there is no such number. */
  unit: number;
  /** Many values may be multiples of these apart, as whole prices are after a tax. */
  spacings: number[];
  wave: Wave;
}

const SAMPLED: number = 256;
/** In units. Smaller spacings come up by chance, and are all tried anyway. */
const LEAST_SPACING: number = 10;
/** Each costs a pass over the atoms. */
const MOST_SPACINGS: number = 3;
const MOST_SHARED: number = 12;

/** The heaviest atom of each stretch, as its numerator. */
function sampleOf({ values, masses, denominator }: Atoms): number[] {
  const length = Math.ceil(values.length / SAMPLED);
  const sample: number[] = [];
  for (let start = 0; start < values.length; start += length) {
    let best = start;
    for (let i = start; i < start + length; i++) if (masses[i] > masses[best]) best = i;
    sample.push(Math.round(values[best] * denominator));
  }
  return sample;
}

/** The commonest divisors of the two gaps between three atoms. */
function spacingsOf(atoms: Atoms, unit: number): number[] {
  const sample = sampleOf(atoms);
  const counts = new Map<number, number>();
  for (let i = 2; i < sample.length; i++) {
    const spacing = gcd(sample[i] - sample[i - 1], sample[i - 1] - sample[i - 2]) / atoms.denominator;
    if (spacing >= LEAST_SPACING * unit) counts.set(spacing, (counts.get(spacing) ?? 0) + 1);
  }
  return [...counts]
    .filter(([, count]) => count > sample.length / 32)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SPACINGS)
    .map(([spacing]) => spacing);
}

export function grainOfAtoms(atoms: Atoms): Grain {
  const unit = commonUnit(atoms.values);
  return { unit, spacings: atoms.denominator ? spacingsOf(atoms, unit) : [], wave: waveOf(atoms) };
}

/** Of a sum or a mixture that has that wave. */
export function sharedGrain(grains: Grain[], wave: Wave): Grain {
  const unit = commonUnit(grains.map((grain) => grain.unit));
  const spacings = new Set(grains.flatMap((grain) => [...grain.spacings, grain.unit]));
  return {
    unit,
    spacings: [...spacings].filter((spacing) => spacing > 0 && spacing !== unit).slice(0, MOST_SHARED),
    wave,
  };
}
