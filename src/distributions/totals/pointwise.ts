// A discrete total that has too many values to list may still be known exactly at single points.
import { LimitError } from "../../numerics/limit";
import { showCount } from "../../numerics/show";
import type { Law } from "../law/law";
import type { Direction, Interval } from "../law/measure";

export interface Pointwise {
  /** The most probability that may be missing from an answer. */
  readonly lost: number;
  /** How many answers one formula can afford. */
  readonly mostPoints: number;
  /** The probability above x, up to it, or with no side at it; undefined if that is out of reach. */
  probability(x: number, side: Direction | 0): number | undefined;
  /** The first value at which the CDF has come to `prob`, which is expected below `guess`. */
  reaching?(prob: number, guess: number): number | undefined;
}

/** A tail this many times what was lost has its digits. */
const SAFE: number = 1e7;
/** So has a difference of two CDFs that is this large. */
const LEAST_DIFFERENCE: number = 1e-9;

/** The grid's answer, or where that is refused the exact one, if there is any. */
export function orExactly(byGrid: () => number, exactly: () => number | undefined): number {
  try {
    return byGrid();
  } catch (error) {
    const exact = error instanceof LimitError ? exactly() : undefined;
    if (exact === undefined) throw error;
    return exact;
  }
}

function tooManyPoints({ mostPoints }: Pointwise): LimitError {
  return new LimitError(
    `this total has too many possible values for so many points: ask for at most ${showCount(mostPoints)} in one formula`,
  );
}

/** Each answer is undefined where it cannot be had. */
export class ExactPoints {
  constructor(
    private readonly law: Law,
    private readonly pointwise: () => Pointwise | false,
  ) {}

  private serving(x: number): Pointwise | false {
    return x > this.law.lower && x < this.law.upper && this.pointwise();
  }

  at(x: number, side: Direction | 0): number | undefined {
    const pointwise = this.serving(x);
    if (!pointwise) return undefined;
    const probability = pointwise.probability(x, side);
    return side === 0 || Number(probability) > SAFE * pointwise.lost ? probability : undefined;
  }

  private upTo(x: number, inclusive: boolean): number {
    const { law } = this;
    if (x < law.lower || x >= law.upper) return Number(x >= law.upper) - (inclusive ? 0 : law.mass(x));
    if (x === law.lower) return inclusive ? law.mass(x) : 0;
    return Number(this.at(x, -1)) - (inclusive ? 0 : Number(this.at(x, 0)));
  }

  /** It is neither near 0 nor near 1. */
  logWithin({ lower, upper, includesLower, includesUpper }: Interval): number | undefined {
    if (!this.pointwise()) return undefined;
    const probability = this.upTo(upper, includesUpper) - this.upTo(lower, !includesLower);
    return Math.min(probability, 1 - probability) > LEAST_DIFFERENCE ? Math.log(probability) : undefined;
  }

  quantile(prob: number): number | undefined {
    const [{ law }, pointwise] = [this, this.pointwise()];
    if (!pointwise || !pointwise.reaching || !(prob > SAFE * pointwise.lost)) return undefined;
    return pointwise.reaching(prob, law.mean() + law.stdev() * Math.sqrt(-2 * Math.log1p(-prob)));
  }

  /** Among more points than can be afforded, only those that the grid refuses are found exactly. */
  rationed(
    count: number,
    exact: (x: number) => number,
    byGrid?: (x: number) => number,
  ): (x: number) => number {
    let refused = 0;
    return (x) => {
      const pointwise = this.serving(x);
      if (!pointwise || count <= pointwise.mostPoints) return exact(x);
      if (!byGrid) throw tooManyPoints(pointwise);
      return orExactly(
        () => byGrid(x),
        () => {
          if (++refused > pointwise.mostPoints) throw tooManyPoints(pointwise);
          return exact(x);
        },
      );
    };
  }
}
