// How nearly a set of atoms lies on a lattice: the characteristic function at that lattice's frequency.
import type { Atoms } from "./atoms";

export type Complex = [real: number, imaginary: number];

/** Σ mass × exp(2πi × value ÷ period). Its size is the whole mass where all the values are whole periods apart. */
export type Wave = (period: number) => Complex;

const BINS: number = 1024;

/** A term that is used many times is asked for each period many times running. */
function remembered(wave: Wave): Wave {
  let last: [period: number, value: Complex] | undefined;
  return (period) => (last?.[0] === period ? last : (last = [period, wave(period)]))[1];
}

/** Of a sum of two independent values. */
export function addedWave(first: Wave, second: Wave): Wave {
  return (period) => {
    const [a, b] = first(period);
    const [c, d] = second(period);
    return [a * c - b * d, a * d + b * c];
  };
}

export function mixedWave(waves: Wave[], weights: number[]): Wave {
  return remembered((period) => {
    const values = waves.map((wave) => wave(period));
    const sum = (part: 0 | 1): number => values.reduce((total, z, i) => total + weights[i] * z[part], 0);
    return [sum(0), sum(1)];
  });
}

/** Atoms of nearly one phase count together at their mean phase, which spares a sine for each. */
export function waveOf({ values, masses }: Atoms): Wave {
  return (period) => {
    const [weights, moments] = [new Float64Array(BINS + 1), new Float64Array(BINS + 1)];
    for (let i = 0; i < values.length; i++) {
      const turns = values[i] / period;
      const phase = turns - Math.floor(turns + 0.5);
      const bin = (BINS * (phase + 0.5) + 0.5) | 0;
      weights[bin] += masses[i];
      moments[bin] += masses[i] * phase;
    }
    const sum = (part: (angle: number) => number): number =>
      weights.reduce(
        (total, weight, bin) => total + (weight && weight * part((2 * Math.PI * moments[bin]) / weight)),
        0,
      );
    return [sum(Math.cos), sum(Math.sin)];
  };
}
