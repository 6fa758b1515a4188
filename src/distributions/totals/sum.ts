import { commonDenominator, decimalSum } from "../../numerics/fractions";
import { LimitError } from "../../numerics/limit";
import { scale } from "../combined/scaled";
import { constant } from "../combined/table";
import { total } from "../combined/weights";
import { estimated } from "../law/doubt";
import type { Law } from "../law/law";
import { endOf, sharedSupport, type Direction } from "../law/measure";
import { written } from "../text/write";
import { rangeOf } from "./blur";
import { additive, lawOfAdditive, type Additive } from "./closed-forms";
import type { Term } from "./far-tail";
import { Halves } from "./halves";
import { add, middleWidth, repeated, type Parts } from "./parts";
import type { Plan } from "./plan";
import type { Pointwise } from "./pointwise";
import { fixedSum } from "./random-sum";
import { cumulantOf, leavesOf, partsOf, times, Total, unscaled } from "./total";

const GROUP_ATOMS: number = 32;

/** How far a term reaches: its curve's middle, or else all its atoms. */
function widthOf(parts: Parts): number {
  const { curve } = parts;
  return curve ? middleWidth(curve) : rangeOf(parts).reduce((lower, upper) => upper - lower);
}

/** A term, and whether it has no atoms (0), some (1) or nothing else (2). */
interface Ranked {
  parts: Parts;
  rank: number;
}

/** A wide density first smooths away the corners of all that follows. Atoms alone are cheapest from the narrowest up. */
function inOrder(terms: Ranked[], direction: Direction): Parts[] {
  return terms
    .map((term) => ({ ...term, width: direction * widthOf(term.parts) }))
    .sort((a, b) => a.rank - b.rank || a.width - b.width)
    .map(({ parts }) => parts);
}

/** Each addition to a long list of atoms copies it, so terms with few atoms are first added to each other. */
function grouped(terms: Parts[], plan: Plan): Parts[] {
  const groups = terms.slice(0, 1);
  for (const term of terms.slice(1)) {
    const last = groups[groups.length - 1];
    if (last.blur || term.blur || last.atoms.values.length * term.atoms.values.length > GROUP_ATOMS)
      groups.push(term);
    else groups[groups.length - 1] = add(last, term, plan);
  }
  return groups;
}

function addedUp(terms: Parts[], plan: Plan): Parts {
  if (!plan.blurring) return terms.reduce((sum, parts) => add(sum, parts, plan));
  const heaviest = terms.map(({ atoms }) => atoms.masses.reduce((most, mass) => Math.max(most, mass), 0));
  const lastingAfter = (i: number): number =>
    heaviest.slice(i + 1).reduce((product, mass) => product * mass, 1);
  return terms.reduce((sum, parts, i) => add(sum, parts, { ...plan, lasting: lastingAfter(i) }));
}

/** The sum of terms that have no closed form. */
export class Sum extends Total {
  constructor(readonly terms: Term[]) {
    const laws = terms.map(({ law }) => law);
    const counts = terms.map(({ copies }) => copies);
    const [lower, upper] = ([-1, 1] as const).map((side) =>
      decimalSum(
        laws.map((law) => endOf(law, side)),
        counts,
      ),
    );
    const shared = sharedSupport(laws, lower, upper);
    super(laws.some(({ kind }) => kind === "continuous") ? { ...shared, kind: "continuous" } : shared);
  }

  toString(): string {
    return written(
      "SUM",
      this.terms.map(({ law, copies }) => (copies === 1 ? law : Object(written("COMPOUND", [copies, law])))),
    );
  }

  leaves(): Term[] {
    return this.terms.flatMap(leavesOf);
  }

  times(factor: number): Law {
    return new Sum(this.terms.map(({ law, copies }) => ({ law: times(law, factor), copies })));
  }

  parts(plan: Plan): Parts {
    const ranked = this.terms.map(({ law, copies }): Ranked => {
      const each = partsOf(law, plan);
      const hasAtoms = each.atoms.values.length > 0 || each.blur !== undefined;
      return { parts: fixedSum(copies, each, plan), rank: Number(hasAtoms) + Number(!each.curve) };
    });
    // Atoms that outlast every density are cheapest to add to each other first, when they are very many.
    const isApart = this.kind === "discrete" || (this.kind === "mixed" && plan.blurring !== undefined);
    const [apart, others] = [true, false].map((which) =>
      ranked.filter(({ parts }) => (isApart && !parts.curve) === which),
    );
    const sums = [inOrder(others, -1), grouped(inOrder(apart, 1), plan)].filter((terms) => terms.length > 0);
    return addedUp(
      sums.map((terms) => addedUp(terms, plan)),
      plan,
    );
  }

