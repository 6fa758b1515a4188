import { checkTime } from "../../numerics/time-limit";
import { firstIndex } from "../combined/weights";
import type { Direction } from "../law/measure";
import type { Lattice } from "./atoms";
import type { Additive } from "./closed-forms";
import { Panjer } from "./panjer";
import type { Pointwise } from "./pointwise";

const MOST_VALUES: number = 2 ** 23;
/** About a second's work. */
const MOST_PRODUCTS: number = 4e8;
const STRETCH: number = 1024;
/** Below this, 1 − CDF has too few digits. */
const LEAST_UPPER_TAIL: number = 1e-5;

/** The first masses of a compound whose lattice is too long to finish. The recursion runs only as far as is asked. */
export class Head implements Pointwise {
  readonly mostPoints: number = Infinity;
  private readonly panjer: Panjer;
  private readonly masses: Float64Array;
  private readonly cumulative: Float64Array;
  private last: number = 0;
  /** What rounding has added to the last cumulative mass. */
  private excess: number = 0;

  constructor(
    family: Additive,
    private readonly amounts: Lattice,
    massAtZero: number,
    readonly lost: number,
  ) {
    this.panjer = new Panjer(family, amounts.masses);
    const reach = Math.min(MOST_VALUES, Math.floor(MOST_PRODUCTS / this.panjer.sizes.length));
    [this.masses, this.cumulative] = [new Float64Array(reach), new Float64Array(reach)];
    this.masses[0] = this.cumulative[0] = massAtZero;
  }

  private advance(): void {
    const { masses, cumulative } = this;
    const [from, to] = [this.last + 1, Math.min(this.last + 1 + STRETCH, masses.length)];
    checkTime();
    this.panjer.fill(masses, from, to);
    for (let k = from; k < to; k++) {
      const term = masses[k] - this.excess;
      cumulative[k] = cumulative[k - 1] + term;
      this.excess = cumulative[k] - cumulative[k - 1] - term;
    }
    this.last = to - 1;
  }

  private stepsTo(x: number): number {
    return (x * this.amounts.denominator) / this.amounts.stride;
  }

  probability(x: number, side: Direction | 0): number | undefined {
    const steps = this.stepsTo(x);
    const isOn = Math.abs(steps - Math.round(steps)) <= 4 * Number.EPSILON * steps;
    if (side === 0 && !isOn) return 0;
    const k = isOn ? Math.round(steps) : Math.floor(steps);
    if (k >= this.masses.length) return undefined;
    while (this.last < k) this.advance();
    if (side === 0) return this.masses[k];
    const below = Math.min(this.cumulative[k], 1);
    if (side < 0) return below;
    return 1 - below > LEAST_UPPER_TAIL ? 1 - below : undefined;
  }

  reaching(prob: number, guess: number): number | undefined {
    const { cumulative, amounts } = this;
    if (!(this.stepsTo(guess) < cumulative.length && 1 - prob > LEAST_UPPER_TAIL)) return undefined;
    while (cumulative[this.last] < prob && this.last + 1 < cumulative.length) this.advance();
    if (cumulative[this.last] < prob) return undefined;
    return (firstIndex(this.last, (k) => cumulative[k] >= prob) * amounts.stride) / amounts.denominator;
  }
}
