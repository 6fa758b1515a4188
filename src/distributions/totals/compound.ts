import { LimitError } from "../../numerics/limit";
import { showNumber, showText } from "../../numerics/show";
import { scale } from "../combined/scaled";
import { estimated } from "../law/doubt";
import type { Law } from "../law/law";
import { endOf, type Direction, type Support } from "../law/measure";
import { decimalSum } from "../../numerics/fractions";
import { written } from "../text/write";
import { latticeThroughZero } from "./atoms";
import { additive } from "./closed-forms";
import type { Term } from "./far-tail";
import { Head } from "./head";
import type { Parts } from "./parts";
import { forCounts, type Plan } from "./plan";
import type { Pointwise } from "./pointwise";
import { randomSum } from "./random-sum";
import { sumOfTerms } from "./sum";
import { cumulantOf, leavesOf, partsOf, times, Total } from "./total";

/** A count that does not say that it is whole is tried at this many of its values. */
const TRIED: number = 2000;
/** A recursion from a smaller mass at 0 would lose terms to underflow. */
const LEAST_START: number = 1e-200;

function supportOf(count: Law, each: Law): Support {
  const [lower, upper] = ([-1, 1] as const).map((side) => {
    const end = endOf(each, side);
    return decimalSum([end], [side * end > 0 ? count.upper : count.lower]);
  });
  const kind = each.kind === "continuous" && count.lower === 0 ? "mixed" : each.kind;
  return { lower, upper, kind, whole: each.whole };
}

/** The total of a random number of independent amounts. */
export class Compound extends Total {
  private logZero?: number;

  constructor(
    private readonly count: Law,
    private readonly each: Law,
  ) {
    super(supportOf(count, each));
  }

  toString(): string {
    return written("COMPOUND", [this.count, this.each]);
  }

  leaves(): Term[] {
    return leavesOf({ law: this.each, copies: this.count.mean() });
  }

  times(factor: number): Law {
    return new Compound(this.count, times(this.each, factor));
  }

  parts(plan: Plan): Parts {
    const { count, each } = this;
    const listed = (): Parts => {
      const parts = partsOf(count, forCounts(plan));
      parts.atoms.values.forEach(checkWhole);
      return parts;
    };
    return randomSum({ listed, family: additive(count), mean: count.mean() }, partsOf(each, plan), plan);
  }

  protected pointwiseBy(plan: Plan): Pointwise | false {
    const { count, each } = this;
    const family = additive(count);
    if (!family || family.name === "binomial" || each.lower < 0) return false;
    const [massAtZero, { atoms, lost }] = [this.mass(0), partsOf(each, plan)];
    const amounts = massAtZero > LEAST_START && latticeThroughZero(atoms);
    return amounts ? new Head(family, amounts, massAtZero, count.mean() * lost) : false;
  }

  /** ln E[z^count], from ln z. */
  private logGenerating(logZ: number): number {
    const { count } = this;
    if (logZ === -Infinity) return count.logMass(0);
    const family = additive(count);
    const change = Math.expm1(logZ);
    if (family?.name === "poisson") return family.size * change;
    if (family?.name === "binomial") return family.size * Math.log1p(family.shape * change);
    if (family) return -family.size * Math.log1p(Math.max((1 - 1 / family.shape) * change, -1));
    return logZ < 0 ? count.logExpected((n) => n * logZ, [0, Infinity]) : Math.log(count.mgf(logZ));
  }

  /** Unless amounts can cancel, the total is 0 only if every amount is. */
  protected exactMass(x: number): number | undefined {
    const { count, each } = this;
    if (x === 0 && (each.kind === "continuous" || each.lower >= 0 || each.upper <= 0))
      return (this.logZero ??= this.logGenerating(each.logMass(0)));
    if (x !== this.lower && x !== this.upper) return undefined;
    const side = x === this.lower ? -1 : 1;
    const amounts = side * x > 0 ? count.upper : count.lower;
    return count.logMass(amounts) + amounts * each.logMass(endOf(each, side));
  }

  protected heaviest(direction: Direction): number {
    return estimated(() => Math.min(this.each.tailIndex(direction), this.count.tailIndex(1)))[0];
  }

  protected unit(): number {
    return Math.max(Math.abs(this.each.mean()), this.each.stdev());
  }

  /** The cumulant function is the count's, of the amount's: Faà di Bruno's formula. */
  protected cumulant(order: number, unit: number): number {
    const { count, each } = this;
    const n = (k: number): number => (k === 1 ? count.mean() : cumulantOf(count, k, 1));
    const x = (k: number): number => cumulantOf(each, k, unit);
    const mean = each.mean() / unit;
    const shared = n(1) * x(order) + (mean && n(order) * mean ** order);
    if (order === 2) return shared;
    if (order === 3) return shared + 3 * n(2) * mean * x(2);
    return shared + n(2) * (4 * mean * x(3) + 3 * x(2) ** 2) + 6 * n(3) * mean ** 2 * x(2);
  }

  protected expected(): number {
    return this.count.mean() * this.each.mean();
  }

  override mgf(t: number): number {
    return t === 0 ? 1 : Math.exp(this.logGenerating(Math.log(this.each.mgf(t))));
  }
}

function checkWhole(value: number): void {
  if (Number.isInteger(value) && value >= 0) return;
  throw new LimitError(`count must take only whole numbers from 0 up, but it can be ${showNumber(value)}`);
}

function checkCount(count: Law): void {
  if (count.kind !== "discrete") {
    throw new LimitError(
      `count must be a whole number or a distribution of them, such as "POISSON(3)", but ${showText(String(count))} is continuous`,
    );
  }
  checkWhole(count.lower);
  if (count.whole) return;
  for (let i = 0, x = count.lower; i < TRIED && x < Infinity; i++, x = count.nextBreak(x, 1)) {
    if (count.logMass(x) > -Infinity) checkWhole(x);
  }
}

function simplest(count: Law, each: Law): Law {
  if (count.lower === count.upper) return sumOfTerms([{ law: each, copies: count.lower }]);
  return each.lower === each.upper ? scale(count, each.lower) : new Compound(count, each);
}

/** The total of `count` independent amounts. */
export function compound(count: Law, each: Law): Law {
  checkCount(count);
  return simplest(count, each).writtenAs(() => written("COMPOUND", [count, each]));
}
