import { LimitError } from "../../numerics/limit";

/** Thrown where a cheaper plan may still do. */
export class TooLarge extends LimitError {
  constructor() {
    super("this total or a term of it has too many values to list (over 4 million): count in larger units");
  }
}

export interface Blurring {
  /** A grid's step is this times a power of 2. */
  coarseness: number;
  /** The largest so far. */
  step: number;
}

/** How finely a total is computed. */
export interface Plan {
  /** A tail this small is dropped. */
  cut: number;
  /** The error that one step may add to a curve's CDF. */
  tolerance: number;
  /** How many more multiplications may be spent on atoms. */
  budget: number;
  /** Whether the FFT may be used, whose rounding hides far tails. */
  allowsFft?: boolean;
  /** If given, atoms too many to list are blurred. */
  blurring?: Blurring;
  /** The most of any atom's mass that stays in one piece when the remaining terms have been added. */
  lasting?: number;
  /** Whether every atom will have a density added to it. */
  isSmoothed?: boolean;
}

/** The result, or false if it is too large. */
export function ifAffordable<T>(work: () => T): T | false {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge) return false;
    throw error;
  }
}

export function spend(plan: Plan, multiplications: number): void {
  plan.budget -= multiplications;
  if (!(plan.budget >= 0)) throw new TooLarge();
}

/** A count's chances are neither rounded nor blurred. */
export function forCounts({ cut, budget }: Plan): Plan {
  return { cut, budget, tolerance: 0 };
}
