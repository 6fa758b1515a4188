import type { Direction, Interval } from "../law/measure";

/** A total once it is computed. */
export interface Body {
  logProbability(interval: Interval): number;
  logSmoothDensity(x: number): number;
  nextBreak(x: number, direction: Direction): number;
  /** The smallest x at which the tail on that side has come to `target` ≤ ½; NaN if it must be searched for. */
  invert(target: number, side: Direction, slack: number): number;
  loss(x: number, side: Direction): number;
}

export function tooFar(level: number): string {
  const shown = `1e${Math.ceil(Math.log10(level))}`;
  return `this is too far into the tail of a total, which is computed down to a probability of about ${shown}`;
}

let standIns: number = 0;

/** Marks the value about to be returned as a grid's node, which stands for the true values near it. */
export function noteStandIn(): void {
  standIns++;
}

/** This rises during any work that meets one. */
export function standInsSoFar(): number {
  return standIns;
}
