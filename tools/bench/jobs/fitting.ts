// The general fit on large censored samples, and what is built on it.
import { join } from "node:path";
import { inFreshProcess } from "../fresh-process";
import { printTable, type Target } from "../report";
import type { Formulas } from "../subject";
import { interleaved, type Settings } from "../timing";

const LARGE: number = 100_000;
const SMALL: number = 1000;
const TRUTHS: string[] = ["WEIBULL(1.7, 600)", "GAMMA(2, 3)", "LOGNORMAL(1, 0.8)"];
const FLOODS: string = "GEV(100, 20, 0.1)";

type Job = [label: string, run: () => unknown];

/** The growth in peak resident memory for each value, in a process of its own. */
function bytesPerValue(count: number): number {
  const args = [...process.execArgv, "--expose-gc", join(__dirname, "../fit-memory.ts"), count];
  return Number(inFreshProcess(args)) / count;
}

export default function fitting(settings: Settings, formulas: Formulas): Target[] {
  const draws = (truth: string, count: number, seed: number): number[][] =>
    formulas.DIST_RANDOM(count, 1, truth, seed) as number[][];
  const prefixOf = (truth: string): string => truth.slice(0, truth.indexOf("("));

  // Each part is withdrawn at its own time, so no two values are alike.
  const censored = TRUTHS.map((truth): Job => {
    const [lives, ends] = [1, 2].map((seed) => draws(truth, LARGE, seed));
    const data = lives.map(([life], i) => [Math.min(life, ends[i][0])]);
    const observed = lives.map(([life], i) => [life <= ends[i][0]]);
    return [
      `DIST_FIT of ${prefixOf(truth)}, half censored`,
      (): unknown => formulas.DIST_FIT(prefixOf(truth), data, observed),
    ];
  });
  const samples = [TRUTHS[1], FLOODS].map((truth) => [prefixOf(truth), draws(truth, SMALL, 1)] as const);
  const each = (name: string, run: (prefix: string, data: number[][]) => unknown): Job[] =>
    samples.map(([prefix, data]) => [`${name} of ${prefix}`, (): unknown => run(prefix, data)]);
  const groups: [measure: string, jobs: Job[]][] = [
    ["A censored fit of 100,000 values", censored],
    ["DIST_COMPARE of 1,000 values", each("DIST_COMPARE", (_, data) => formulas.DIST_COMPARE(data))],
    [
      "DIST_FIT_QUANTILE of 1,000 values",
      each("DIST_FIT_QUANTILE", (prefix, data) => formulas.DIST_FIT_QUANTILE(0.99, prefix, data)),
    ],
    ["DIST_TEST of 1,000 values", each("DIST_TEST", (prefix, data) => formulas.DIST_TEST(prefix, data))],
  ];

  const times = groups.map(([, jobs]) =>
    interleaved(
      jobs.map(([, run]) => run),
      settings,
    ),
  );
  printTable(
    "Fitting",
    ["Call", "ms"],
    groups.flatMap(([, jobs], g) => jobs.map(([label], i) => [label, times[g][i]])),
  );
  const memory = [LARGE, 4 * LARGE].map((count): [string, number] => [
    `${count} values`,
    bytesPerValue(count),
  ]);
  printTable("Memory of a censored fit", ["Data", "Bytes for each value"], memory);
  const targets = groups.map(([measure], g): Target => ({
    measure: `${measure}, at worst`,
    figure: Math.max(...times[g]) / 1000,
    bound: ["at most", 2],
    unit: "s",
  }));
  const growth = memory[1][1] / memory[0][1];
  return [
    ...targets,
    {
      measure: "Memory for each value of a fit, at four times the data",
      figure: growth,
      bound: ["at most", 1.25],
      unit: "×",
    },
  ];
}
