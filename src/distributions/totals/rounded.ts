import { doubted, noteApproximation } from "../law/doubt";
import { beyond, type Direction, type Interval } from "../law/measure";
import { noteStandIn, type Body } from "./body";
import { kept } from "./kept";
import { Ripple } from "./ripple";
import type { Version } from "./version";

const TOO_MANY: string =
  "this total has too many possible values for its CDF to be found to 1e-6 there: round the amounts";
/** Where the two grids are compared, in smears from x. At an atom itself they agree, although both are wrong. */
const PROBES: number[] = [-3, -1.5, -0.6, 0, 0.6, 1.5, 3];
/** The noise of many faint atoms is measured on stretches of this many smears, with half a stretch more each side. */
const STRETCH: number = 48;
/** The error can be this many times the usual difference between the grids, and this many times the largest nearby. */
const OVER_USUAL: number = 11;
const OVER_LARGEST: number = 3.3;
/** The blurred density is taken over this many smears each way. */
const NEARBY: number = 12;

/** A total with too many values to list. It is known on two grids, and trusted where they agree. */
export class Rounded implements Body {
  private readonly coarse: () => Version;
  /** About how far the finer grid spreads an atom: each sharing adds a sixth of a step squared. */
  private readonly smear: number;
  private readonly ripple: () => Ripple | false;
  private readonly noises: Map<number, number> = new Map();
  private readonly quartiles: () => number[];

  /** `amounts` is how many it adds up, on average. */
  constructor(
    readonly fine: Version,
    coarse: () => Version,
    amounts: number,
  ) {
    const { atoms, blur } = fine.parts;
    this.coarse = kept(coarse);
    this.smear = fine.step * Math.sqrt((amounts + 2) / 6);
    this.ripple = kept(() => !!blur && new Ripple(atoms, blur, 6 * this.smear));
    this.quartiles = kept(() => ([-1, 1] as const).map((side) => fine.whole().invert(0.25, side, 0)));
  }

  /** The largest difference between the two grids near x. */
  private disagreement(x: number, side: Direction): number {
    const [{ fine }, coarse] = [this, this.coarse()];
    const gridded = (version: Version, y: number): number =>
      version.blurredTail(y, side) + (fine.parts.curve ? version.sharpTail(y, side, false) : 0);
    const probes = PROBES.map((smears) => x + smears * this.smear);
    return Math.max(...probes.map((y) => Math.abs(gridded(fine, y) - gridded(coarse, y))));
  }

  /**
   * The root mean square of their difference around x. Faint atoms between two nodes make an error that neither grid
   * shows, so the two can agree at x by chance; but it is about as large as the differences that they do show.
   */
  private noise(x: number, side: Direction): number {
    const [{ fine, noises, smear }, coarse] = [this, this.coarse()];
    const stretch = Math.round(x / (STRETCH * smear));
    const key = 2 * stretch + Number(side > 0);
    if (!noises.has(key)) {
      const points = Array.from({ length: 64 }, (_, i) => (stretch + (i - 31.5) / 32) * STRETCH * smear);
      noises.set(
        key,
        Math.hypot(...points.map((y) => fine.blurredTail(y, side) - coarse.blurredTail(y, side))) / 8,
      );
    }
    return noises.get(key) as number;
  }

  /** The blurred part's tail, and how far the steps that both grids hide may take it from the truth. */
  private blurredTail(x: number, side: Direction, inclusive: boolean): number[] {
    const [{ fine }, ripple] = [this, this.ripple()];
    if (!ripple) return [0, 0];
    const proper = ripple.midStep(x, inclusive === side < 0);
    // The jump at a listed atom must be its listed mass, or a sum over atoms and nodes would count the rest twice.
    const y = proper < x && fine.isListed(x) ? ripple.midStep(x, true) : proper;
    const reach = NEARBY * this.smear;
    const density =
      Math.abs(fine.blurredTail(y + reach, side) - fine.blurredTail(y - reach, side)) / (2 * reach);
    return [fine.blurredTail(y, side), density * (ripple.length + (y - proper))];
  }

