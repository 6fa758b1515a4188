// Convolution of sequences that are nowhere negative.
import FFT from "fft.js";
import { checkTime } from "./time-limit";

/** Subnormal products are slow, so one factor is raised by this first. */
const LIFT: number = 2 ** 1000;

/** This many sums stay in the cache while every factor is added to them. */
const BLOCK: number = 4096;

/** Every term keeps its digits, however small. Zeros in `sparse` cost nothing. */
export function convolveDirectly(dense: Float64Array, sparse: Float64Array): Float64Array {
  const sums = new Float64Array(dense.length + sparse.length - 1);
  const offsets: number[] = [];
  for (let j = 0; j < sparse.length; j++) if (sparse[j] !== 0) offsets.push(j);
  for (let start = 0, first = 0; start < sums.length; start += BLOCK) {
    checkTime();
    while (offsets[first] + dense.length <= start) first++;
    for (let k = first; offsets[k] < start + BLOCK; k++) {
      const j = offsets[k];
      const [from, to] = [Math.max(start - j, 0), Math.min(start + BLOCK - j, dense.length)];
      addMultiple(sums, j, dense, from, to, sparse[j] * LIFT);
    }
  }
  multiply(sums, 1 / LIFT);
  return sums;
}

function addMultiple(
  sums: Float64Array,
  offset: number,
  terms: Float64Array,
  from: number,
  to: number,
  factor: number,
): void {
  for (let i = from; i < to; i++) sums[offset + i] += factor * terms[i];
}

function multiply(terms: Float64Array, factor: number): void {
  for (let i = 0; i < terms.length; i++) terms[i] *= factor;
}

/** Replaces the complex number at `index` and `index` + 1 of the first spectrum. */
export type SpectrumMap = (spectra: Float64Array[], index: number) => void;

/**
 * The `length` terms from `first` on of the sequence whose spectrum is a function of those given. It must be
 * negligible elsewhere. Those given start at `offset`. A term that rounding could have made is 0.
 */
export function throughSpectrum(
  sequences: Float64Array[],
  map: SpectrumMap,
  first: number,
  length: number,
  offset: number = 0,
): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(Math.max(length, 4)));
  const fft = new FFT(size);
  const spectra = sequences.map((sequence) => {
    const [wrapped, spectrum] = [new Float64Array(size), new Float64Array(2 * size)];
    for (let i = 0; i < sequence.length; i++) wrapped[(i + offset) & (size - 1)] += sequence[i];
    checkTime();
    fft.realTransform(spectrum, wrapped);
    return spectrum;
  });
  for (let index = 0; index <= size; index += 2) {
    if (index % 1024 === 0) checkTime();
    map(spectra, index);
  }
  fft.completeSpectrum(spectra[0]);
  const result = spectra[1] ?? new Float64Array(2 * size);
  fft.inverseTransform(result, spectra[0]);
  // The truth is neither negative nor imaginary, so those parts show the rounding.
  let noise = 0;
  for (let i = 0; i < 2 * size; i += 2) noise = Math.max(noise, -result[i], Math.abs(result[i + 1]));
  const start = ((first % size) + size) % size;
  return new Float64Array(length).map((_, k) => {
    const term = result[2 * ((start + k) % size)];
    return term > 4 * noise ? term : 0;
  });
}

/** Quick at any size, but a term's error is about 1e-16 of the largest term. */
export function convolveByFft(a: Float64Array, b: Float64Array): Float64Array {
  const product: SpectrumMap = ([x, y = x], i) => {
    const real = x[i] * y[i] - x[i + 1] * y[i + 1];
    x[i + 1] = x[i] * y[i + 1] + x[i + 1] * y[i];
    x[i] = real;
  };
  return throughSpectrum(a === b ? [a] : [a, b], product, 0, a.length + b.length - 1);
}
