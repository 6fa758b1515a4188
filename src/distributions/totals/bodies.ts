// The ways to compute a total, from the most exact to the one that any size allows.
import { LimitError } from "../../numerics/limit";
import { showCount } from "../../numerics/show";
import type { Law } from "../law/law";
import type { Body } from "./body";
import type { Term } from "./far-tail";
import { Masses } from "./masses";
import { Numerical } from "./numerical";
import type { Parts } from "./parts";
import { ifAffordable, TooLarge, type Plan } from "./plan";
import { Rounded } from "./rounded";
import { Version } from "./version";

export interface Addable extends Law {
  /** The distributions that it adds up, with no total among them. */
  leaves(): Term[];
  parts(plan: Plan): Parts;
}

/** A discrete total is listed as far into its tails as can be afforded. */
const LISTINGS: Plan[] = [
  { cut: 1e-305, tolerance: 0, budget: 4e8 },
  { cut: 1e-30, tolerance: 0, budget: 8e8 },
  { cut: 1e-18, tolerance: 0, budget: 3e9, allowsFft: true },
];
/** An error in one amount grows with the root of their number. */
const MOST_AMOUNTS: number = 1e9;
/** For the two grids of a total that cannot be listed. No round number is a multiple of either. */
const COARSENESS: number[] = [1 + Math.PI / 1e6, Math.sqrt(5)];

/** The atoms of a discrete total, by the first plan that can afford them. Among curves, the farthest are not needed. */
export function listed(total: Addable, isAmongCurves: boolean): Parts {
  for (const plan of LISTINGS.slice(Number(isAmongCurves))) {
    const parts = ifAffordable(() => total.parts({ ...plan }));
    if (parts) return parts;
  }
  throw new TooLarge();
}

/** On average, and one more. */
function amountsIn(total: Addable): number {
  const amounts = total.leaves().reduce((sum, { copies }) => sum + copies, 1);
  if (amounts <= MOST_AMOUNTS + 1) return amounts;
  throw new LimitError(`a total with no closed form can add up at most ${showCount(MOST_AMOUNTS)} amounts`);
}

function planFor(total: Addable, cut: number, budget: number): Plan {
  const amounts = amountsIn(total);
  const tolerance = total.kind === "discrete" ? 0 : 5e-8 / Math.sqrt(amounts);
  return { cut: cut / amounts, tolerance, budget, isSmoothed: total.kind === "continuous" };
}

function bodyOf(total: Addable, parts: Parts): Body {
  const { atoms, curve, lost } = parts;
  return curve ? new Numerical(total, parts, curve, total.leaves()) : new Masses(atoms, lost);
}

/** With every atom listed, if that can be afforded. */
export function listedBody(total: Addable): Body | false {
  const plan = planFor(total, 1e-27, 2e9);
  const parts = ifAffordable(() => (total.kind === "discrete" ? listed(total, false) : total.parts(plan)));
  return parts && bodyOf(total, parts);
}

export function blurredBody(total: Addable): Body {
  const [fine, coarse] = COARSENESS.map((coarseness) => (): Version => {
    const blurring = { coarseness, step: 0 };
    const parts = total.parts({ ...planFor(total, 1e-16, Infinity), allowsFft: true, blurring });
    return new Version(parts, blurring.step, (some) => bodyOf(total, some));
  });
  const version = fine();
  const { parts, step } = version;
  const isExact = step === 0 || (!parts.blur && !parts.curve);
  return isExact ? bodyOf(total, parts) : new Rounded(version, coarse, amountsIn(total));
}
