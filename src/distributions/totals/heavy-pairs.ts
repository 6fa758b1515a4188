// The sum of two sets of atoms that have too many pairs to list. The likeliest pairs are listed, and the rest blurred.
import { addAtoms, addPairs, type Atoms } from "./atoms";
import { convolved, grainOf, MOST_STEPS, onGrid, rangeOf, stepFor, type Grid, type Lumps } from "./blur";
import type { Pairs } from "./pairs";
import { sharedGrain } from "./grain";
import { ifAffordable, type Plan } from "./plan";
import { addedWave } from "./wave";

/** Blurring atoms lighter than this moves a CDF by about 1e-7. */
const FAINT: number = 1e-8;
const MOST_PAIRS: number = 1.5e6;
/** Up to this many, listing them all is cheaper than a grid. */
const FEW_PAIRS: number = 3e5;

/** The pairs with at least that mass; undefined if there are too many. */
function pairsAbove(a: Atoms, b: Atoms, least: number): Pairs[] | undefined {
  const heaviestFirst = [...b.masses.keys()].sort((i, j) => b.masses[j] - b.masses[i]);
  const pairs: Pairs[] = [];
  let { values, masses } = a;
  let count = 0;
  for (const j of heaviestFirst) {
    const [value, mass] = [b.values[j], b.masses[j]];
    let kept = 0;
    for (let i = 0; i < masses.length; i++) if (masses[i] * mass >= least) kept++;
    if (kept === 0) break;
    if ((count += kept) > MOST_PAIRS) return undefined;
    if (kept < masses.length) {
      const [fewerValues, fewerMasses] = [new Float64Array(kept), new Float64Array(kept)];
      for (let i = 0, k = 0; k < kept; i++) {
        if (masses[i] * mass < least) continue;
        fewerValues[k] = values[i];
        fewerMasses[k++] = masses[i];
      }
      [values, masses] = [fewerValues, fewerMasses];
    }
    pairs.push({ value, mass, partners: { values, masses } });
  }
  return pairs;
}

function heavyPairs(a: Atoms, b: Atoms, least: number): Pairs[] {
  if (a.values.length < b.values.length) return heavyPairs(b, a, least);
  return pairsAbove(a, b, least) ?? heavyPairs(a, b, 2 * least);
}

/** Takes out of a convolution what these pairs put in, each of whose atoms was shared between two nodes. */
function takeOut({ first, step, masses }: Grid, pairs: Pairs[]): void {
  for (const { value, mass, partners } of pairs) {
    const ownNode = Math.floor(value / step);
    const own = value / step - ownNode;
    for (let i = 0; i < partners.values.length; i++) {
      const steps = partners.values[i] / step;
      const node = Math.floor(steps);
      const other = steps - node;
      const k = ownNode + node - first;
      const both = mass * partners.masses[i];
      masses[k] -= both * (1 - own) * (1 - other);
      masses[k + 1] -= both * (own + other - 2 * own * other);
      masses[k + 2] -= both * own * other;
    }
  }
  for (let k = 0; k < masses.length; k++) if (masses[k] < 0) masses[k] = 0;
}

function partlyBlurred(a: Lumps, b: Lumps, plan: Plan): Lumps {
  const [[lowerA, upperA], [lowerB, upperB]] = [a, b].map(rangeOf);
  const step = stepFor(upperA - lowerA + (upperB - lowerB), MOST_STEPS / 2, [a, b], plan);
  const gridA = onGrid(a, step);
  const grid = convolved(gridA, a === b ? gridA : onGrid(b, step));
  const pairs = plan.isSmoothed ? [] : heavyPairs(a.atoms, b.atoms, FAINT / (plan.lasting ?? 1));
  takeOut(grid, pairs);
  const grains = [a, b].map(grainOf);
  const wave = addedWave(grains[0].wave, grains[1].wave);
  return {
    atoms: addPairs(a.atoms, b.atoms, pairs, plan),
    blur: { ...grid, ...sharedGrain(grains, wave) },
  };
}

/** The atoms of a sum of two independent values. */
export function addLumps(a: Lumps, b: Lumps, plan: Plan): Lumps {
  const none = [a, b].find(({ atoms, blur }) => atoms.values.length === 0 && !blur);
  if (none) return { atoms: none.atoms };
  if (!plan.blurring) return { atoms: addAtoms(a.atoms, b.atoms, plan) };
  const atoms = !a.blur && !b.blur && ifAffordable(() => addAtoms(a.atoms, b.atoms, plan, FEW_PAIRS));
  return atoms ? { atoms } : partlyBlurred(a, b, plan);
}
