// A distribution as its atoms and a curve for the rest, and the two operations from which every total is made.
import { atomsOf, blendAtoms, sumOf, type Atoms } from "./atoms";
import { atomsOnGrid, blendBlurs, massOf, trimmed, type Blur, type Lumps } from "./blur";
import type { Curve } from "./curve";
import { fitCurve, type Source } from "./fit-curve";
import { addLumps } from "./heavy-pairs";
import { TooLarge, type Plan } from "./plan";
import { curvePlusAtoms, curvePlusCurve, together, weightedCurve } from "./sources";

export type Span = [from: number, to: number];

export interface Parts extends Lumps {
  curve?: Curve;
  /** The most probability that may be missing from a tail. */
  lost: number;
  /** Rising. There are no values between them, which the curve alone cannot tell from there being very few. */
  spans: Span[];
}

export const WHOLE_LINE: Span = [-Infinity, Infinity];
const MOST_SPANS: number = 64;

/** Their union, with the narrowest gaps closed if there are many. */
export function joined(spans: Span[]): Span[] {
  const sorted = [...spans].sort((a, b) => a[0] - b[0] || 0);
  const bridged = (narrow: number): Span[] => {
    const union: Span[] = [];
    for (const [from, to] of sorted) {
      const last = union[union.length - 1];
      if (last && !(from - last[1] > narrow)) last[1] = Math.max(last[1], to);
      else union.push([from, to]);
    }
    return union;
  };
  const union = bridged(0);
  const gaps = union.slice(1).map(([from], i) => from - union[i][1]);
  return gaps.length < MOST_SPANS ? union : bridged(gaps.sort((a, b) => b - a)[MOST_SPANS - 1]);
}

export function assembled(all: Lumps, sources: Source[], lost: number, spans: Span[], plan: Plan): Parts {
  const kept = sources.filter(({ mass }) => mass > 0);
  // Rounding leaves the whole a little off 1, and doubling would double that each time.
  const whole = kept.reduce((sum, { mass }) => sum + mass, massOf(all));
  const factor = Math.abs(whole - 1) > 1e-14 ? 1 / whole : 1;
  const [lumps, dropped] = trimmed(all, factor, plan.cut);
  const [curve, noise] = kept.length > 0 ? fitCurve(together(kept, factor), plan) : [undefined, 0];
  // The FFT drops terms that rounding could have made.
  const missing = plan.allowsFft ? Math.abs(1 - whole) + 1e-15 : 0;
  return { ...lumps, curve, lost: Math.max(lost + dropped + noise, missing), spans: joined(spans) };
}

export function certain(value: number): Parts {
  return { atoms: atomsOf([value], [1]), lost: 0, spans: [[value, value]] };
}

/** A density that is narrower than a grid's step would leave its nodes standing as stairs. */
function nodesUnder(curve: Curve, blur: Blur): Atoms {
  const nodes = atomsOnGrid(blur);
  if (middleWidth(curve) < blur.step && nodes.masses.some((mass) => mass * curve.mass > 1e-6))
    throw new TooLarge();
  return nodes;
}

/** From a tenth of its mass to nine tenths. */
export function middleWidth(curve: Curve): number {
  return curve.invert(curve.mass / 10, 1) - curve.invert(curve.mass / 10, -1);
}

/** The sum of two independent values. */
export function add(a: Parts, b: Parts, plan: Plan): Parts {
  const shifted = ({ curve }: Parts, { atoms, blur }: Parts): Source[] =>
    curve
      ? [atoms, ...(blur ? [nodesUnder(curve, blur)] : [])]
          .filter(({ values }) => values.length > 0)
          .map((shifts) => curvePlusAtoms(curve, shifts))
      : [];
  const sources = [...shifted(a, b), ...shifted(b, a)];
  if (a.curve && b.curve) sources.push(curvePlusCurve(a.curve, b.curve));
  // Atoms alone show their own gaps.
  const spans =
    plan.tolerance === 0
      ? [WHOLE_LINE]
      : a.spans.flatMap(([from, to]) => b.spans.map((span): Span => [from + span[0], to + span[1]]));
  // A product of masses can underflow.
  const lost = a.lost + b.lost + 1e-310;
  return assembled(addLumps(a, b, plan), sources, lost, spans, plan);
}

/** One of them, chosen by weight. */
export function blend(parts: Parts[], weights: number[], plan: Plan): Parts {
  const whole = sumOf(Float64Array.from(weights));
  const shares = weights.map((weight) => weight / whole);
  const kept = parts.filter((_, i) => shares[i] > 0);
  if (kept.length === 1) return kept[0];
  const atoms = parts.map((part) => part.atoms);
  return assembled(
    { atoms: blendAtoms(atoms, shares, plan), blur: blendBlurs(parts, shares, plan) },
    parts.flatMap(({ curve }, i) => (curve ? weightedCurve(curve, shares[i]) : [])),
    parts.reduce((sum, { lost }, i) => sum + shares[i] * lost, 0),
    kept.flatMap(({ spans }) => spans),
    plan,
  );
}

/** The sum of independent copies, by doubling. */
export function repeated(each: Parts, copies: number, plan: Plan): Parts {
  if (copies < 2) return copies === 1 ? each : certain(0);
  const half = repeated(each, Math.floor(copies / 2), plan);
  const even = add(half, half, plan);
  return copies % 2 === 0 ? even : add(even, each, plan);
}
