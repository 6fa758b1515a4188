import { SMALLEST_NORMAL } from "../../numerics/constants";
import { tailSums } from "../../numerics/tail-sums";
import { Discrete } from "./discrete";

/** For each value up to the middle of the support, the outcomes that give it, and that give at most it. */
export interface Counts {
  readonly exactly: Float64Array;
  readonly atMost: Float64Array;
  /** The probability that one unit of the counts stands for. */
  readonly perCount: number;
}

export function runningTotals(exactly: Float64Array): Float64Array {
  return tailSums(exactly, -1).subarray(1);
}

/** A rank statistic on 0 … upper, symmetric about the middle, whose equally likely outcomes are counted. */
export abstract class CountedSymmetric extends Discrete {
  private counts: Counts | undefined = undefined;

  protected abstract count(): Counts;

  private table(): Counts {
    return (this.counts ??= this.count());
  }

  private logOfCount(count: number): number {
    const { perCount } = this.table();
    const prob = count * perCount;
    return prob >= SMALLEST_NORMAL ? Math.log(prob) : Math.log(count) + Math.log(perCount);
  }

  override density(k: number): number {
    const { exactly, perCount } = this.table();
    return exactly[Math.min(k, this.upper - k)] * perCount;
  }
  logDensity(k: number): number {
    return this.logOfCount(this.table().exactly[Math.min(k, this.upper - k)]);
  }
  cdf(k: number): number {
    const mirror = this.upper - 1 - k;
    if (k === mirror) return 0.5;
    const { atMost, perCount } = this.table();
    const smaller = atMost[Math.min(k, mirror)] * perCount;
    return k < mirror ? smaller : 1 - smaller;
  }
  sf(k: number): number {
    return this.cdf(this.upper - 1 - k);
  }
  override logcdf(k: number): number {
    return 2 * k < this.upper ? this.logOfCount(this.table().atMost[k]) : Math.log1p(-this.sf(k));
  }
  override logsf(k: number): number {
    return this.logcdf(this.upper - 1 - k);
  }
  override quantile(prob: number): number {
    return prob === 0.5 ? Math.floor(this.mean()) : super.quantile(prob);
  }
  mean(): number {
    return this.upper / 2;
  }
  skewness(): number {
    return 0;
  }

  protected firstLargest(): number {
    const { exactly } = this.table();
    let mode = 0;
    for (let k = 1; k < exactly.length; k++) if (exactly[k] > exactly[mode]) mode = k;
    return mode;
  }

  protected sumEntropy(): number {
    let entropy = 0;
    for (let k = 0; k < this.table().exactly.length; k++) {
      entropy -= (2 * k === this.upper ? 1 : 2) * this.density(k) * this.logDensity(k);
    }
    return entropy;
  }
}
