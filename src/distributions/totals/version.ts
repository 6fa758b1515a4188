import { tailSums } from "../../numerics/tail-sums";
import { beyond, closed, type Direction } from "../law/measure";
import { blendAtoms } from "./atoms";
import { atomsOnGrid } from "./blur";
import type { Body } from "./body";
import { kept } from "./kept";
import { Masses } from "./masses";
import type { Parts } from "./parts";

/** A partly blurred total, as one grid finds it. */
export class Version {
  /** All of it, with the grid's nodes as atoms. */
  readonly whole: () => Body;
  /** What is not blurred: the listed atoms and the curve. */
  readonly sharp?: Body;
  private readonly listed?: Masses;
  private readonly tails: Partial<Record<Direction, Float64Array>> = {};

  /** `step` is that of the coarsest grid on the way, which a curve may since have taken in. */
  constructor(
    readonly parts: Parts,
    readonly step: number,
    bodyOf: (parts: Parts) => Body,
  ) {
    const { atoms, blur, curve } = parts;
    if (atoms.values.length > 0) this.listed = new Masses(atoms, 0);
    this.sharp = curve ? bodyOf(parts) : this.listed;
    const plan = { cut: 0, tolerance: 0, budget: Infinity, blurring: { coarseness: 1, step } };
    this.whole = kept(() =>
      blur
        ? bodyOf({ ...parts, atoms: blendAtoms([atoms, atomsOnGrid(blur)], [1, 1], plan) })
        : (this.sharp as Body),
    );
  }

  isNode(x: number): boolean {
    const step = this.parts.blur?.step ?? NaN;
    return x !== 0 && Math.round(x / step) * step === x;
  }

  isListed(x: number): boolean {
    return this.listed !== undefined && this.listed.probability(closed(x, x)) > 0;
  }

  sharpTail(x: number, side: Direction, inclusive: boolean): number {
    return this.sharp ? Math.exp(this.sharp.logProbability(beyond(x, side, inclusive))) : 0;
  }

  /** Each node's mass is spread over its step. */
  blurredTail(x: number, side: Direction): number {
    const { blur } = this.parts;
    if (!blur) return 0;
    const { first, step, masses } = blur;
    const place = Math.min(Math.max(x / step - first + 0.5, 0), masses.length);
    const k = Math.min(Math.floor(place), masses.length - 1);
    const tails = (this.tails[side] ??= tailSums(masses, side));
    return side > 0 ? tails[k + 1] + (k + 1 - place) * masses[k] : tails[k] + (place - k) * masses[k];
  }
}
