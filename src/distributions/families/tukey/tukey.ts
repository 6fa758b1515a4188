import { logFromSmaller, LogTailed } from "../../base/log-tailed";
import type { Kernel } from "../../base/kernel";
import { LN_SQRT_2PI } from "../../../numerics/constants";
import { log1pmx } from "../../../numerics/elementary";
import { logGammaP, logGammaQ } from "../../../special/incomplete-gamma";
import { LimitError } from "../../../numerics/limit";
import { normalQuantile } from "../../../special/normal";
import { normalRange, PAIRS_APART_FROM, type NormalRange } from "./normal-range";
import { logPeakIntegral } from "../../../numerics/peak-integral";
import { stirlingError } from "../../../special/saddle-point";
import studentT from "../t";

/** Up to this df, the density of ln S has too long a tail to sum, so the tails are integrated by parts. */
const BY_PARTS_UP_TO: number = 100;
/** From this df, S is 1 to within what the result can show. */
const KNOWN_SCALE_FROM: number = 1e22;
const SMALLEST_DF: number = 1e-300;

/**
 * The studentized range W / S, where W is the range of `groups` standard normal values and df · S² is chi-squared.
 * Its logarithm is ln W − ln S, so each function is a convolution over u = ln W.
 */
class StudentizedRange extends LogTailed {
  private readonly range: NormalRange;
  private readonly logScalePeak: number;

  constructor(
    private readonly groups: number,
    private readonly df: number,
  ) {
    super(0, Infinity);
    if (df < SMALLEST_DF) throw new LimitError(`df must be at least ${SMALLEST_DF}`);
    this.range = normalRange(groups);
    this.logScalePeak = Math.log(2 * df) / 2 - LN_SQRT_2PI - stirlingError(df / 2);
  }

  /** The log density of ln S at t. */
  private logScaleDensity(t: number): number {
    const rise = Math.expm1(2 * t);
    return this.logScalePeak - (this.df / 2) * (Math.abs(t) < 0.25 ? -log1pmx(rise) : rise - 2 * t);
  }
  /** ln P(ln S < t), or the other tail. */
  private logScaleTail(t: number, below: boolean): number {
    const shape = this.df / 2;
    const logX = Math.log(shape) + 2 * t;
    return (below ? logGammaP : logGammaQ)(shape, Math.exp(logX), logX);
  }
  private convolve(x: number, ofRange: (u: number) => number, ofScale: (t: number) => number): number {
    const logX = Math.log(x);
    const start = Math.min(logX, Math.log(PAIRS_APART_FROM));
    return logPeakIntegral((u) => ofRange(u) + ofScale(u - logX), start, 1 / Math.sqrt(16 + 2 * this.df));
  }
  /** Whether the W that gives so large an x is so large that each pair of groups counts on its own, as a t. */
  private pairsAreApart(x: number): boolean {
    return this.df < Infinity && 1 / (x * x) + 0.5 / this.df < PAIRS_APART_FROM ** -2;
  }

  private integrateTail(x: number, upper: boolean): number {
    const { range, df } = this;
    if (upper && this.pairsAreApart(x))
      return range.logPairs + Math.LN2 + studentT(df).logsf(x * Math.SQRT1_2);
    if (df <= BY_PARTS_UP_TO) return this.convolve(x, range.logDensity, (t) => this.logScaleTail(t, upper));
    const ofRange = upper ? range.logsf : range.logcdf;
    return df >= KNOWN_SCALE_FROM
      ? ofRange(Math.log(x))
      : this.convolve(x, ofRange, (t) => this.logScaleDensity(t));
  }
  protected logTail(x: number, upper: boolean): number {
    return logFromSmaller((side) => this.integrateTail(x, side), upper, x > this.range.typical, -0.1);
  }
  /** Takes ln W and ln S to be normal. */
  protected override guess(prob: number, upperTail: boolean): number {
    const spread = Math.sqrt((0.55 / Math.log(this.groups)) ** 2 + 0.5 / this.df);
    return this.range.typical * Math.exp((upperTail ? -spread : spread) * normalQuantile(prob));
  }

  logDensity(x: number): number {
    const { range, df } = this;
    if (x === 0 && this.groups > 2) return -Infinity;
    if (x === 0 && df === Infinity) return Math.LN2 / 2 - LN_SQRT_2PI;
    if (x === 0 || this.pairsAreApart(x))
      return range.logPairs + Math.LN2 / 2 + studentT(df).logDensity(x * Math.SQRT1_2);
    if (df >= KNOWN_SCALE_FROM) return range.logDensity(Math.log(x)) - Math.log(x);
    return this.convolve(x, range.logDensity, (t) => this.logScaleDensity(t)) - Math.log(x);
  }

  readonly mean: () => number = noSummary;
  readonly mode: () => number = noSummary;
  readonly stdev: () => number = noSummary;
  readonly skewness: () => number = noSummary;
  readonly kurtosis: () => number = noSummary;
  readonly entropy: () => number = noSummary;
}

function noSummary(): never {
  throw new LimitError("the median is the only summary that is offered for the studentized range");
}

export default function tukey(groups: number, df: number): Kernel {
  return new StudentizedRange(groups, df);
}
