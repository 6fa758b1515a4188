import { LimitError } from "../../../numerics/limit";
import { normalQuantile } from "../../../special/normal";
import { lineEntropy, type Line } from "../../base/line-entropy";
import { logFromSmaller, LogTailed } from "../../base/log-tailed";

/** Beyond this, adding a count to a shape rounds away digits that the tails need. */
const LARGEST: number = 1e10;

export function checkSize(name: string, value: number, largest: number = LARGEST): void {
  if (Math.abs(value) <= largest) return;
  throw new LimitError(
    `${name} must be at most ${largest.toExponential().replace("+", "")} in size, got ${value}`,
  );
}

export abstract class Noncentral extends LogTailed {
  /** Either tail, with its digits wherever it is not near 1. */
  protected abstract logSum(x: number, upperTail: boolean): number;
  /** A point near the median. */
  protected abstract middle(): number;
  protected abstract line(): Line;

  protected logTail(x: number, upperTail: boolean): number {
    return logFromSmaller((side) => this.logSum(x, side), upperTail, x > this.middle());
  }
  protected override guess(prob: number, upperTail: boolean): number {
    const line = this.line();
    return line.pointAt(line.centre + (upperTail ? -1 : 1) * line.width * normalQuantile(prob));
  }

  entropy(): number {
    return lineEntropy(this.line());
  }
}
