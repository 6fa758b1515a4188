// Where a total has too many atoms to list, the heaviest stay exact and the rest are blurred onto a fine grid.
import { convolveByFft, convolveDirectly } from "../../numerics/convolve";
import { atomsOn, scaled, sumOf, TRANSFORMING, withoutEnds, type Atoms } from "./atoms";
import { grainOfAtoms, sharedGrain, type Grain } from "./grain";
import { TooLarge, type Blurring, type Plan } from "./plan";
import { mixedWave } from "./wave";

/** The masses at (first + k) × step. */
export interface Grid {
  first: number;
  step: number;
  masses: Float64Array;
}

export type Blur = Grid & Grain;

/** All the probability that lies in atoms. */
export interface Lumps {
  atoms: Atoms;
  blur?: Blur;
}

/** Just under a length of the FFT. */
export const MOST_STEPS: number = 2e6;
/** Under a density, the detail of the atoms is lost anyway. */
const SMOOTHED_STEPS: number = 1.25e5;

/**
 * The finer plan's grid has from half of `steps` to all of them. Steps differ by powers of 2, since a move between any
 * others would leave a moiré.
 */
export function stepFor(width: number, steps: number, parts: Lumps[], plan: Plan): number {
  const blurring = plan.blurring as Blurring;
  const finest = width / (plan.isSmoothed ? SMOOTHED_STEPS : steps);
  const own = blurring.coarseness * 2 ** Math.ceil(Math.log2(finest));
  if (!(own < Infinity)) throw new TooLarge();
  const step = Math.max(own, ...parts.map(({ blur }) => blur?.step ?? 0));
  blurring.step = Math.max(blurring.step, step);
  return step;
}

export function rangeOf({ atoms: { values }, blur }: Lumps): [lower: number, upper: number] {
  const ends = values.length > 0 ? [values[0], values[values.length - 1]] : [];
  if (blur) ends.push(blur.first * blur.step, (blur.first + blur.masses.length - 1) * blur.step);
  return [Math.min(...ends), Math.max(...ends)];
}

export function grainOf({ atoms, blur }: Lumps): Grain {
  return blur ? { unit: blur.unit, spacings: blur.spacings, wave: blur.wave } : grainOfAtoms(atoms);
}

export function emptyGrid([lower, upper]: number[], step: number): Grid {
  const first = Math.floor(lower / step);
  if (!Number.isSafeInteger(1e3 * first)) throw new TooLarge();
  return { first, step, masses: new Float64Array(Math.floor(upper / step) - first + 2) };
}

/** Shares a mass between the two nearest nodes, so that its mean stays. */
function share({ first, masses }: Grid, steps: number, mass: number): void {
  const node = Math.floor(steps);
  masses[node - first] += (1 - (steps - node)) * mass;
  if (steps > node) masses[node - first + 1] += (steps - node) * mass;
}

function pour({ first, step, masses }: Grid, weight: number, into: Grid): void {
  const ratio = step / into.step;
  for (let k = 0; k < masses.length; k++) share(into, (first + k) * ratio, weight * masses[k]);
}

/** Listed and blurred alike. */
export function onGrid(lumps: Lumps, step: number): Grid {
  const grid = emptyGrid(rangeOf(lumps), step);
  const { values, masses } = lumps.atoms;
  for (let i = 0; i < values.length; i++) share(grid, values[i] / step, masses[i]);
  if (lumps.blur) pour(lumps.blur, 1, grid);
  return grid;
}

function filledIn({ masses }: Grid): number {
  let count = 0;
  for (let k = 0; k < masses.length; k++) if (masses[k] !== 0) count++;
  return count;
}

export function convolved(a: Grid, b: Grid): Grid {
  const [costA, costB] = [a.masses.length * filledIn(b), b.masses.length * filledIn(a)];
  const [dense, sparse] = costA < costB ? [a, b] : [b, a];
  const isDirect = Math.min(costA, costB) < (TRANSFORMING / 2) * (a.masses.length + b.masses.length);
  const masses = (isDirect ? convolveDirectly : convolveByFft)(dense.masses, sparse.masses);
  return { first: a.first + b.first, step: a.step, masses };
}

/** The blurred part of a mixture. */
export function blendBlurs(parts: Lumps[], weights: number[], plan: Plan): Blur | undefined {
  if (!parts.some(({ blur }) => blur)) return undefined;
  const ranges = parts.map(rangeOf);
  const range = [Math.min(...ranges.map(([lower]) => lower)), Math.max(...ranges.map(([, upper]) => upper))];
  const grid = emptyGrid(range, stepFor(range[1] - range[0], MOST_STEPS, parts, plan));
  parts.forEach(({ blur }, i) => blur && pour(blur, weights[i], grid));
  const grains = parts.map(grainOf);
  const waves = grains.map(({ wave }) => wave);
  return { ...grid, ...sharedGrain(grains, mixedWave(waves, weights)) };
}

/** Times `factor`, and without the ends that hold at most `cut` each; and the mass that those held. */
export function trimmed({ atoms, blur }: Lumps, factor: number, cut: number): [Lumps, number] {
  const masses = scaled(atoms.masses, factor);
  const [first, end, dropped] = withoutEnds(masses, cut);
  const kept = { ...atoms, values: atoms.values.subarray(first, end), masses: masses.subarray(first, end) };
  if (!blur) return [{ atoms: kept }, dropped];
  const [from, to, blurDropped] = withoutEnds(blur.masses, cut);
  const rest: Blur = {
    ...blur,
    first: blur.first + from,
    masses: scaled(blur.masses.subarray(from, to), factor),
    wave: mixedWave([blur.wave], [factor]),
  };
  return [{ atoms: kept, blur: from < to ? rest : undefined }, dropped + blurDropped];
}

/** Its nodes, as if they were the values. */
export function atomsOnGrid({ first, step, masses }: Grid): Atoms {
  const nodes = atomsOn({ first, stride: 1, denominator: 1, masses });
  for (let i = 0; i < nodes.values.length; i++) nodes.values[i] *= step;
  return { ...nodes, denominator: 0 };
}

export function massOf({ atoms, blur }: Lumps): number {
  return sumOf(atoms.masses) + (blur ? sumOf(blur.masses) : 0);
}
