// A combination's quantile is a search. Between its jumps and gaps it is smooth, so many draws can share polynomials.
import { INTERPOLATE_INVERSE_FROM } from "../distributions/base/many-points";
import { KernelLaw } from "../distributions/law/kernel-law";
import type { Law } from "../distributions/law/law";
import { beyond } from "../distributions/law/measure";
import { Piecewise } from "../numerics/piecewise";

type Quantile = (prob: number) => number;

/** The probabilities of one jump, or of the smooth part between two breaks. */
interface Stretch {
  from: number;
  to: number;
  quantile: Quantile;
}

const MOST_BREAKS: number = 32;
/** This near the end of a stretch, the search decides which one a probability is in. */
const MARGIN: number = 1e-9;
/** A piece costs 17 searches, so the ends of a stretch, where fewer draws than this fall, are searched. */
const FEWEST_DRAWS: number = 100;

/** None if the distribution has too many breaks. */
function stretchesOf(law: Law, exact: Quantile, count: number): Stretch[] {
  const stretches: Stretch[] = [];
  const below = (x: number, inclusive: boolean): number =>
    Math.exp(law.logProbability(beyond(x, -1, inclusive)));
  const rare = Math.max(FEWEST_DRAWS / count, MARGIN);
  for (let [x, from, breaks] = [-Infinity, 0, 0]; x < Infinity; breaks++) {
    if (breaks > MOST_BREAKS) return [];
    const [low, high] = [x, law.nextBreak(x, 1)];
    const [before, after] = high < Infinity ? [below(high, false), below(high, true)] : [1, 1];
    if (before - from > 4 * rare) {
      const pieces = new Piecewise(exact, from + rare, before - rare, from, before);
      stretches.push({
        from,
        to: before,
        quantile: (prob) => Math.min(Math.max(pieces.at(prob), low), high),
      });
    }
    if (after - before > 2 * MARGIN) stretches.push({ from: before, to: after, quantile: () => high });
    [x, from] = [high, after];
  }
  return stretches;
}

/** The distribution's quantile function, for use on `count` probabilities spread over (0, 1). */
export function manyQuantiles(law: Law, count: number): Quantile {
  const exact = law.bind("quantile", count);
  if (law instanceof KernelLaw || count < INTERPOLATE_INVERSE_FROM) return exact;
  let stretches: Stretch[];
  try {
    stretches = stretchesOf(law, exact, count);
  } catch {
    // A total may refuse a far tail that no draw needs.
    return exact;
  }
  return (prob) =>
    (stretches.find(({ from, to }) => prob > from + MARGIN && prob < to - MARGIN)?.quantile ?? exact)(prob);
}
