// The atoms of a family of whole numbers, which need no search.
import { checkTime } from "../../numerics/time-limit";
import type { Distribution } from "../base/distribution";
import { atomsOf, atomsOn, type Atoms } from "./atoms";
import { emptyGrid, MOST_STEPS, stepFor, type Blur, type Lumps } from "./blur";
import { MOST_ATOMS } from "./pairs";
import { spend, TooLarge, type Plan } from "./plan";

/** What a family's mass costs, in multiplications. */
const ASKING: number = 75;

function listed(family: Distribution, from: number, to: number, plan: Plan): Atoms {
  spend(plan, ASKING * (to - from));
  const masses = new Float64Array(to - from + 1);
  for (let k = 0; k < masses.length; k++) {
    checkTime();
    masses[k] = family.density(from + k);
  }
  return atomsOn({ first: from, stride: 1, denominator: 1, masses });
}

/** Each whole number's mass is spread over half a unit each way, and a node takes what is nearest to it. */
function blurred(family: Distribution, from: number, to: number, plan: Plan): Blur {
  const grid = emptyGrid([from, to], stepFor(to - from, MOST_STEPS / 8, [], plan));
  const { first, step, masses } = grid;
  const middle = Math.round(family.quantile(0.5) / step) - first;
  /** The mass before that node, or from it on. */
  const tailAt = (node: number, isUpper: boolean): number => {
    checkTime();
    const edge = (first + node - 0.5) * step;
    const k = Math.round(edge);
    const part = (k + 0.5 - edge) * family.density(k);
    return isUpper ? family.sf(k) + part : family.cdf(k) - part;
  };
  let [below, above] = [0, 0];
  for (let node = 0; node < middle; node++)
    below += masses[node] = Math.max(tailAt(node + 1, false) - below, 0);
  for (let node = masses.length - 1; node > middle; node--)
    above += masses[node] = Math.max(tailAt(node, true) - above, 0);
  masses[middle] = Math.max(1 - below - above, 0);
  // So many neighbours in a row lie on no lattice but their own.
  return { ...grid, unit: 1, spacings: [], wave: (period) => [Number(Number.isInteger(1 / period)), 0] };
}

export function familyAtoms(family: Distribution, from: number, to: number, plan: Plan): Lumps {
  if (to - from < MOST_ATOMS) return { atoms: listed(family, from, to, plan) };
  if (!plan.blurring) throw new TooLarge();
  return { atoms: atomsOf([], []), blur: blurred(family, from, to, plan) };
}
