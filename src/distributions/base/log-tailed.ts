import { log1mexp } from "../../numerics/elementary";
import { Continuous } from "./continuous";

/**
 * The log of a tail, where `direct` computes either one. It starts with the one that is likely the smaller. Above
 * `logMost`, a probability is known better from its complement.
 */
export function logFromSmaller(
  direct: (upperTail: boolean) => number,
  upperTail: boolean,
  likely: boolean,
  logMost: number = -0.3,
): number {
  const log = direct(likely);
  if (log <= logMost) return upperTail === likely ? log : log1mexp(log);
  const other = direct(!likely);
  return upperTail === likely ? log1mexp(other) : other;
}

/** A distribution whose tails are sums or integrals, found as logarithms. */
export abstract class LogTailed extends Continuous {
  protected abstract logTail(x: number, upperTail: boolean): number;

  cdf(x: number): number {
    return Math.exp(this.logTail(x, false));
  }
  sf(x: number): number {
    return Math.exp(this.logTail(x, true));
  }
  override logcdf(x: number): number {
    return this.logTail(x, false);
  }
  override logsf(x: number): number {
    return this.logTail(x, true);
  }
  override worthInterpolating(): boolean {
    return true;
  }
}
