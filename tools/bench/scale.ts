// A very large range: the time that it takes beside making its rows, and the memory.
import { join } from "node:path";
import { inFreshProcess } from "./fresh-process";
import { printTable, type Target } from "./report";
import { bareResult, SCALE_CASES } from "./scale-cases";
import type { Formulas } from "./subject";
import { interleaved, median, type Settings } from "./timing";

const FACTOR: number = 10;

/** The growth in peak resident memory, in a process of its own. */
function peakBytes(index: number, rows: number, work: "formula" | "copy"): number {
  const args = [...process.execArgv, "--expose-gc", join(__dirname, "peak-memory.ts"), index, rows, work];
  const once = (): number => Number(inFreshProcess(args));
  return median([once(), once(), once()]);
}

export function scale(settings: Settings, formulas: Formulas): Target[] {
  const rows = FACTOR * settings.rows;
  const outcomes = SCALE_CASES.flatMap(({ name, label, args }, index) => {
    if (!settings.only.test(name)) return [];
    const given = args(rows);
    const [ms, bare] = interleaved(
      [(): unknown => formulas[name](...given), (): unknown => bareResult(rows)],
      settings,
      2,
    );
    const extra = peakBytes(index, rows, "formula") - peakBytes(index, rows, "copy");
    return { label, ms, bare, bytes: extra / rows, hasColumns: given.slice(1).some(Array.isArray) };
  });
  printTable(
    `${rows} cells`,
    ["Formula", "ms", "The rows alone, ms", "Ratio", "Bytes a cell beyond input and result"],
    outcomes.map(({ label, ms, bare, bytes }) => [label, ms, bare, ms / bare, bytes]),
  );
  const ratio = Math.max(
    ...outcomes.filter(({ hasColumns }) => !hasColumns).map(({ ms, bare }) => ms / bare),
  );
  const bytes = Math.max(...outcomes.map((outcome) => outcome.bytes));
  return [
    {
      measure: "A million cells, time over the rows' alone",
      figure: ratio,
      bound: ["at most", 2],
      unit: "×",
    },
    { measure: "Working memory a cell, worst case", figure: bytes, bound: ["under", 64], unit: " bytes" },
  ];
}
