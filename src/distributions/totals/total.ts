import { LimitError } from "../../numerics/limit";
import type { Method } from "../base/distribution";
import { scale, Scaled } from "../combined/scaled";
import { closeShares, vouched } from "../law/doubt";
import { TIE } from "../law/invert";
import { Law } from "../law/law";
import { beyond, endOf, type Direction, type Interval } from "../law/measure";
import { blurredBody, listed, listedBody, type Addable } from "./bodies";
import type { Body } from "./body";
import type { Term } from "./far-tail";
import { kept } from "./kept";
import { leafParts } from "./leaf";
import { Masses } from "./masses";
import { add, certain, type Parts } from "./parts";
import { ifAffordable, type Plan } from "./plan";
import { ExactPoints, orExactly, type Pointwise } from "./pointwise";
import { Rounded } from "./rounded";

/** A law's cumulant of order 2, 3 or 4, in powers of `unit`. */
export function cumulantOf(law: Law, order: number, unit: number): number {
  const spread = law.lower === law.upper ? 0 : law.stdev() / unit;
  return spread && spread ** order * (order === 2 ? 1 : order === 3 ? law.skewness() : law.kurtosis());
}

/** A sum of independent amounts. Its moments are exact, and nothing else is computed until it is asked for. */
export abstract class Total extends Law implements Addable {
  // These are shared with the same total under another text.
  private readonly listedBody: () => Body | false = kept(() => listedBody(this));
  private readonly body: () => Body = kept(() => this.listedBody() || blurredBody(this));
  private readonly exact: ExactPoints = new ExactPoints(
    this,
    kept(
      () =>
        this.isUnlisted() && ifAffordable(() => this.pointwiseBy({ cut: 1e-30, tolerance: 0, budget: 4e8 })),
    ),
  );
  private readonly known: Record<string, number> = {};

  abstract leaves(): Term[];
  abstract parts(plan: Plan): Parts;
  /** The total of the amounts times a factor. */
  abstract times(factor: number): Law;
  /** A value whose log mass is known exactly, however small: an end of the support, say. */
  protected abstract exactMass(x: number): number | undefined;
  /** For a discrete total that cannot be listed. */
  protected abstract pointwiseBy(plan: Plan): Pointwise | false;
  protected abstract expected(): number;
  /** Of order 2, 3 or 4, in powers of `unit`, so that it does not overflow. */
  protected abstract cumulant(order: number, unit: number): number;
  /** About as large as the standard deviation. */
  protected abstract unit(): number;
  protected abstract heaviest(direction: Direction): number;

  /** A total asks each term for a moment several times, which would multiply at each level of nesting. */
  private once(name: string, compute: () => number): number {
    return (this.known[name] ??= compute());
  }

  protected logInside(interval: Interval): number {
    const [from, to] = [Math.max(interval.lower, this.lower), Math.min(interval.upper, this.upper)];
    return (from === to ? this.exactMass(from) : undefined) ?? this.body().logProbability(interval);
  }
  protected logDensityInside(x: number): number {
    return this.body().logSmoothDensity(x);
  }
  protected breakInside(x: number, direction: Direction): number {
    return this.body().nextBreak(x, direction);
  }
  tailIndex(direction: Direction): number {
    if (Number.isFinite(endOf(this, direction))) return Infinity;
    return this.once(`tail ${direction}`, () => this.heaviest(direction));
  }

  private isUnlisted(): boolean {
    return this.kind === "discrete" && !this.listedBody();
  }
  /** Whether some of its atoms are blurred. */
  private isRounded(): boolean {
    const body = this.kind !== "continuous" && this.body();
    return body instanceof Rounded && body.fine.parts.blur !== undefined;
  }

  override cdf(x: number): number {
    return this.exact.at(x, -1) ?? super.cdf(x);
  }
  override sf(x: number): number {
    return this.exact.at(x, 1) ?? super.sf(x);
  }
  override bind(method: Method, count: number): (point: number) => number {
    const bound = super.bind(method, count);
    if (method === "cdf" || method === "sf")
      return this.exact.rationed(count, bound, (x) => super[method](x));
    return method === "density" || method === "logDensity" ? this.exact.rationed(count, bound) : bound;
  }

