import type { Call, Result } from "../../engine/call";
import { Fault, showText } from "../../engine/fault";
import { placeIn, readSample, type Sample } from "../../engine/sample/read-sample";
import { showShape } from "../../engine/shape";
import { hasValueAt, type Line } from "../../samples/line";
import { Sensitivity } from "../../samples/sensitivity";
import { columnsOf } from "./columns";

function checkShapes(output: Sample, inputs: Sample, across: boolean): void {
  if (output.rows > 1 && output.cols > 1) {
    throw new Fault("type", `output must be one column or row, got a ${showShape(output)} range`);
  }
  if (output.values.length === (across ? inputs.cols : inputs.rows)) return;
  throw new Fault(
    "type",
    `output is ${showShape(output)} and inputs is ${showShape(inputs)} (rows×columns), ` +
      "but they must line up trial by trial, headers and blanks included",
  );
}

/** A header beside a value shows that one range starts a row too early. */
function checkHeaders(name: string, sample: Sample, across: boolean, others: Line[]): void {
  for (const [index, header] of sample.headers) {
    const trial = across ? index % sample.cols : Math.floor(index / sample.cols);
    if (!others.some((line) => hasValueAt(line, trial))) continue;
    throw new Fault(
      "type",
      `${name} has the header ${showText(header)} beside a number (${placeIn(sample.cols, index)}): ` +
        "output and inputs must start on the same row",
    );
  }
}

/** `SAMPLE_SENSITIVITY`. An input that never varies comes last, with a blank for its correlation. */
export default function sensitivity(call: Call): Result {
  const [output, inputs] = [readSample(call, "output"), readSample(call, "inputs")];
  const across = output.rows === 1 && output.cols > 1;
  checkShapes(output, inputs, across);
  const columns = columnsOf(call, "inputs", inputs, across);
  const { values } = output;
  checkHeaders("output", output, across, columns);
  checkHeaders("inputs", inputs, across, [{ cells: values, first: 0, stride: 1, length: values.length }]);
  const first = values.find((value) => !Number.isNaN(value));
  if (values.every((value) => value === first || Number.isNaN(value))) {
    throw new Fault(
      "type",
      "output must hold at least two different numbers, or nothing can be said to drive it",
    );
  }
  const strength = (correlation: number): number => (Number.isNaN(correlation) ? -1 : Math.abs(correlation));
  const judge = new Sensitivity(values);
  const rows = columns
    .map((column, i) => ({ ...judge.influenceOf(column), name: column.header ?? `input ${i + 1}` }))
    .sort((a, b) => strength(b.correlation) - strength(a.correlation))
    .map(({ name, correlation, low, high }) => [
      name,
      ...[correlation, low, high].map((value) => (Number.isNaN(value) ? "" : value + 0)),
    ]);
  return [["input", "rank correlation", "mean in lowest tenth", "mean in highest tenth"], ...rows];
}
