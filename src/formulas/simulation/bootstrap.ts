import type { Call, Result } from "../../engine/call";
import { Fault, showCount, showText, withReasonShown } from "../../engine/fault";
import { numberSetting, textSetting } from "../../engine/settings";
import { bootstrap, type Statistic } from "../../samples/bootstrap";
import { seededGenerator } from "../random/seed";
import { sortedData } from "./columns";

/** Values × resamples. */
const MOST_PICKS: number = 250_000_000;

function readStatistic(call: Call): Statistic {
  const typed = textSetting(call, "statistic");
  const word = typed.toLowerCase();
  if (word === "mean" || word === "average") return "mean";
  if (word === "sd" || word === "stdev") return "sd";
  const percent = word === "median" ? 50 : Number(/^p ?(\d+(?:[.,]\d+)?)$/.exec(word)?.[1].replace(",", "."));
  if (percent > 0 && percent < 100) return percent;
  throw new Fault(
    "type",
    `statistic must be mean, median, sd, or a percentile between p0 and p100 such as p90, got ${showText(typed)}`,
  );
}

function checkEffort(n: number, level: number, resamples: number): void {
  const needed = Math.ceil(2 / (1 - level) - 1e-6);
  if (resamples < needed) {
    throw new Fault(
      "type",
      `a level of ${level} needs at least ${showCount(needed)} resamples, got ${showCount(resamples)}`,
    );
  }
  if (n * resamples <= MOST_PICKS) return;
  throw new Fault(
    "type",
    `${showCount(n)} values × ${showCount(resamples)} resamples is past the limit of ${showCount(MOST_PICKS)}: ` +
      "use fewer resamples",
  );
}

/** `SAMPLE_BOOTSTRAP`. */
export default function sampleBootstrap(call: Call): Result {
  const statistic = readStatistic(call);
  const [level, resamples] = ["level", "resamples"].map((name) => numberSetting(call, name) as number);
  const generator = seededGenerator(call);
  const sorted = sortedData(call);
  const least = statistic === "sd" ? 3 : 2;
  if (sorted.length < least) {
    throw new Fault("type", `data must hold at least ${least} numbers, got ${sorted.length}`);
  }
  checkEffort(sorted.length, level, resamples);
  const row = withReasonShown(() => bootstrap(sorted, statistic, level, resamples, generator));
  if (!row.every(Number.isFinite)) throw new Fault("domain", "the sd is too large for a cell");
  return [row.map((value) => value + 0)];
}
