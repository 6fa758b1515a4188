// The sum of a random number of independent amounts.
import { atomsOn, latticeThroughZero, sumOf, type Atoms, type Lattice } from "./atoms";
import { rangeOf } from "./blur";
import { blurredSum } from "./blurred-sum";
import { lawOfAdditive, type Additive } from "./closed-forms";
import { leafParts } from "./leaf";
import { byRecursion } from "./panjer";
import { add, assembled, blend, certain, repeated, joined, WHOLE_LINE, type Parts, type Span } from "./parts";
import { forCounts, ifAffordable, type Plan } from "./plan";
import { byTransform, generatingFunction, windowOf } from "./spectrum";
import { atomsFromCurve, roundFromOthers, splitSum } from "./split-sum";

/** The count's chances, and its family if that is one with a short cut. */
export interface Count {
  listed(): Parts;
  family?: Additive;
  mean: number;
}

/** With so few amounts on average, each kind of a split would list millions of totals, which takes twice as long. */
const FEW: number = 12;

/** A negative binomial count with a long tail is taken in stages with this probability. */
const STAGE: number = 0.2;

function onLattice(count: Atoms, family: Additive | undefined, amounts: Lattice): Lattice {
  const { stride, masses } = amounts;
  const first = amounts.first / stride;
  const window = windowOf(count, { atoms: atomsOn({ first, stride: 1, denominator: 1, masses }) });
  const total = byTransform({ first, step: 1, masses }, generatingFunction(count, family), window);
  return { ...amounts, first: total.first * stride, masses: total.masses };
}

/** Σ P(n) × (n copies), in blocks after Paterson and Stockmeyer: about 2√n additions rather than n. */
function bySeries({ values, masses }: Atoms, each: Parts, plan: Plan): Parts {
  const [least, most] = [values[0], values[values.length - 1]];
  const isSparse = values.length ** 2 < most - least;
  const size = isSparse ? 1 : Math.ceil(Math.sqrt(most - least + 1));
  const powers = [certain(0), each];
  while (powers.length <= size) powers.push(add(powers[powers.length - 1], each, plan));
  let later: Parts | undefined;
  let [laterMass, laterStart] = [0, 0];
  for (let end = values.length; end > 0;) {
    const start = values[end - 1] - ((values[end - 1] - least) % size);
    const [parts, weights]: [Parts[], number[]] = [[], []];
    for (; end > 0 && values[end - 1] >= start; end--) {
      parts.push(powers[values[end - 1] - start]);
      weights.push(masses[end - 1]);
    }
    if (later) {
      parts.push(add(later, repeated(powers[size], (laterStart - start) / size, plan), plan));
      weights.push(laterMass);
    }
    later = blend(parts, weights, plan);
    [laterMass, laterStart] = [sumOf(Float64Array.from(weights)), start];
  }
  return least > 0 ? add(later as Parts, repeated(each, least, plan), plan) : (later as Parts);
}

/** Until so many amounts have been added that their sum is one hump, doubling would square the number of humps. */
function smoothFrom({ curve }: Parts): number {
  if (!curve) return 4;
  const [low, high] = ([-1, 1] as const).map((side) => curve.invert(curve.mass / 6, side));
  return Math.max(4, ((high + low) / (high - low)) ** 2);
}

function overCount(count: Parts, each: Parts, plan: Plan): Parts {
  const parts = bySeries(count.atoms, each, plan);
  // The counts that were cut off have values too.
  const [{ values }, [[least]]] = [count.atoms, each.spans];
  const unlisted: Span =
    least >= 0 ? [values[0] > 0 ? 0 : least * values[values.length - 1], Infinity] : WHOLE_LINE;
  const spans = count.lost > 0 ? joined([...parts.spans, unlisted]) : parts.spans;
  return { ...parts, spans, lost: parts.lost + count.lost };
}

function overFamily(family: Additive, each: Parts, plan: Plan): Parts {
  const { name, shape } = family;
  if (name === "poisson" || shape > STAGE / 3)
    return overCount(leafParts(lawOfAdditive(family), forCounts(plan)), each, plan);
  // NB(r, p) amounts are NB(r, s) amounts and NB(r, p / s) batches, each of 1 + NB(1, s): the generating functions agree.
  const batch = add(each, overFamily({ ...family, size: 1, shape: STAGE }, each, plan), plan);
  const loose = overFamily({ ...family, shape: STAGE }, each, plan);
  return add(loose, overFamily({ ...family, shape: shape / STAGE }, batch, plan), plan);
}

function byAdding({ family, listed, mean }: Count, each: Parts, plan: Plan): Parts {
  if (!family) return overCount(listed(), each, plan);
  const { name, size, shape } = family;
  if (name === "binomial") return repeated(blend([certain(0), each], [1 - shape, shape], plan), size, plan);
  // A Poisson or negative binomial count is the sum of two of half the size.
  const copies = 2 ** Math.max(Math.floor(Math.log2(Math.min(size, mean / smoothFrom(each)))), 0);
  return repeated(overFamily({ ...family, size: size / copies }, each, plan), copies, plan);
}

function sumOver(family: Additive, each: Parts, plan: Plan): Parts {
  const law = lawOfAdditive(family);
  return randomSum({ family, mean: law.mean(), listed: () => leafParts(law, forCounts(plan)) }, each, plan);
}

function partsOn(lattice: Lattice, { mean }: Count, each: Parts, plan: Plan): Parts {
  return assembled({ atoms: atomsOn(lattice) }, [], mean * each.lost + plan.cut, [WHOLE_LINE], plan);
}

function latticeOf({ atoms, blur, curve }: Parts): Lattice | undefined {
  return blur || curve ? undefined : latticeThroughZero(atoms);
}

/** Where the plan lets atoms be blurred. */
function atAnySize(count: Count, each: Parts, plan: Plan): Parts {
  const { family } = count;
  const splits = family && family.name !== "binomial" ? family : undefined;
  if (each.curve) {
    const split = splits && atomsFromCurve(each, each.curve, plan);
    return split ? splitSum(splits, split, sumOver, plan) : byAdding(count, each, plan);
  }
  if (rangeOf(each).every((end) => end === 0)) return each;
  const [counts, amounts] = [count.listed(), latticeOf(each)];
  const exact = amounts && ifAffordable(() => onLattice(counts.atoms, family, amounts));
  if (exact) return partsOn(exact, count, each, plan);
  if (splits?.name === "poisson" && count.mean > FEW) {
    const [lower, upper] = windowOf(counts.atoms, each);
    const split = roundFromOthers(each, upper - lower, plan);
    if (split) return splitSum(splits, split, sumOver, plan);
  }
  return blurredSum(counts, family, each, plan);
}

export function randomSum(count: Count, each: Parts, plan: Plan): Parts {
  if (plan.blurring) return atAnySize(count, each, plan);
  const { family, mean } = count;
  const amounts = latticeOf(each);
  if (amounts && plan.allowsFft)
    return partsOn(onLattice(count.listed().atoms, family, amounts), count, each, plan);
  if (amounts?.first !== 0 || !family || family.name === "binomial") return byAdding(count, each, plan);
  return partsOn({ ...amounts, masses: byRecursion(family, mean, amounts.masses, plan) }, count, each, plan);
}

/** The sum of so many independent amounts. One transform is quicker than a grid for each doubling. */
export function fixedSum(copies: number, each: Parts, plan: Plan): Parts {
  if (copies < 4 || each.curve || !plan.blurring) return repeated(each, copies, plan);
  return atAnySize({ mean: copies, listed: () => certain(copies) }, each, plan);
}
