// Reorders columns to a given Spearman correlation: Iman and Conover's method, then descent on the remaining error.
// The result is promised to saved workbooks, so the constants here may not change.
import sin from "@stdlib/math-base-special-sin";
import { orderOf } from "../samples/sort";
import { normalQuantile } from "../special/normal";
import { cholesky, divideLower, dot, type Matrix } from "../numerics/matrix";

type Columns = Float64Array[];

const { abs } = Math;

const CLOSE_ENOUGH: number = 5e-4;
const MOST_ROUNDS: number = 60;
/** Bounds rounds × rows × cols², and so the time that a very wide sample takes. */
const MOST_WORK: number = 2e9;

/** With mean 0 and length 1, so that a dot product is a correlation. */
function standardised(column: Float64Array): Float64Array {
  let sum = 0;
  for (let i = 0; i < column.length; i++) sum += column[i];
  const mean = sum / column.length;
  const result = new Float64Array(column.length);
  for (let i = 0; i < column.length; i++) result[i] = column[i] - mean;
  const length = Math.sqrt(dot(result, result));
  for (let i = 0; i < column.length; i++) result[i] /= length;
  return result;
}

/** The dot product with each of `others`. Four sums at a time need not wait for each other. */
function dots(column: Float64Array, others: Columns): number[] {
  const products: number[] = [];
  while (products.length + 4 <= others.length) {
    const [a, b, c, d] = others.slice(products.length, products.length + 4);
    let withA = 0,
      withB = 0,
      withC = 0,
      withD = 0;
    for (let i = 0; i < column.length; i++) {
      const value = column[i];
      withA += value * a[i];
      withB += value * b[i];
      withC += value * c[i];
      withD += value * d[i];
    }
    products.push(withA, withB, withC, withD);
  }
  return products.concat(others.slice(products.length).map((other) => dot(column, other)));
}

function inOrder(sorted: Float64Array, ranks: Float64Array): Float64Array {
  const column = new Float64Array(ranks.length);
  for (let row = 0; row < ranks.length; row++) column[row] = sorted[ranks[row]];
  return column;
}

/** The lower triangle, for standardised columns. */
function correlationOf(columns: Columns): Matrix {
  return columns.map((column, i) => dots(column, columns.slice(0, i + 1)));
}

/** From 0, with ties in row order. */
function ranksOf(column: Float64Array): Float64Array {
  const order = orderOf(column);
  const ranks = new Float64Array(column.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** Four columns share a pass, for speed; each cell's terms are still added in column order. */
function weightedSum(columns: Columns, weights: number[], sum: Float64Array): Float64Array {
  sum.fill(0);
  let j = 0;
  for (; j + 4 <= weights.length; j += 4) {
    const [a, b, c, d] = columns.slice(j, j + 4);
    const [wa, wb, wc, wd] = weights.slice(j, j + 4);
    for (let i = 0; i < sum.length; i++) sum[i] = sum[i] + wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
  }
  for (; j < weights.length; j++) {
    const [column, weight] = [columns[j], weights[j]];
    for (let i = 0; i < sum.length; i++) sum[i] += weight * column[i];
  }
  return sum;
}

/** Mixes normal scores, whose correlation must be 2 sin(πρ/6) for their ranks to have ρ. */
function firstRanks(uniforms: Columns, target: Matrix): Columns {
  const scores = uniforms.map((column) => standardised(column.map(normalQuantile)));
  const converted = target.map((row, i) => row.map((rho, j) => (i === j ? 1 : 2 * sin((Math.PI * rho) / 6))));
  // No normal scores have the ranks of some nearly singular targets. The target itself is then at most 0.02 off.
  const wanted = cholesky(converted) ?? (cholesky(target) as Matrix);
  // The scores' chance correlation can be taken out only with more rows than columns.
  const chance = scores[0].length > scores.length ? cholesky(correlationOf(scores)) : undefined;
  const mixes = chance ? divideLower(wanted, chance) : wanted;
  const mixed = new Float64Array(scores[0].length);
  return mixes.map((weights) => ranksOf(weightedSum(scores, weights, mixed)));
}

/** Writes over the gradient. */
function pushed(column: Float64Array, push: number, gradient: Float64Array): Float64Array {
  for (let row = 0; row < column.length; row++) gradient[row] = column[row] - push * gradient[row];
  return gradient;
}

function sumOfSquares(values: number[]): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

/**
 * Reorders independent uniform columns, of at least two rows, towards a positive definite `target`.
 * Each column in turn is pushed down the gradient of its squared errors and ranked again; only a gain is kept.
 * Repeating Iman and Conover's step instead goes astray when the target is nearly singular.
 */
export function correlated(uniforms: Columns, target: Matrix, mostRounds: number = Infinity): Columns {
  const rows = uniforms[0].length;
  const sorted = uniforms.map((column) => column.slice().sort());
  const start = firstRanks(uniforms, target);
  const columns = start.map((ranks, col) => inOrder(sorted[col], ranks));
  const scores = start.map(standardised);
  const lower = correlationOf(scores);
  const reached = lower.map((row, i) => lower.map((other, j) => (j <= i ? row[j] : other[i])));
  const errorsOf = (correlations: number[], col: number): number[] =>
    correlations.map((correlation, j) => (j === col ? 0 : correlation - target[col][j]));
  const steps = columns.map(() => 1);
  const scratch = new Float64Array(rows);

  /** Whether the column was still too far from the target. */
  function refine(col: number): boolean {
    const errors = errorsOf(reached[col], col);
    if (errors.every((error) => abs(error) <= CLOSE_ENOUGH)) return false;
    // The draws are pushed, not their ranks: being unevenly spaced, some change places under the smallest push.
    const push = steps[col] * Math.sqrt(rows / 12);
    const ranks = ranksOf(pushed(columns[col], push, weightedSum(scores, errors, scratch)));
    const score = standardised(ranks);
    const correlations = dots(score, scores);
    const gain = sumOfSquares(errors) - sumOfSquares(errorsOf(correlations, col));
    steps[col] *= gain < 0 ? 0.4 : 1.5;
    if (!(gain > 0)) return true;
    [columns[col], scores[col]] = [inOrder(sorted[col], ranks), score];
    correlations.forEach((correlation, j) => (reached[col][j] = reached[j][col] = correlation));
    return true;
  }

  const rounds = Math.min(MOST_ROUNDS, mostRounds, MOST_WORK / (rows * columns.length * columns.length));
  for (let round = 0; round < rounds; round++) {
    if (!columns.map((_, col) => refine(col)).includes(true)) break;
  }
  return columns;
}