  private logOrExactly(byGrid: () => number, interval: Interval): number {
    return orExactly(byGrid, () => this.exact.logWithin(interval));
  }
  override logProbability(interval: Interval): number {
    return this.logOrExactly(() => super.logProbability(interval), interval);
  }
  override logcdf(x: number): number {
    return this.logOrExactly(() => super.logcdf(x), beyond(x, -1, true));
  }
  override logsf(x: number): number {
    return this.logOrExactly(() => super.logsf(x), beyond(x, 1, false));
  }

  override mass(x: number): number {
    if (x < this.lower || x > this.upper || this.exactMass(x) !== undefined) return super.mass(x);
    const exact = this.exact.at(x, 0);
    if (exact !== undefined || !this.isRounded()) return exact ?? super.mass(x);
    throw new LimitError("this total has too many possible values to give the mass of one: use DIST_BETWEEN");
  }
  override logDensity(x: number): number {
    return x > this.lower && x < this.upper && this.isUnlisted()
      ? Math.log(this.mass(x))
      : super.logDensity(x);
  }

  protected override invert(prob: number, upperTail: boolean): number {
    const target = Math.min(prob, 1 - prob);
    const side = upperTail === prob > 0.5 ? -1 : 1;
    const slack = TIE * target + (prob > 0.5 ? Number.EPSILON / 2 : 0);
    const x =
      this.exact.quantile((side < 0 ? target : 1 - target) - slack) ??
      this.body().invert(target, side, slack);
    return Number.isNaN(x) ? super.invert(prob, upperTail) : x;
  }

  override loss(x: number, direction: Direction = 1): number {
    this.checkMoment(1, [direction]);
    if (!Number.isFinite(x)) return direction * x > 0 ? 0 : Infinity;
    if (direction * (x - endOf(this, direction)) >= 0) return 0;
    return vouched(() => this.body().loss(x, direction), closeShares);
  }

  private standardCumulant(order: number): number {
    this.checkMoment(order);
    return this.once(`cumulant ${order}`, () => this.cumulant(order, this.stdev()));
  }
  override mean(): number {
    this.checkMoment(1);
    return this.once("mean", () => this.expected());
  }
  override stdev(): number {
    this.checkMoment(2);
    return this.once("stdev", () => {
      const unit = 2 ** Math.floor(Math.log2(this.unit()));
      return unit > 0 && unit < Infinity ? unit * Math.sqrt(this.cumulant(2, unit)) : unit;
    });
  }
  override variance(): number {
    this.checkMoment(2);
    return this.cumulant(2, 1);
  }
  override skewness(): number {
    return this.standardCumulant(3);
  }
  override kurtosis(): number {
    return this.standardCumulant(4);
  }

  private listedOnly(method: "mode" | "entropy"): number {
    const body = this.kind === "discrete" && this.body();
    return body instanceof Masses ? body[method]() : super[method]();
  }
  override mode(): number {
    return this.listedOnly("mode");
  }
  override entropy(): number {
    return this.listedOnly("entropy");
  }
}

/** The law as factor × core + shift, with no SCALE left in the core. */
export function unscaled(law: Law): { core: Law; factor: number; shift: number } {
  if (!(law instanceof Scaled)) return { core: law, factor: 1, shift: 0 };
  const { core, factor, shift } = unscaled(law.parent);
  return { core, factor: law.factor * factor, shift: law.factor * shift + law.shift };
}

export function times(law: Law, factor: number): Law {
  if (factor === 1) return law;
  return law instanceof Total ? law.times(factor) : scale(law, factor);
}

/** A total under SCALE, as a total and a shift; undefined for anything else. */
function totalIn(law: Law): [Total, number] | undefined {
  const { core, factor, shift } = unscaled(law);
  const total = core instanceof Total && times(core, factor);
  return total instanceof Total ? [total, shift] : undefined;
}

export function partsOf(law: Law, plan: Plan): Parts {
  const found = totalIn(law);
  if (!found) return leafParts(law, plan);
  const [total, shift] = found;
  const isAmongCurves = total.kind === "discrete" && plan.tolerance > 0 && !plan.blurring;
  const parts = isAmongCurves ? listed(total, true) : total.parts(plan);
  return shift === 0 ? parts : add(parts, certain(shift), plan);
}

export function leavesOf({ law, copies }: Term): Term[] {
  const leaves = totalIn(law)?.[0].leaves() ?? [{ law, copies: 1 }];
  return leaves.map((leaf) => ({ law: leaf.law, copies: copies * leaf.copies }));
}
