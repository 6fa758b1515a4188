import { logaddexp } from "../../numerics/elementary";
import { tailSums } from "../../numerics/tail-sums";
import { firstIndex } from "../combined/weights";
import { doubted } from "../law/doubt";
import { beyond, type Direction, type Interval } from "../law/measure";
import { sumOf, type Atoms } from "./atoms";
import { tooFar, type Body } from "./body";
import { SAME } from "./pairs";

/** A tail this many times what was lost has its digits. */
const SAFE: number = 1e7;

/** A total's atoms, of which there are from one to millions. They need not hold all its probability. */
export class Masses implements Body {
  readonly values: Float64Array;
  private readonly masses: Float64Array;
  private readonly nearness: number;
  /** By side and index: the mass before that atom, or from it on; and the loss at it. */
  private readonly tails: Partial<Record<Direction, Float64Array>> = {};
  private readonly losses: Partial<Record<Direction, Float64Array>> = {};

  /** `lost` may be missing from either end. */
  constructor(
    { values, masses, denominator }: Atoms,
    private readonly lost: number,
  ) {
    this.values = values;
    this.masses = masses;
    this.nearness = denominator ? 4 * Number.EPSILON : SAME;
  }

  private get width(): number {
    return this.values[this.values.length - 1] - this.values[0];
  }

  /** The mass of the atoms before that index, or from it on. */
  tailAt(index: number, side: Direction): number {
    return (this.tails[side] ??= tailSums(this.masses, side))[index];
  }

  /** Within rounding of an atom, x is that atom. */
  private countBelow(x: number, inclusive: boolean): number {
    const { values } = this;
    const i = firstIndex(values.length, (k) => values[k] >= x);
    const nearest = i === values.length || x - values[i - 1] < values[i] - x ? i - 1 : i;
    const isSame = Math.abs(values[nearest] - x) <= Math.min(this.nearness * Math.abs(x), 0.25);
    return isSame ? nearest + Number(inclusive) : i;
  }

  /** A difference of the nearer end's sums, unless they cancel. */
  probability({ lower, upper, includesLower, includesUpper }: Interval): number {
    const [first, end] = [this.countBelow(lower, !includesLower), this.countBelow(upper, includesUpper)];
    if (end - first < 2) return end > first ? this.masses[first] : 0;
    const side = this.tailAt(first, 1) < this.tailAt(end, -1) ? 1 : -1;
    const [outer, inner] = [
      this.tailAt(side > 0 ? first : end, side),
      this.tailAt(side > 0 ? end : first, side),
    ];
    return inner < 0.999 * outer ? outer - inner : sumOf(this.masses.subarray(first, end));
  }

  private isDoubted(): boolean {
    return doubted(tooFar(1e3 * this.lost), this.lost);
  }

  /** The log of the most that is missing past x. It goes on falling as fast as it fell across all the atoms. */
  private logMissing(x: number, side: Direction): number {
    const end = this.values[side > 0 ? this.values.length - 1 : 0];
    return Math.log(this.lost) * (1 + Math.max(side * (x - end), 0) / (this.width || 1));
  }

  logProbability(interval: Interval): number {
    const least = SAFE * this.lost;
    const probability = this.probability(interval);
    const isUnderflow = probability === 0 && interval.lower === interval.upper && this.lost < 1e-300;
    if (probability >= least || isUnderflow) return Math.log(probability);
    const side = this.probability(beyond(interval.lower, 1, true)) < least ? 1 : -1;
    const isFar = side > 0 || this.probability(beyond(interval.upper, -1, true)) < least;
    if (!isFar || !this.isDoubted()) return Math.log(probability);
    return logaddexp(
      Math.log(probability),
      this.logMissing(side > 0 ? interval.lower : interval.upper, side),
    );
  }

  logSmoothDensity(): number {
    return -Infinity;
  }

  nextBreak(x: number, direction: Direction): number {
    const index = direction > 0 ? this.countBelow(x, true) : this.countBelow(x, false) - 1;
    return this.values[index] ?? direction * Infinity;
  }

  invert(target: number, side: Direction, slack: number): number {
    const { values, lost } = this;
    const at = (tail: number): number =>
      values[firstIndex(values.length - 1, (i) => side * (this.tailAt(i + 1, side) - tail) <= slack)];
    if (target > SAFE * lost || !this.isDoubted()) return at(target);
    return target > 2 * lost ? at(target - lost) : NaN;
  }

  /** Summed from the far end, so that nothing cancels. */
  private lossesOn(side: Direction): Float64Array {
    const { values } = this;
    const losses = new Float64Array(values.length);
    for (let i = side > 0 ? values.length - 2 : 1; i >= 0 && i < values.length; i -= side)
      losses[i] =
        losses[i + side] + this.tailAt(side > 0 ? i + 1 : i, side) * side * (values[i + side] - values[i]);
    return losses;
  }

  loss(x: number, side: Direction): number {
    const { values } = this;
    const count = this.countBelow(x, side > 0);
    const [past, i] = [this.tailAt(count, side), side > 0 ? count : count - 1];
    const loss = past && (this.losses[side] ??= this.lossesOn(side))[i] + past * side * (values[i] - x);
    return past < SAFE * this.lost && this.isDoubted()
      ? loss + Math.exp(this.logMissing(x, side)) * this.width
      : loss;
  }

  /** The smallest of the likeliest values. */
  mode(): number {
    const largest = this.masses.reduce((most, mass) => Math.max(most, mass));
    return this.values[this.masses.findIndex((mass) => mass >= largest * (1 - 1e-13))];
  }

  entropy(): number {
    return sumOf(this.masses.map((mass) => -mass * Math.log(mass)));
  }
}
