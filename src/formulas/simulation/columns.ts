// Samples as the SAMPLE_ functions take them: pooled, or as named columns.
import type { Call, Grid } from "../../engine/call";
import { isBlank } from "../../engine/cell";
import { Fault } from "../../engine/fault";
import { readSample, valuesOf, type Sample } from "../../engine/sample/read-sample";
import { argumentNamed } from "../../engine/settings";
import { hasValueAt, type Line } from "../../samples/line";

export interface Column extends Line {
  header: string | undefined;
}

function noNumbers(name: string): Fault {
  return new Fault("type", `${name} holds no numbers`);
}

/** Every value of the range, from the smallest. */
export function sortedData(call: Call): Float64Array {
  const values = valuesOf(readSample(call, "data"));
  if (values.length === 0) throw noNumbers("data");
  return values.sort();
}

/** The sample's columns or, if it runs `across`, its rows. A header is the last text above the first row of values. */
export function columnsOf(call: Call, name: string, sample: Sample, across: boolean): Column[] {
  const grid = argumentNamed(call, name).grid as Grid;
  const { rows, cols } = sample;
  const [count, length] = across ? [rows, cols] : [cols, rows];
  const lines = Array.from({ length: count }, (_, i): Line => ({
    cells: sample.values,
    first: across ? i * cols : i,
    stride: across ? 1 : cols,
    length,
  }));
  let top = 0;
  while (top < length && !lines.some((line) => hasValueAt(line, top))) top++;
  if (top === length) throw noNumbers(name);
  return lines.map((line, index) => {
    const above = Array.from({ length: top }, (_, i) => (across ? [index, i] : [i, index]))
      .filter(([row, col]) => !isBlank(grid[row][col]))
      .reverse();
    // "NA" beside "EU" is a header, though alone it is a placeholder.
    const isAmongHeaders = ([row]: number[]): boolean =>
      !across && grid[row].some((_, col) => sample.headers.has(row * cols + col));
    const cell =
      above.find(([row, col]) => sample.headers.has(row * cols + col)) ?? above.find(isAmongHeaders);
    return { ...line, header: cell && String(grid[cell[0]][cell[1]]).trim() };
  });
}