  private estimate(x: number, side: Direction, inclusive: boolean): [tail: number, error: number] {
    const { fine } = this;
    const [blurred, hidden] = this.blurredTail(x, side, inclusive);
    const shown = Math.max(OVER_LARGEST * this.disagreement(x, side), OVER_USUAL * this.noise(x, side));
    return [fine.sharpTail(x, side, inclusive) + blurred, shown + 2 * hidden + 3 * fine.parts.lost];
  }

  private tail(x: number, side: Direction, inclusive: boolean): number {
    const { fine } = this;
    if (!Number.isFinite(x)) return Number(side * x < 0);
    // Sums over the values of what is built on this total go from node to node.
    if (fine.isNode(x)) return Math.exp(fine.whole().logProbability(beyond(x, side, inclusive)));
    const [tail, error] = this.estimate(x, side, inclusive);
    return error > Math.min(1e-6, 0.005 * tail) && doubted(TOO_MANY, error) ? tail + error : tail;
  }

  logProbability(interval: Interval): number {
    noteApproximation();
    const { fine } = this;
    const { lower, upper, includesLower, includesUpper } = interval;
    if (lower === upper && (fine.isNode(lower) || fine.isListed(lower)))
      return fine.whole().logProbability(interval);
    const mass =
      lower > this.quartiles()[0]
        ? this.tail(lower, 1, includesLower) - this.tail(upper, 1, !includesUpper)
        : this.tail(upper, -1, includesUpper) - this.tail(lower, -1, !includesLower);
    return Math.log(Math.max(mass, 0));
  }

  logSmoothDensity(x: number): number {
    const [fine, coarse] = [this.fine, this.coarse()].map(
      ({ sharp }) => sharp?.logSmoothDensity(x) ?? -Infinity,
    );
    return Math.abs(fine - coarse) > 1e-4 && doubted(TOO_MANY, 0) ? coarse : fine;
  }

  nextBreak(x: number, direction: Direction): number {
    const next = this.fine.whole().nextBreak(x, direction);
    if (this.fine.isNode(next)) noteStandIn();
    return next;
  }

  /** A quantile within a node's step, if the tails `leeway` each side of it are surely on each side of the target. */
  private withinStep(node: number, target: number, side: Direction, leeway: number): number | undefined {
    const { step } = this.fine;
    const at = (y: number): number[] => this.estimate(y, side, side < 0);
    const [[before], [after]] = [at(node - step / 2), at(node + step / 2)];
    const x = node + step * ((target - before) / (after - before) - 0.5);
    const isSure = (direction: number): boolean => {
      const [tail, error] = at(x + direction * leeway);
      return direction * side * (target - tail) > error;
    };
    return Number.isFinite(x) && isSure(-1) && isSure(1) ? x : undefined;
  }

  invert(target: number, side: Direction, slack: number): number {
    const [fine, coarse] = [this.fine, this.coarse()].map((version) =>
      version.whole().invert(target, side, slack),
    );
    const [low, high] = this.quartiles();
    const leeway = 5e-5 * Math.max(Math.abs(fine), high - low);
    const ripple = this.fine.isNode(fine) && this.ripple();
    const error = Math.abs(fine - coarse) + (ripple ? this.fine.step + ripple.length : 0);
    const x = error > leeway ? (ripple ? this.withinStep(fine, target, side, leeway) : undefined) : fine;
    if (x === undefined && doubted(TOO_MANY, 0)) return NaN;
    return ripple ? ripple.nearest(x ?? fine) : fine;
  }

  loss(x: number, side: Direction): number {
    noteApproximation();
    return (doubted(TOO_MANY, 0) ? this.coarse() : this.fine).whole().loss(x, side);
  }
}
