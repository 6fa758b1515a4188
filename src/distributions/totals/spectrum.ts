// The sum of a random number of amounts on a lattice, by the count's generating function on their spectrum.
import { throughSpectrum, type SpectrumMap } from "../../numerics/convolve";
import { logSumExp } from "../../numerics/elementary";
import { checkTime } from "../../numerics/time-limit";
import { atomsOnGrid, onGrid, rangeOf, type Grid, type Lumps } from "./blur";
import type { Additive } from "./closed-forms";
import { MOST_ATOMS, type Points } from "./pairs";
import { TooLarge } from "./plan";

/** The share of a total that may wrap round in the FFT. */
const LOG_WRAPPED: number = Math.log(1e-16);
/** A bound needs no more detail of the amounts. Sharing them between nodes only widens it. */
const ROUGH_STEPS: number = 2048;
/** A power of the spectrum whose square is this small adds nothing. */
const VANISHED: number = 1e-40;

/** Chernoff's bounds on the total. */
export function windowOf(count: Points, each: Lumps, leastStep: number = 0): number[] {
  const [lower, upper] = rangeOf(each);
  const widest = Math.max(-lower, upper);
  const step = Math.max(2 ** Math.ceil(Math.log2(widest / ROUGH_STEPS)), leastStep);
  const amounts = atomsOnGrid(onGrid(each, step));
  const logMgf = ({ values, masses }: Points, t: number): number =>
    logSumExp(Array.from(values, (value, i) => Math.log(masses[i]) + t * value));
  return [-1, 1].map((side) => {
    let best = Infinity;
    for (let t = 64 / widest; ; t /= 1.5) {
      checkTime();
      const bound = (logMgf(count, logMgf(amounts, side * t)) - LOG_WRAPPED) / t;
      if (bound > best + 1e-9 * Math.abs(best) || !(t > 1e-12 / widest)) return side * best;
      best = Math.min(best, bound);
    }
  });
}

function setPolar(z: Float64Array, i: number, logSize: number, angle: number): void {
  const size = Math.exp(logSize);
  z[i] = size && size * Math.cos(angle);
  z[i + 1] = size && size * Math.sin(angle);
}

function ofFamily({ name, size, shape }: Additive): SpectrumMap {
  if (name === "poisson") return ([z], i) => setPolar(z, i, size * (z[i] - 1), size * z[i + 1]);
  const [slope, power] = name === "binomial" ? [shape, size] : [1 - 1 / shape, -size];
  return ([z], i) => {
    const [re, im] = [slope * (z[i] - 1), slope * z[i + 1]];
    setPolar(z, i, (power / 2) * Math.log1p(re * (2 + re) + im * im), power * Math.atan2(im, 1 + re));
  };
}

/** Σ mass × z^value. */
function ofSeries({ values, masses }: Points): SpectrumMap {
  return ([z], i) => {
    const re = z[i];
    const im = z[i + 1];
    let sumRe = 0;
    let sumIm = 0;
    z[i] = 1;
    z[i + 1] = 0;
    for (let k = 0, n = 0; k < values.length; n = values[k++]) {
      if (values[k] === n + 1) {
        const nextRe = z[i] * re - z[i + 1] * im;
        z[i + 1] = z[i] * im + z[i + 1] * re;
        z[i] = nextRe;
      } else if (values[k] > n) {
        setPolar(z, i, (values[k] / 2) * Math.log(re * re + im * im), values[k] * Math.atan2(im, re));
      }
      if (z[i] * z[i] + z[i + 1] * z[i + 1] < VANISHED) break;
      sumRe += masses[k] * z[i];
      sumIm += masses[k] * z[i + 1];
    }
    z[i] = sumRe;
    z[i + 1] = sumIm;
  };
}

/** The count's generating function, without the terms of its first `skipped` values. */
export function generatingFunction(
  count: Points,
  family: Additive | undefined,
  skipped: number = 0,
): SpectrumMap {
  const part = (from: number, to?: number): SpectrumMap =>
    ofSeries({ values: count.values.subarray(from, to), masses: count.masses.subarray(from, to) });
  if (!family) return part(skipped);
  const [whole, head, scratch] = [ofFamily(family), part(0, skipped), [new Float64Array(2)]];
  if (skipped === 0) return whole;
  return (spectra, i) => {
    const z = spectra[0];
    const copy = scratch[0];
    copy[0] = z[i];
    copy[1] = z[i + 1];
    head(scratch, 0);
    whole(spectra, i);
    z[i] -= copy[0];
    z[i + 1] -= copy[1];
  };
}

/** The total within `window`, outside which it must be negligible. */
export function byTransform(
  amounts: Grid,
  map: SpectrumMap,
  window: number[],
  most: number = MOST_ATOMS / 2,
): Grid {
  const { step } = amounts;
  const [first, last] = [Math.floor(window[0] / step), Math.ceil(window[1] / step)];
  if (!(last - first < most)) throw new TooLarge();
  return {
    first,
    step,
    masses: throughSpectrum([amounts.masses], map, first, last - first + 1, amounts.first),
  };
}
