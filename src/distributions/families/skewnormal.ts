import { LN_SQRT_2PI, SQRT_2PI } from "../../numerics/constants";
import { logaddexp } from "../../numerics/elementary";
import { solvePositive } from "../../numerics/root";
import { standardize } from "../../numerics/wide-range";
import { normalCdf, normalLogCdf, normalLogPdf, normalQuantile } from "../../special/normal";
import { logNormalWedge } from "../../special/normal-wedge";
import type { Kernel } from "../base/kernel";
import { LogTailed } from "../base/log-tailed";
import { Normal } from "./normal";
import { foldedLogCdf } from "./shared/normal-folded";

const ENTROPY_STEP: number = 0.45;
const ENTROPY_NODES: number = 19;

/** Azzalini's skew normal, whose standard density is 2 φ(z) Φ(alpha z). */
class SkewNormal extends LogTailed {
  constructor(
    private readonly xi: number,
    private readonly omega: number,
    private readonly alpha: number,
  ) {
    super(-Infinity, Infinity);
  }

  private lean(): number {
    return this.alpha / Math.hypot(1, this.alpha);
  }
  /** The mean of the standard variable. */
  private offset(): number {
    return (2 * this.lean()) / SQRT_2PI;
  }
  private offsetInStdevs(): number {
    const offset = this.offset();
    return offset / Math.sqrt(1 - offset * offset);
  }
  /** Each tail is the half-normal's, plus or less the short tail's value at −|z|. */
  protected logTail(x: number, upperTail: boolean): number {
    const z = Math.sign(this.alpha) * standardize(x, this.xi, this.omega);
    const isShort = upperTail === this.alpha < 0;
    const short = logNormalWedge(Math.abs(z), Math.abs(this.alpha));
    if (z <= 0) return isShort ? short : Math.log1p(-Math.exp(short));
    const folded = Math.LN2 + normalLogCdf(-z);
    if (folded === -Infinity) return isShort ? 0 : folded;
    // The short tail is at most half the half-normal's, whatever the rounding of two huge logarithms.
    const long = folded + Math.log1p(-Math.min(Math.exp(short - folded), 0.5));
    if (long < -Math.LN2) return isShort ? Math.log1p(-Math.exp(long)) : long;
    const below = logaddexp(foldedLogCdf(z, Math.log(z)), short);
    return isShort ? below : Math.log1p(-Math.exp(below));
  }
  protected override guess(prob: number, upperTail: boolean): number {
    const z = upperTail ? -normalQuantile(prob) : normalQuantile(prob);
    return this.mean() + this.stdev() * z;
  }

  logDensity(x: number): number {
    const z = standardize(x, this.xi, this.omega);
    return Math.LN2 + normalLogPdf(z) + normalLogCdf(this.alpha * z) - Math.log(this.omega);
  }
  mean(): number {
    return this.xi + this.omega * this.offset();
  }
  mode(): number {
    const size = Math.abs(this.alpha);
    const slope = (z: number): number =>
      Math.log(z) - Math.log(size) - normalLogPdf(size * z) + normalLogCdf(size * z);
    const z = size < 1e-9 ? Math.abs(this.offset()) : solvePositive(slope, 1 / (size + 1 / size));
    return this.xi + this.omega * Math.sign(this.alpha) * z;
  }
  stdev(): number {
    return this.omega * Math.sqrt(1 - this.offset() ** 2);
  }
  skewness(): number {
    return (2 - Math.PI / 2) * this.offsetInStdevs() ** 3;
  }
  kurtosis(): number {
    return 2 * (Math.PI - 3) * this.offsetInStdevs() ** 4;
  }
  /** The mean of ln Φ(alpha Z) is taken by the trapezoidal rule, on a scale that suits both φ and Φ. */
  entropy(): number {
    const unit = 1 / Math.hypot(1, this.alpha);
    const lean = Math.abs(this.lean());
    let sum = -Math.LN2 / 2;
    for (let i = 1; i <= ENTROPY_NODES; i++) {
      const t = i * ENTROPY_STEP;
      const tail = normalCdf(-lean * t);
      sum += Math.exp(-0.5 * (unit * t) ** 2) * (tail * Math.log(tail) + (1 - tail) * Math.log1p(-tail));
    }
    return Math.log(this.omega) + LN_SQRT_2PI + 0.5 - Math.LN2 - (2 * unit * ENTROPY_STEP * sum) / SQRT_2PI;
  }
}

export default function skewnormal(xi: number, omega: number, alpha: number): Kernel {
  return alpha === 0 ? new Normal(xi, omega) : new SkewNormal(xi, omega, alpha);
}
