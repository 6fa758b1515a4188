// Atoms on a lattice make a CDF of steps. Blurring smooths those that are near a grid's own size, and does so on
// every grid, so comparing two grids cannot find them. They are found from the atoms' wave instead.
import { justAbove } from "../../numerics/doubles";
import { sumOf, type Atoms } from "./atoms";
import type { Blur } from "./blur";
import type { Grain } from "./grain";
import { waveOf } from "./wave";

/** The spacings that are always tried, in units, with their multiples by powers of ten. */
const SPACINGS: number[] = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9];
const HARMONICS: number = 8;
/** Steps this much finer than the grid's cannot move a CDF by 1e-7. */
const TOO_FINE: number = 50;

function periodsBetween({ unit, spacings }: Grain, least: number, most: number): number[] {
  // A few values off a lattice can weaken its own wave and leave a harmonic. Finer than the unit, waves only repeat.
  const harmonics = spacings.flatMap((spacing) =>
    Array.from({ length: HARMONICS }, (_, i) => spacing / (i + 1)),
  );
  const periods = harmonics.filter((period) => !(period < 2 * unit));
  const base = unit || 1;
  for (let power = Math.floor(Math.log10(least / base)); base * 10 ** power <= most; power++) {
    const multiples = SPACINGS.map((spacing) => Number(`${spacing}e${power}`));
    periods.push(
      ...multiples
        .filter((multiple) => !unit || (multiple > 1 && Number.isInteger(multiple)))
        .map((multiple) => multiple * base),
    );
  }
  const hidden = [...new Set(periods)].filter((period) => period >= least && period <= most);
  return [...(unit > 0 ? [unit] : []), ...hidden.sort((a, b) => a - b)];
}

export class Ripple {
  /** Every value is `origin` and a whole number of these; 0 if there is no such lattice. */
  private readonly spacing: number = 0;
  private readonly origin: number = 0;
  /** Times the blurred density, this is the height of the steps that are left when that lattice is allowed for. */
  readonly length: number = 0;

  /** `reach` is the longest period that the blurring may hide. */
  constructor(listed: Atoms, blur: Blur, reach: number) {
    const { unit, step } = blur;
    const blurred = sumOf(blur.masses);
    const whole = blurred + sumOf(listed.masses);
    const listedWave = waveOf(listed);
    const lengths = [0];
    for (const period of periodsBetween(blur, step / TOO_FINE, reach)) {
      const [re, im] = blur.wave(period);
      if (period === unit) this.spacing = unit;
      else if (!(unit > 0 && Math.hypot(re, im) > (1 - 1e-9) * whole)) {
        const [listedRe, listedIm] = listedWave(period);
        lengths.push(period * Math.min(Math.hypot(re - listedRe, im - listedIm) / blurred, 1));
      } else if (Math.abs(period / unit - Math.round(period / unit)) < 1e-9) {
        this.spacing = period;
        this.origin = unit * Math.round((Math.atan2(im, re) * period) / (2 * Math.PI * unit));
      }
    }
    // As a saw tooth of the largest wave, or as all the sines together.
    this.length = Math.max(...lengths, sumOf(Float64Array.from(lengths)) / Math.PI) / 2;
  }

  /** Where a smooth CDF equals one of steps: midway from the last value up to x, or below it, to the next. */
  midStep(x: number, inclusive: boolean): number {
    const { spacing, origin } = this;
    const steps = (x - origin) / spacing;
    if (!(Math.abs(steps) < 1e14)) return x;
    const nearest = Math.round(steps);
    const isOn = Math.abs(steps - nearest) <= 8 * Number.EPSILON * (Math.abs(steps) + 1);
    return origin + spacing * (isOn ? nearest + (inclusive ? 0.5 : -0.5) : Math.floor(steps) + 0.5);
  }

  /** The nearest value on the lattice, as it would be typed. It is never x as a node, whose CDF has the node's whole mass. */
  nearest(x: number): number {
    const { spacing, origin } = this;
    const steps = Math.round((x - origin) / spacing);
    return Math.abs(steps) < 1e14 ? Number((origin + spacing * steps).toPrecision(15)) : justAbove(x);
  }
}
