/** By index: the mass before it, or from it on. Kahan's sum keeps the digits. */
export function tailSums(masses: Float64Array, side: 1 | -1): Float64Array {
  const sums = new Float64Array(masses.length + 1);
  let [sum, excess] = [0, 0];
  for (let i = side > 0 ? masses.length - 1 : 0; i >= 0 && i < masses.length; i -= side) {
    const term = masses[i] - excess;
    excess = sum + term - sum - term;
    sums[side > 0 ? i : i + 1] = sum += term;
  }
  return sums;
}
