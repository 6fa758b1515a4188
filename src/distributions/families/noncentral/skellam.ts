import { xlogy } from "../../../numerics/elementary";
import { GammaLadder, PoissonMixture } from "../../../special/poisson-mixture";
import { Discrete } from "../../base/discrete";
import { discreteEntropy } from "../../base/discrete-entropy";
import type { Kernel } from "../../base/kernel";
import poisson from "../poisson/poisson";
import { logFromSmaller } from "../../base/log-tailed";
import { checkSize } from "./noncentral";

/** Up to this many masses a side, all are summed for the entropy. */
const MOST_TERMS: number = 400;

/** One Poisson count less another. Given the smaller count, the masses and tails are the larger's. */
class Skellam extends Discrete {
  constructor(
    private readonly first: number,
    private readonly second: number,
  ) {
    super(-Infinity, first === 0 ? 0 : Infinity);
  }

  /** Over the count that is behind, the time until the other leads by `lead`: a gamma variable. */
  private race(lead: number, firstLeads: boolean): PoissonMixture {
    const { first, second } = this;
    return new PoissonMixture(
      firstLeads ? second : first,
      new GammaLadder(lead, firstLeads ? first : second),
    );
  }
  /** No mass further than this from the mean counts. */
  private reach(): number {
    return 9 * this.stdev() + 14;
  }
  /**
   * Σ p and Σ p ln p over the leads of one count, with p in units of the mass at 0. The masses' ratios come from
   * Bessel's recurrence, which is stable downward.
   */
  private sideSums(ahead: number, behind: number): { mass: number; weighted: number } {
    let mass = 0;
    let weighted = 0;
    for (let k = Math.ceil(Math.max(ahead - behind, 0) + this.reach()), ratio = 0; k > 0; k--) {
      ratio = ahead / (k + behind * ratio);
      mass = ratio * (1 + mass);
      weighted = ratio * weighted + xlogy(mass, ratio);
    }
    return { mass, weighted };
  }
  private logTail(k: number, upperTail: boolean): number {
    // The support is taken to include its lower end.
    if (k === -Infinity) return upperTail ? 0 : k;
    const firstLeads = k >= 0;
    const race = this.race(firstLeads ? k + 1 : -k, firstLeads);
    return logFromSmaller((side) => race.logTail(side !== firstLeads), upperTail, k + 0.5 > this.mean());
  }

  logDensity(k: number): number {
    return this.race(Math.abs(k) + 1, k > 0).logDensity();
  }
  cdf(k: number): number {
    return Math.exp(this.logTail(k, false));
  }
  sf(k: number): number {
    return Math.exp(this.logTail(k, true));
  }
  override logcdf(k: number): number {
    return this.logTail(k, false);
  }
  override logsf(k: number): number {
    return this.logTail(k, true);
  }
  mean(): number {
    return this.first - this.second;
  }
  /** By Darroch's rule it is within 1 of the mean. Only a lone count has tied modes, at a whole mean. */
  mode(): number {
    const below = Math.floor(this.mean());
    if (below === this.mean() || this.first === 0) return Math.ceil(this.mean());
    return this.logDensity(below + 1) > this.logDensity(below) ? below + 1 : below;
  }
  override variance(): number {
    return this.first + this.second;
  }
  stdev(): number {
    return Math.sqrt(this.variance());
  }
  skewness(): number {
    return this.mean() / this.variance() / this.stdev();
  }
  kurtosis(): number {
    return 1 / this.variance();
  }
  entropy(): number {
    const { first, second } = this;
    if (first === 0) return poisson(second).entropy();
    if (Math.abs(this.mean()) + this.reach() > MOST_TERMS) return discreteEntropy(this);
    const [above, below] = [this.sideSums(first, second), this.sideSums(second, first)];
    const others = above.mass + below.mass;
    return Math.log1p(others) - (above.weighted + below.weighted) / (1 + others);
  }
}

export default function skellam(lambda1: number, lambda2: number): Kernel {
  if (lambda2 === 0) return poisson(lambda1);
  checkSize("lambda1", lambda1);
  checkSize("lambda2", lambda2);
  return new Skellam(lambda1, lambda2);
}
