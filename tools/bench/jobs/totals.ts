// A total's set-up, its memory, and many points of it.
import { inFreshProcess } from "../fresh-process";
import { printTable, type Target } from "../report";
import { columnOf, SHEETS_SCRIPT, type Formulas } from "../subject";
import { interleaved, type Settings } from "../timing";

const KINDS: ((k: number) => string)[] = [
  (k): string => `PERT(${k}, ${3 * k + 20}, ${k + 7})`,
  (k): string => `LOGNORMAL(2, ${0.3 + k / 100})`,
  (k): string => `MIX(0, 0.8, TRIANGULAR(${k}, ${k + 60}, ${k + 15}), 0.2)`,
  (k): string => `GAMMA(${k / 10}, ${k})`,
  (k): string => `UNIFORM(${-k}, ${k + 3})`,
  (k): string => `NORMAL(${k}, 4)`,
  (k): string => `WEIBULL(${0.7 + k / 25}, 12)`,
  (k): string => `POISSON(${k / 5})`,
  (k): string => `MIX(0, 0.7, ${k + 0.5}, 0.3)`,
  (k): string => `PARETO(${2 + k / 20}, 5)`,
];

function totalsToTime(): [label: string, text: string][] {
  const terms = Array.from({ length: 50 }, (_, i) => KINDS[i % KINDS.length](i + 1));
  return [
    ["A sum of 50 mixed terms", `SUM(${terms.join(", ")})`],
    ["A Poisson(1,000) compound of lognormals", "COMPOUND(POISSON(1000), LOGNORMAL(0, 1.5))"],
  ];
}

/** Milliseconds and the whole process's peak megabytes, for one quantile in a fresh process. */
function coldQuantile(text: string, { cpu }: Settings): number[] {
  const script = `
    const now = () => ${cpu ? "(process.cpuUsage().user + process.cpuUsage().system) / 1000" : "performance.now()"};
    const start = now();
    vm.runInThisContext(fs.readFileSync(process.argv[1], "utf8"));
    if (!(DIST_QUANTILE(0.9, process.argv[2]) > 0)) throw new Error("no quantile");
    console.log(JSON.stringify([now() - start, process.resourceUsage().maxRSS / 1024]));`;
  return JSON.parse(inFreshProcess(["-e", script, SHEETS_SCRIPT, text]));
}

export default function totals(settings: Settings, formulas: Formulas): Target[] {
  const probs = columnOf(settings.rows, 1);
  const rows = totalsToTime().map(([label, text]): [string, ...number[]] => {
    const points = formulas.DIST_QUANTILE(probs, text);
    const warm = interleaved(
      [
        (): unknown => formulas.DIST_QUANTILE(0.9, text),
        (): unknown => formulas.DIST_CDF(points, text),
        (): unknown => formulas.DIST_QUANTILE(probs, text),
      ],
      settings,
    );
    return [label, ...coldQuantile(text, settings), ...warm];
  });
  printTable(
    "Totals",
    [
      "Total",
      "First quantile, ms",
      "Peak MB",
      "Later, ms",
      `${settings.rows} CDFs, ms`,
      "As many quantiles, ms",
    ],
    rows,
  );
  return rows.flatMap(([label, cold, megabytes, one, cdfs, quantiles]): Target[] => [
    { measure: `${label}: a quantile`, figure: cold, bound: ["under", 1000], unit: "ms" },
    { measure: `${label}: peak memory`, figure: megabytes, bound: ["under", 200], unit: "MB" },
    {
      measure: `${label}: many points over one`,
      figure: Math.max(cdfs, quantiles) / one,
      bound: ["at most", 3],
      unit: "×",
    },
  ]);
}
