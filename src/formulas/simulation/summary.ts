import type { Call, Result } from "../../engine/call";
import { Fault } from "../../engine/fault";
import { readSample } from "../../engine/sample/read-sample";
import { valuesIn } from "../../samples/line";
import { momentsOf, percentile } from "../../samples/statistics";
import { columnsOf } from "./columns";

const PERCENTS: number[] = [5, 10, 50, 90, 95];

/** Below its header, the cells of one column of the table. */
function statisticsOf(call: Call, values: Float64Array): unknown[] {
  const n = values.length;
  const { mean, sd, skewness } = momentsOf(values);
  const sorted = values.sort();
  const orFail = (value: number, reason: string): unknown =>
    Number.isFinite(value) ? value + 0 : call.fail(new Fault("domain", reason));
  const noSpread = n < 2 ? "the sd needs at least 2 values" : "the sd is too large for a cell";
  return [
    n,
    mean + 0,
    orFail(sd / Math.sqrt(n), noSpread),
    orFail(sd, noSpread),
    orFail(skewness, "the skewness needs at least 3 values, not all equal"),
    ...[0, ...PERCENTS, 100].map((percent) => percentile(sorted, percent)),
  ];
}

/** `SAMPLE_SUMMARY`. A column with no values keeps its place. */
export default function summary(call: Call): Result {
  const sample = readSample(call, "data");
  const columns = columnsOf(call, "data", sample, sample.rows === 1);
  const room = new Float64Array(columns[0].length);
  const cells = columns.map((column) => {
    const kept = valuesIn(column, room);
    return kept.length > 0 ? statisticsOf(call, kept) : [0];
  });
  const labels = [
    "n",
    "mean",
    "standard error",
    "sd",
    "skewness",
    "min",
    ...PERCENTS.map((p) => `P${p}`),
    "max",
  ];
  return [
    [
      "statistic",
      ...columns.map(({ header }, i) => header ?? (columns.length > 1 ? `column ${i + 1}` : "value")),
    ],
    ...labels.map((label, row) => [label, ...cells.map((column) => column[row] ?? "")]),
  ];
}
