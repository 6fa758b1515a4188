// Drawing a model's inputs and reading its output, at the usual size and at ten times that.
import { inFreshProcess } from "../fresh-process";
import { printTable, type Target } from "../report";
import { loadFormulas, type Formulas } from "../subject";
import { interleaved, median, type Settings, type Task } from "../timing";

const INPUTS: number = 20;
const FACTOR: number = 10;
const PROCESSES: number = 5;
const KINDS: ((i: number) => string)[] = [
  (i): string => `PERT(${i}, ${i + 90}, ${i + 20})`,
  (i): string => `NORMAL(${i}, 5)`,
  (i): string => `LOGNORMAL(${i / 10}, 0.5)`,
  (i): string => `GAMMA(${i}, 3)`,
  (i): string => `POISSON(${i})`,
];

interface Job {
  label: string;
  rows: number;
  task(formulas: Formulas, rows: number): Task;
}

function simulation(formulas: Formulas, trials: number): unknown {
  const dists = Array.from({ length: INPUTS }, (_, i) => KINDS[i % KINDS.length](i));
  const correlation = dists.map((_, i) => dists.map((_, j) => 0.6 ** Math.abs(i - j)));
  return formulas.DIST_SIMULATE(trials, [dists], 1, correlation);
}

/** A job on a column of draws, and on that many more columns. */
function onDraws(name: string, inputs: number = 0): Job {
  return {
    label: inputs ? `${name} of ${inputs} inputs` : name,
    rows: 100_000,
    task(formulas, rows): Task {
      const args = [formulas.RANDN(rows, 1, 1), ...(inputs ? [formulas.RANDN(rows, inputs, 2)] : [])];
      return () => formulas[name](...args);
    },
  };
}

const JOBS: Job[] = [
  {
    label: `DIST_SIMULATE of ${INPUTS} correlated inputs`,
    rows: 10_000,
    task: (formulas, rows) => () => simulation(formulas, rows),
  },
  onDraws("SAMPLE_SUMMARY"),
  onDraws("SAMPLE_HISTOGRAM"),
  onDraws("SAMPLE_SENSITIVITY", 5),
];

/**
 * In processes of its own, which run this file. The peak includes the job's arguments and its result. A small one varies
 * threefold with the garbage that loading left, hence the median.
 */
function peakMegabytes(job: number, rows: number): number {
  const args = [...process.execArgv, __filename, job, rows];
  const peak = (): number => Number(inFreshProcess(args)) / 2 ** 20;
  return median(Array.from({ length: PROCESSES }, peak));
}

function printPeak(job: number, rows: number): void {
  const formulas = loadFormulas();
  const before = process.memoryUsage.rss();
  JOBS[job].task(formulas, rows)();
  console.log(process.resourceUsage().maxRSS * 1024 - before);
}

export default function section(settings: Settings, formulas: Formulas): Target[] {
  const few = { ...settings, rounds: Math.min(settings.rounds, 2) };
  const outcomes = JOBS.map(({ label, rows, task }, job) => {
    const sizes = [rows, FACTOR * rows];
    const [small, large] = sizes.map((size) => task(formulas, size));
    // Each sample covers as many rows, so that both sizes pay for their garbage.
    const [allSmall, once] = interleaved(
      [
        (): void => {
          for (let call = 0; call < FACTOR; call++) small();
        },
        large,
      ],
      few,
    );
    const times = [allSmall / FACTOR, once];
    return { label, rows, times, peaks: sizes.map((size) => peakMegabytes(job, size)) };
  });
  printTable(
    "A simulation, and ten times its rows",
    ["Formula", "Rows", "ms", "ms at ten times", "Peak MB", "Peak MB at ten times"],
    outcomes.map(({ label, rows, times, peaks }) => [label, rows, ...times, ...peaks]),
  );
  const growth = (measure: "times" | "peaks"): number =>
    Math.max(...outcomes.map((outcome) => outcome[measure][1] / outcome[measure][0]));
  return [
    ...outcomes.map(({ label, rows, times }): Target => ({
      measure: `${label}, ${rows.toLocaleString("en-US")} rows`,
      figure: times[0],
      bound: ["under", 1000],
      unit: " ms",
    })),
    {
      measure: "Simulation time for ten times the rows, worst case",
      figure: growth("times"),
      bound: ["at most", 15],
      unit: "×",
    },
    {
      measure: "Simulation memory for ten times the rows, worst case",
      figure: growth("peaks"),
      bound: ["at most", 12],
      unit: "×",
    },
  ];
}

if (require.main === module) printPeak(Number(process.argv[2]), Number(process.argv[3]));
