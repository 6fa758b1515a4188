// A Poisson or negative binomial number of amounts of two kinds, as a sum of two totals that are each easier.
import { atomsOf, sumOf, type Atoms } from "./atoms";
import { massOf, type Lumps } from "./blur";
import type { Additive } from "./closed-forms";
import type { Curve } from "./curve";
import type { Source } from "./fit-curve";
import { add, assembled, WHOLE_LINE, type Parts } from "./parts";
import type { Plan } from "./plan";
import { weightedCurve } from "./sources";

/** Two kinds of amount, and the chance of each. */
export interface Split {
  kinds: Parts[];
  chances: number[];
}

/** Round amounts are set apart if their totals are at most this many, and they have at least this chance. */
const MOST_ROUND_TOTALS: number = 1e6;
const LEAST_ROUND_CHANCE: number = 0.15;

function rescaled(lumps: Lumps, sources: Source[], lost: number, plan: Plan): Parts {
  return assembled(lumps, sources, lost, [WHOLE_LINE], { ...plan, allowsFft: false });
}

/** Apart from the curve, atoms need not be blurred anew at every addition. */
export function atomsFromCurve({ atoms, blur, lost }: Parts, curve: Curve, plan: Plan): Split | undefined {
  if (!blur && atoms.values.length < 2) return undefined;
  const smooth = rescaled({ atoms: atomsOf([], []) }, [weightedCurve(curve, 1)], lost, plan);
  return {
    kinds: [rescaled({ atoms, blur }, [], lost, plan), smooth],
    chances: [massOf({ atoms, blur }), curve.mass],
  };
}

/** Round amounts add up to the same few totals in many ways, which makes heavy atoms of any number of them. */
export function roundFromOthers({ atoms, blur, lost }: Parts, width: number, plan: Plan): Split | undefined {
  const unit = 10 ** Math.ceil(Math.log10(width / MOST_ROUND_TOTALS));
  const isRound = (value: number): boolean => Math.abs(value / unit - Math.round(value / unit)) < 1e-9;
  const kinds = [true, false].map((which): Atoms => {
    const isChosen = (_: number, i: number): boolean => isRound(atoms.values[i]) === which;
    return atomsOf([...atoms.values.filter(isChosen)], [...atoms.masses.filter(isChosen)]);
  });
  const chances = kinds.map(({ masses }) => sumOf(masses));
  if (blur || chances[0] < LEAST_ROUND_CHANCE || chances[1] === 0) return undefined;
  return { kinds: kinds.map((kind) => rescaled({ atoms: kind }, [], lost, plan)), chances };
}

/**
 * Under a Poisson count the two kinds are independent. Under a negative binomial, each of the second brings a geometric
 * number more of the first: the generating functions agree.
 */
export function splitSum(
  family: Additive,
  { kinds: [first, second], chances }: Split,
  sumOver: (family: Additive, each: Parts, plan: Plan) => Parts,
  plan: Plan,
): Parts {
  const { name, size, shape } = family;
  const over = (
    changes: Partial<Additive>,
    each: Parts,
    isSmoothed: boolean = Boolean(plan.isSmoothed),
  ): Parts => sumOver({ ...family, ...changes }, each, { ...plan, isSmoothed });
  if (name === "poisson")
    return add(over({ size: size * chances[0] }, first), over({ size: size * chances[1] }, second), plan);
  const stop = shape + (1 - shape) * chances[1];
  const batch = add(second, over({ size: 1, shape: stop }, first, second.curve !== undefined), plan);
  return add(over({ shape: stop }, first), over({ shape: shape / stop }, batch), plan);
}
