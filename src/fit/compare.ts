// Fits several models to the same data, and ranks them by AICc.
import type { Families } from "../distributions/family";
import { LimitError } from "../numerics/limit";
import { checkTime } from "../numerics/time-limit";
import { observationsOf, type Observations } from "./data/observations";
import { checkSize, isWhole, totalCount, type Readings } from "./data/readings";
import { distanceFrom, jumpsOf, type Jump } from "./distance";
import { fitModel, type ModelFit } from "./fit-model";
import { logLikelihood } from "./likelihood";
import { checkEstimable, checkInformative } from "./model/check-data";
import { Model, supportOf } from "./model/model";

import { traitsOf } from "./model/traits";
import { climb } from "./search/climb";
import { Problem } from "./search/problem";

export interface Candidate {
  name: string;
  /** Throws to say why it is left out. */
  model(): Model;
}

export interface Ranked {
  fit: ModelFit;
  aicc: number;
  weight: number;
  /** NaN where the censoring leaves no empirical CDF. */
  distance: number;
  note: string;
}

export interface Comparison {
  ranked: Ranked[];
  leftOut: { name: string; reason: string }[];
}

const MOST_COMPARED: number = 1e5;
const UNLESS_NAMED: string = "so it competes only when families names it";

/** Throws if the family would win for a bad reason. */
function checkSuits(model: Model, readings: Readings): void {
  const { family } = model;
  const { limits, powers, typical, bounds } = traitsOf(model);
  const isBounded = supportOf(typical).every(Number.isFinite);
  if (limits.some((i) => i >= 0) || (isBounded && !bounds.every(Number.isFinite)))
    throw new LimitError(`its limit is set by the most extreme value, ${UNLESS_NAMED}`);
  if (!family.discrete && !isBounded && !powers.some(Boolean) && !family.methods.FIT)
    throw new LimitError(`it has no scale, and its fit depends on the data's units, ${UNLESS_NAMED}`);
  if (family.discrete && bounds[0] < 0 && !readings.values.some((value) => value < 0))
    throw new LimitError(`it is for counts that can be negative, ${UNLESS_NAMED}`);
}

/** Every family of the build, those with a FIT formula first. */
export function usualCandidates(build: Families, readings: Readings): Candidate[] {
  return Object.values(build.families)
    .map((load) => load())
    .sort((a, b) => Number("FIT" in b.methods) - Number("FIT" in a.methods))
    .map((family) => ({
      name: family.prefix,
      model(): Model {
        const model = new Model(family);
        checkEstimable(model);
        checkSuits(model, readings);
        return model;
      },
    }));
}

/** The highest log-likelihood of the rounded values, near the fit of the values as they stand. */
function roundedScore({ model, values }: ModelFit, rounded: Observations): number {
  const problem = new Problem(model, traitsOf(model), rounded);
  const start = climb(
    problem,
    problem.objective(problem.coarse),
    { point: problem.pointOf(problem.standard(values)) },
    { roughly: 1e-6, mostRounds: 30 },
  );
  const summit = start.isTop
    ? climb(problem, problem.objective(problem.fine), start, { roughly: 1e-8, mostRounds: 15 })
    : start;
  const asFitted = logLikelihood(model.member(values), rounded);
  return summit.isTop ? Math.max(summit.value * problem.size, asFitted) : asFitted;
}

function jumpOf({ law }: ModelFit, isRounded: boolean): Jump {
  return isRounded ? (x): [number, number] => [law.cdf(x - 0.5), law.cdf(x + 0.5)] : jumpsOf(law);
}

/** Kolmogorov's 5% point. A fitted distribution passes it by chance far less often. */
const POOR_FIT: number = 1.36;

function noteOn({ law }: ModelFit, readings: Readings, isRounded: boolean, distance: number): string {
  const { values } = readings;
  const negative = values.length > 0 && !values.some((value) => value < 0) ? law.cdf(-Number.MIN_VALUE) : 0;
  const isPoor = readings.censored.length === 0 && distance * Math.sqrt(totalCount(readings)) > POOR_FIT;
  return [
    isPoor && "a poor fit: the distance is more than chance explains",
    negative >= 0.01 && `gives ${Math.round(100 * negative)}% to values below 0`,
    isRounded && "scored as values rounded to whole numbers",
  ]
    .filter(Boolean)
    .join("; ");
}

/** With `dropsTwins`, a family that gives the same distribution as an earlier one does not share its weight. */
export function compare(candidates: Candidate[], readings: Readings, dropsTwins: boolean): Comparison {
  checkSize(readings, MOST_COMPARED, "a comparison");
  const n = totalCount(readings);
  const whole = isWhole(readings);
  const rounded = whole ? observationsOf(readings, "rounded") : undefined;
  const distanceOf = distanceFrom(observationsOf(readings, whole ? "discrete" : "continuous"));
  const { ranked, leftOut }: Comparison = { ranked: [], leftOut: [] };
  const onlyCounts = candidates.every((candidate) => isDiscrete(candidate));

  function score(model: Model): Ranked {
    const [k, { discrete }] = [model.free.length, model.family];
    if (discrete && !whole && !onlyCounts)
      throw new LimitError("it is for counts, and the data is measurements");
    if (n < k + 2) throw new LimitError(`AICc needs at least ${k + 2} values, got ${n}`);
    const fit = fitModel(model, readings);
    const isRounded = whole && !discrete;
    const height = rounded && isRounded ? roundedScore(fit, rounded) : fit.logLikelihood;
    if (height === -Infinity) throw new LimitError("a rounded value has no probability under its fit");
    const aicc = (2 * k * n) / (n - k - 1) - 2 * height;
    const distance = distanceOf(jumpOf(fit, isRounded));
    const twin = ranked.find(
      (other) =>
        Math.abs(other.aicc - aicc) < 1e-9 * Math.abs(aicc) && !(Math.abs(other.distance - distance) > 1e-6),
    );
    if (twin && dropsTwins)
      throw new LimitError(`its fit is the same distribution as ${twin.fit.model.family.prefix}'s`);
    return { fit, aicc, weight: NaN, distance, note: noteOn(fit, readings, isRounded, distance) };
  }

  for (const { name, model } of candidates) {
    try {
      ranked.push(score(model()));
    } catch (error) {
      // Running out of time ends the whole comparison, so that the winner never depends on the clock.
      checkTime();
      leftOut.push({ name, reason: (error as Error).message });
    }
  }
  ranked.sort((a, b) => a.aicc - b.aicc);
  const shares = ranked.map(({ aicc }) => Math.exp((ranked[0].aicc - aicc) / 2));
  const total = shares.reduce((sum, share) => sum + share, 0);
  ranked.forEach((row, i) => (row.weight = shares[i] / total));
  return { ranked, leftOut };
}

function isDiscrete(candidate: Candidate): boolean {
  try {
    return candidate.model().family.discrete;
  } catch {
    return true;
  }
}

/** Throws if no family could be fitted. */
export function checkAnyRanked({ ranked, leftOut }: Comparison): void {
  if (ranked.length > 0) return;
  const first = leftOut.find(({ reason }) => !/^(data must|it is for)/.test(reason)) ?? leftOut[0];
  throw new LimitError(`no family could be fitted${first ? `. For ${first.name}, ${first.reason}` : ""}`);
}

export function compareUsual(build: Families, readings: Readings): Comparison {
  checkInformative(2, readings);
  const comparison = compare(usualCandidates(build, readings), readings, true);
  checkAnyRanked(comparison);
  return comparison;
}