  protected pointwiseBy(plan: Plan): Pointwise {
    const termParts = ({ law, copies }: Term): Parts[] => {
      const each = partsOf(law, plan);
      return [Math.floor, Math.ceil].map((round) => repeated(each, round(copies / 2), plan));
    };
    return new Halves(this.terms.flatMap(termParts), plan);
  }

  protected exactMass(x: number): number | undefined {
    if (x !== this.lower && x !== this.upper) return undefined;
    const side = x === this.lower ? -1 : 1;
    return total(this.terms.map(({ law, copies }) => copies * law.logMass(endOf(law, side))));
  }

  protected heaviest(direction: Direction): number {
    return Math.min(...this.terms.map(({ law }) => estimated(() => law.tailIndex(direction))[0]));
  }

  private summed(of: (law: Law) => number): number {
    return total(this.terms.map(({ law, copies }) => copies * of(law)));
  }
  protected unit(): number {
    return Math.max(...this.terms.map(({ law }) => law.stdev()));
  }
  protected cumulant(order: number, unit: number): number {
    return this.summed((law) => cumulantOf(law, order, unit));
  }
  protected expected(): number {
    return this.summed((law) => law.mean());
  }
  override mgf(t: number): number {
    return Math.exp(this.summed((law) => Math.log(law.mgf(t))));
  }
}

/** Terms with their constants taken out, inner sums opened, and those of one additive family joined. */
class Gathered {
  readonly shifts: number[] = [];
  readonly counts: number[] = [];
  private readonly others: Map<string, Term> = new Map();
  private readonly families: Map<string, { members: Term[]; forms: Additive[] }> = new Map();

  private shift(by: number, copies: number): void {
    this.shifts.push(by);
    this.counts.push(copies);
  }

  add(law: Law, copies: number): void {
    if (law.lower === law.upper) return this.shift(law.lower, copies);
    const { core, factor, shift } = unscaled(law);
    this.shift(shift, copies);
    if (core instanceof Sum)
      return core.terms.forEach((term) => this.add(times(term.law, factor), copies * term.copies));
    const term = { law: times(core, factor), copies };
    const form = additive(core, factor);
    if (form) {
      const key = `${form.name} ${form.shape.toPrecision(13)} ${form.unit}`;
      const family = this.families.get(key) ?? { members: [], forms: [] };
      family.members.push(term);
      family.forms.push(form);
      this.families.set(key, family);
    } else {
      const key = `${factor} ${core}`;
      this.others.set(key, { ...term, copies: copies + (this.others.get(key)?.copies ?? 0) });
    }
  }

  terms(): Term[] {
    const joined = [...this.families.values()].map(({ members, forms }): Term => {
      if (members.length === 1 && members[0].copies === 1 && forms[0].location === 0) return members[0];
      forms.forEach(({ location }, i) => this.shift(location, members[i].copies));
      const size = total(forms.map((form, i) => members[i].copies * form.size));
      return { law: lawOfAdditive({ ...forms[0], size }), copies: 1 };
    });
    return [...joined, ...this.others.values()];
  }
}

/** The simplest law that is the sum of these terms. Its text is not the user's. */
export function sumOfTerms(given: Term[]): Law {
  const gathered = new Gathered();
  for (const { law, copies } of given) if (copies > 0) gathered.add(law, copies);
  const terms = gathered.terms();
  const shift = decimalSum(gathered.shifts, gathered.counts);
  if (!Number.isFinite(shift)) throw new LimitError("its values are too large for a cell");
  if (terms.length === 0) return constant(shift);
  const core = terms.length === 1 && terms[0].copies === 1 ? terms[0].law : new Sum(terms);
  if (shift === 0) return core;
  // A sum of money stays a Sum, which has its own ways with many values. Elsewhere a shift inside would cost digits.
  const isMoney = core instanceof Sum && core.kind === "discrete" && 100 % commonDenominator([shift]) === 0;
  return isMoney ? new Sum([...core.terms, { law: constant(shift), copies: 1 }]) : scale(core, 1, shift);
}

/** The sum of independent values. */
export function sum(parts: Law[]): Law {
  if (parts.length === 0) throw new LimitError("it needs at least one distribution");
  const law = parts.length === 1 ? parts[0] : sumOfTerms(parts.map((part) => ({ law: part, copies: 1 })));
  return law.writtenAs(() => written("SUM", parts));
}
