// How much each input of a model moves its output.
import type { Line } from "./line";
import { roomFor, sortListed, type Listed } from "./sort";
import { momentsOf, partWay } from "./statistics";

export interface Influence {
  /** Spearman's; NaN if the input or the output never varies. */
  correlation: number;
  /** The output's mean over the input's lowest and highest tenth. */
  low: number;
  high: number;
}

/** Judges one input after another in the same buffers: each large new one would bring on a full collection. */
export class Sensitivity {
  /** The line that was last sorted, in its first `count` places. */
  private readonly sorted: Listed;
  private count: number = 0;
  private readonly spare: Listed;
  /** By row, the output's rank less the mean rank, doubled so that it is whole. */
  private readonly outputRanks: Int32Array;
  private outputSquares: number = 0;
  /** Whether those ranks are over every row that has an output. */
  private ranksAll: boolean = false;
  private readonly outputCount: number = 0;

  constructor(private readonly output: Float64Array) {
    [this.sorted, this.spare] = [roomFor(output.length), roomFor(output.length)];
    this.outputRanks = new Int32Array(output.length);
    for (let row = 0; row < output.length; row++) if (output[row] === output[row]) this.outputCount++;
  }

  /** Lists the input, or else the output, over the rows that have both. */
  private list({ cells, first, stride }: Line, listsOutput: boolean): void {
    const { output } = this;
    const { values, rows } = this.sorted;
    let count = 0;
    for (let row = 0; row < output.length; row++) {
      const value = cells[first + row * stride];
      if (value !== value || output[row] !== output[row]) continue;
      values[count] = listsOutput ? output[row] : value;
      rows[count++] = row;
    }
    this.count = count;
  }

  /** Sorts what is listed. Gives each place its doubled rank, shared among equal values, and the sum of their squares. */
  private ranked(): [ranks: Int32Array, squares: number] {
    const { sorted, count, spare } = this;
    const [{ values }, ranks] = [sorted, spare.rows];
    sortListed(sorted, count, spare);
    let squares = 0;
    for (let start = 0, end = 1; start < count; end++) {
      if (end < count && values[end] === values[start]) continue;
      const rank = start + end - count;
      squares += (end - start) * rank * rank;
      while (start < end) ranks[start++] = rank;
    }
    return [ranks, squares];
  }

  private rankOutput(input: Line): void {
    this.list(input, true);
    const [ranks, squares] = this.ranked();
    const { outputRanks, count } = this;
    const { rows } = this.sorted;
    for (let i = 0; i < count; i++) outputRanks[rows[i]] = ranks[i];
    this.outputSquares = squares;
    this.ranksAll = count === this.outputCount;
  }

  private correlation(): number {
    const [ranks, squares] = this.ranked();
    const { outputRanks, count } = this;
    const { rows } = this.sorted;
    let products = 0;
    for (let i = 0; i < count; i++) products += ranks[i] * outputRanks[rows[i]];
    return Math.max(-1, Math.min(products / Math.sqrt(squares * this.outputSquares), 1));
  }

  private meanOver(from: number, to: number): number {
    const { output, sorted, spare } = this;
    for (let i = from; i < to; i++) spare.values[i] = output[sorted.rows[i]];
    return momentsOf(spare.values.subarray(from, to)).mean;
  }

  /** The output's mean over the input's lowest or highest tenth. Rows that tie at its edge share the places left. */
  private meanOverTenth(isHighest: boolean): number {
    const { count } = this;
    const { values } = this.sorted;
    const places = Math.max(1, Math.floor(count / 10));
    let start = isHighest ? count - places : places - 1;
    let end = start + 1;
    while (start > 0 && values[start - 1] === values[start]) start--;
    while (end < count && values[end] === values[start]) end++;
    const [from, to] = isHighest ? [end, count] : [0, start];
    const atEdge = this.meanOver(start, end);
    return from === to ? atEdge : partWay(this.meanOver(from, to), atEdge, (places - (to - from)) / places);
  }

  /** Over the rows where the input and the output both have a value. */
  influenceOf(input: Line): Influence {
    this.list(input, false);
    if (this.count < 2) return { correlation: NaN, low: NaN, high: NaN };
    if (!this.ranksAll || this.count < this.outputCount) {
      this.rankOutput(input);
      this.list(input, false);
    }
    return {
      correlation: this.correlation(),
      low: this.meanOverTenth(false),
      high: this.meanOverTenth(true),
    };
  }
}
