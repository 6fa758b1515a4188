// DIST_SIMULATE: each column is a distribution's quantiles of that column of RANDU_LHS, or of RANDU.
import type { Call, Grid, Result } from "../../engine/call";
import { Fault, showCount, toFault } from "../../engine/fault";
import { numberRows } from "../../engine/rows";
import { placeIn } from "../../engine/sample/read-sample";
import { argumentNamed, isGiven, wordSetting } from "../../engine/settings";
import { checkSize, type Shape } from "../../engine/shape";
import { withinTime } from "../../numerics/time-limit";
import { manyQuantiles } from "../../random/many-quantiles";
import { correlated } from "../../random/correlate";
import { independentColumn, stratifiedColumn } from "../../random/columns";
import { orderOf } from "../../samples/sort";
import { readCorrelation } from "../random/correlation";
import { seededGenerator } from "../random/seed";
import { CELL_SECONDS, lawReader } from "../values/read-law";
import { timed } from "../values/sweep-laws";
import { countSetting, lineOf } from "./arguments";
import { pacer, type Pacer } from "./pace";

const MOST_CORRELATED_INPUTS: number = 250;
const MOST_CORRELATED_CELLS: number = 2_500_000;
/** Bounds cells × rounds of reordering, which only a nearly singular matrix needs many of. It shapes the draws. */
const MOST_REORDERED: number = 2e7;
/** The clock is read about this often. */
const DRAWS_IN_SLICE: number = 500;

/** A quantile function, why the cell has none, or undefined for a blank. */
type Input = ((prob: number) => number) | Fault | undefined;

function checkCorrelatedSize({ rows, cols }: Shape): void {
  if (cols <= MOST_CORRELATED_INPUTS && rows * cols <= MOST_CORRELATED_CELLS) return;
  throw new Fault(
    "type",
    `with a correlation, the limit is ${MOST_CORRELATED_INPUTS} inputs and ${showCount(MOST_CORRELATED_CELLS)} ` +
      `cells, got ${showCount(rows)} trials of ${showCount(cols)} inputs`,
  );
}

/** Column by column, so that each has the same uniforms whatever follows it. */
function uniformColumns(call: Call, shape: Shape): Float64Array[] {
  const matrix = isGiven(call, "correlation") && argumentNamed(call, "correlation").grid;
  if (matrix) checkCorrelatedSize(shape);
  const target = matrix && readCorrelation(matrix, shape.cols, call.host);
  const column = wordSetting(call, "method") === "lhs" ? stratifiedColumn : independentColumn;
  const generator = seededGenerator(call);
  const columns = Array.from({ length: shape.cols }, () => column(shape.rows, generator));
  return target && shape.rows > 1
    ? correlated(columns, target, MOST_REORDERED / (shape.rows * shape.cols))
    : columns;
}

function readInputs(call: Call, cells: unknown[], trials: number, keepPace: Pacer): Input[] {
  const read = lawReader(call, "dists", true);
  const { length: cols } = (argumentNamed(call, "dists").grid as Grid)[0];
  return cells.map((cell, index) => {
    keepPace(0);
    const law = read(cell);
    if (!(law instanceof Fault))
      return (
        law &&
        timed(
          law,
          withinTime(CELL_SECONDS, () => manyQuantiles(law, trials)),
        )
      );
    if (cells.length === 1) return law;
    return new Fault(law.kind, `${law.reason} (${placeIn(cols, index)})`, law.inputError);
  });
}

/**
 * Row by row, with NaN where there is no draw. An input that fails is replaced by its fault. All the columns advance
 * together from their lower quartiles up: in that order their polynomials are fitted evenly, so the pace is steady.
 */
function drawsOf(inputs: Input[], uniforms: Float64Array[], keepPace: Pacer): Float64Array {
  const [rows, cols] = [uniforms[0].length, inputs.length];
  const draws = new Float64Array(rows * cols).fill(NaN);
  const orders = uniforms.map((column) => orderOf(column));
  const slice = Math.ceil(DRAWS_IN_SLICE / cols);
  for (let done = 0; done < rows; done += slice) {
    const end = Math.min(done + slice, rows);
    inputs.forEach((quantile, col) => {
      if (typeof quantile !== "function") return;
      if (done === 0) keepPace(0);
      try {
        for (let i = done; i < end; i++) {
          const row = orders[col][(i + (rows >> 2)) % rows];
          draws[row * cols + col] = quantile(uniforms[col][row]);
        }
      } catch (error) {
        // Failing only the draws in a far tail would leave a sample that looks whole without them.
        inputs[col] = new Fault("type", `input ${col + 1} cannot be drawn: ${toFault(error).reason}`);
        for (let row = 0; row < rows; row++) draws[row * cols + col] = NaN;
      }
    });
    if (end < rows) keepPace(end);
  }
  return draws;
}

export default function simulate(call: Call): Result {
  const cells = lineOf(call, "dists");
  const [rows, cols] = [countSetting(call, "trials"), cells.length];
  checkSize({ rows, cols });
  const keepPace = pacer(rows);
  const uniforms = uniformColumns(call, { rows, cols });
  const inputs = readInputs(call, cells, rows, keepPace);
  const draws = drawsOf(inputs, uniforms, keepPace);
  if (cols === 1 && inputs[0] instanceof Fault) throw inputs[0];
  const tooLarge = new Fault("domain", "the draw is too large for a cell");
  const failed: unknown[] = [];
  return numberRows(draws, { rows, cols }, (_value, _row, col) => {
    const input = inputs[col];
    return input ? (failed[col] ??= call.fail(input instanceof Fault ? input : tooLarge)) : "";
  });
}
