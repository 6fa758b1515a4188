import { commonUnit } from "../../numerics/fractions";
import { tailSums } from "../../numerics/tail-sums";
import { checkTime } from "../../numerics/time-limit";
import type { Direction } from "../law/measure";
import type { Atoms } from "./atoms";
import { kept } from "./kept";
import { MOST_ATOMS, SAME } from "./pairs";
import { add, certain, type Parts } from "./parts";
import { TooLarge, type Plan } from "./plan";
import type { Pointwise } from "./pointwise";

/** About two seconds of walking. */
const MOST_STEPS: number = 2e8;

/** Two sets of terms with about as many choices of values. Throws if either could have too many sums. */
function split(terms: Parts[]): Parts[][] {
  const halves = [0, 1].map(() => ({ terms: [] as Parts[], choices: 1, width: 0 }));
  for (const term of terms) {
    const { values } = term.atoms;
    const half = halves[Number(halves[1].choices < halves[0].choices)];
    half.terms.push(term);
    half.choices *= values.length;
    half.width += values[values.length - 1] - values[0];
  }
  return halves.map(({ terms: chosen, choices, width }) => {
    const unit = commonUnit(chosen.map(({ atoms }) => commonUnit(atoms.values)));
    if (choices > 2 * MOST_ATOMS && !(width < 2 * MOST_ATOMS * unit)) throw new TooLarge();
    return chosen;
  });
}

/** A sum with too many values to list, as two halves that can be listed. Each answer walks through both. */
export class Halves implements Pointwise {
  private readonly first: Atoms;
  private readonly second: Atoms;
  private readonly below: () => Float64Array = kept(() => tailSums(this.second.masses, -1));
  private readonly above: () => Float64Array = kept(() => tailSums(this.second.masses, 1));
  readonly lost: number;
  readonly mostPoints: number;

  constructor(terms: Parts[], plan: Plan) {
    const halves = split(terms).map((half) => half.reduce((sum, term) => add(sum, term, plan), certain(0)));
    [this.first, this.second] = halves.map(({ atoms }) => atoms);
    this.lost = halves[0].lost + halves[1].lost;
    this.mostPoints = Math.floor(MOST_STEPS / (this.first.values.length + this.second.values.length));
  }

  /** Within rounding of x counts as at x. */
  probability(x: number, side: Direction | 0): number {
    const { first, second } = this;
    const shares = side === 0 ? second.masses : side > 0 ? this.above() : this.below();
    checkTime();
    let sum = 0;
    let upTo = second.values.length;
    for (let i = 0; i < first.values.length; i++) {
      const rest = x - first.values[i];
      const slack = SAME * Math.max(Math.abs(x), Math.abs(rest));
      while (upTo > 0 && second.values[upTo - 1] > rest + slack) upTo--;
      if (side !== 0) sum += first.masses[i] * shares[upTo];
      else if (upTo > 0 && second.values[upTo - 1] >= rest - slack) sum += first.masses[i] * shares[upTo - 1];
    }
    return Math.min(sum, 1);
  }
}
