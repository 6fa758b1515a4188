// Any distribution, taken apart into atoms and a curve.
import { bisect } from "../../numerics/doubles";
import { LimitError } from "../../numerics/limit";
import { checkTime } from "../../numerics/time-limit";
import { firstIndex, runningSums } from "../combined/weights";
import { estimated } from "../law/doubt";
import { KernelLaw } from "../law/kernel-law";
import type { Law } from "../law/law";
import { beyond, endOf, open, type Direction } from "../law/measure";
import { atomsOf, type Atoms } from "./atoms";
import { standInsSoFar } from "./body";
import { familyAtoms } from "./family-atoms";
import type { Source } from "./fit-curve";
import { MOST_ATOMS } from "./pairs";
import { assembled, type Parts, type Span } from "./parts";
import { spend, TooLarge, type Plan } from "./plan";

/** Sums of values past this could overflow. */
const FARTHEST: number = 1e295;
/** What asking for a mass costs, in multiplications. */
const ASKING: number = 300;

/** Under a heavy tail, jumps can go on long after they matter. After this many such, the curve takes the rest. */
const MOST_FAINT: number = 1000;

/** Where the tail on that side is cut off. */
function reach(law: Law, side: Direction, cut: number): number {
  const end = endOf(law, side);
  if (Number.isFinite(end) && law.kind !== "discrete") return end;
  const x = side > 0 ? law.isf(cut) : law.quantile(cut);
  if (Math.abs(x) < FARTHEST) return x;
  if (law.kind === "discrete") throw new TooLarge();
  throw new LimitError(`a term's tail is too heavy for a total: it reaches past ${FARTHEST}`);
}

/** The jumps and the edges of gaps after `from`, and then `to`. */
function breaksBetween(law: Law, from: number, to: number, plan: Plan): number[] {
  const direction = to > from ? 1 : -1;
  const breaks: number[] = [];
  const standIns = standInsSoFar();
  for (let x = from, faint = 0; x !== to; breaks.push(x)) {
    x =
      faint < MOST_FAINT ? direction * Math.min(direction * law.nextBreak(x, direction), direction * to) : to;
    faint = law.kind === "mixed" && law.mass(x) < plan.cut ? faint + 1 : 0;
    spend(plan, ASKING);
    checkTime();
    // Whole numbers that run on unbroken for this long will not stop.
    const isEndless = law.whole && breaks.length === 4096 && (to - from) / (x - from) > MOST_ATOMS / 4096;
    // The nodes of a blurred total would pass for its values, unless a density smooths them.
    const isInexact = standInsSoFar() > standIns && !plan.isSmoothed;
    if (breaks.length > MOST_ATOMS || isEndless || isInexact) throw new TooLarge();
  }
  return breaks;
}

function breaksOf(law: Law, from: number, to: number, plan: Plan): number[] {
  const near = law.kind === "mixed" ? law.nextBreak(law.median(), 1) : from;
  const start = Math.min(Math.max(Number.isFinite(near) ? near : law.nextBreak(to, -1), from), to);
  return [...breaksBetween(law, start, from, plan).reverse(), start, ...breaksBetween(law, start, to, plan)];
}

/** A shift can leave a law blind to steps that x itself can take. This is the size of number that rounds so. */
function cancelledAt(law: Law, edge: number, other: number): number {
  const [side, widest] = [Math.sign(other - edge), 1e-9 * Math.min(Math.abs(other - edge), 1e6)];
  const isSeen = (step: number): boolean =>
    law.logProbability(side > 0 ? open(edge, edge + step) : open(edge - step, edge)) > -Infinity;
  const least = Math.max(8 * Number.EPSILON * Math.abs(edge), 1e-30 * widest);
  if (law instanceof KernelLaw || least > widest || isSeen(least) || !isSeen(widest)) return 0;
  return (2 * bisect(isSeen, least, widest)) / Number.EPSILON;
}

/** What lies between the breaks. Adding up open intervals leaves the atoms out with no subtraction. */
function smoothPart(law: Law, breaks: number[]): [Source, Span[]] {
  const last = breaks.length - 1;
  // The outermost intervals are open-ended, since a law finds a tail sooner than an interval.
  const bounds = breaks.map((x, i) => {
    const side = i === 0 ? -1 : 1;
    return (i === 0 || i === last) && law.logMass(x) === -Infinity ? side * Infinity : x;
  });
  const between = (from: number, to: number): number => Math.exp(law.logProbability(open(from, to)));
  const masses = bounds.slice(1).map((to, i) => between(bounds[i], to));
  const [below, above] = [runningSums(masses), runningSums([...masses].reverse())];
  const held = masses.flatMap((mass, i) => (mass > 0 ? i : []));
  const [first, final] = [held[0] ?? 0, held[held.length - 1] ?? 0];
  const source: Source = {
    cancelled: Math.max(
      cancelledAt(law, breaks[first], breaks[first + 1]),
      cancelledAt(law, breaks[final + 1], breaks[final]),
    ),
    lower: breaks[0],
    upper: breaks[last],
    mass: below[last],
    corners: breaks.filter((x) => x > breaks[0] && x < breaks[last]),
    bends: [],
    tail(x, side): number {
      const i = firstIndex(last - 1, (k) => breaks[k + 1] > x);
      return side > 0 ? above[last - 1 - i] + between(x, bounds[i + 1]) : below[i] + between(bounds[i], x);
    },
  };
  source.corners.push(...[law.lower, law.upper].filter(Number.isFinite));
  const span = (i: number): Span => [
    i === 0 ? law.lower : breaks[i],
    i + 1 === last ? law.upper : breaks[i + 1],
  ];
  return [source, held.map(span)];
}

function atomsAt(law: Law, breaks: number[]): Atoms {
  const masses = breaks.map((x) => law.mass(x));
  return atomsOf(
    breaks.filter((_, i) => masses[i] > 0),
    masses.filter((mass) => mass > 0),
  );
}

function takenApart(law: Law, plan: Plan): Parts {
  const [from, to] = [reach(law, -1, plan.cut), reach(law, 1, plan.cut)];
  if (from === to && law.kind === "continuous")
    throw new LimitError(
      `a term's spread is lost in rounding beside its size, ${from}: write it as a constant`,
    );
  const isFamily = law instanceof KernelLaw && law.whole;
  const breaks = isFamily ? [] : breaksOf(law, from, to, plan);
  const lumps = isFamily ? familyAtoms(law.distribution, from, to, plan) : { atoms: atomsAt(law, breaks) };
  const { values } = lumps.atoms;
  const [source, spans] = law.kind === "discrete" || from === to ? [[], []] : smoothPart(law, breaks);
  const outside = [beyond(from, -1, false), beyond(to, 1, false)].map((rest) => law.logProbability(rest));
  const isListed =
    !lumps.blur && values.length <= 4096 && (law.kind !== "discrete" || Math.max(...outside) === -Infinity);
  return assembled(
    lumps,
    [source].flat(),
    Math.exp(outside[0]) + Math.exp(outside[1]),
    isListed ? [...spans, ...Array.from(values, (x): Span => [x, x])] : [[law.lower, law.upper]],
    plan,
  );
}

export function leafParts(law: Law, plan: Plan): Parts {
  // It may be built on another total, whose far tails are estimates.
  const [parts, doubtful] = estimated(() => takenApart(law, plan));
  return { ...parts, lost: parts.lost + doubtful };
}
