import { orderOf } from "../../src/samples/sort";
import { CellError, cellOf, column, HOSTS, reasonOf, sheets, withPlainErrors } from "../support/hosts";
import { expectNear } from "./support";

const summaryOf = (data) => Object.fromEntries(withPlainErrors(sheets.call("SAMPLE_SUMMARY", data)));
const binsOf = (...args) => sheets.call("SAMPLE_HISTOGRAM", ...args).slice(1);

test("the bucket sort agrees with a stable comparison sort", () => {
  const normals = sheets.call("RANDN", 1, 1000, 1)[0];
  const extremes = [0, -0, 5e-324, -5e-324, 1.7e308, -1.7e308, 0];
  for (const change of [
    (z) => z,
    Math.round,
    (z) => 1e9 + z,
    (z) => z / 1e4 - 1,
    (z) => z ** 99,
    (z) => z * 1e-322,
    (z) => 2 ** (250 * z),
    () => 7,
  ]) {
    for (const values of [normals.map(change), [...normals.map(change), ...extremes]])
      expect([...orderOf(Float64Array.from(values))]).toEqual(
        [...values.keys()].sort((a, b) => values[a] - values[b]),
      );
  }
});

describe("SAMPLE_SUMMARY", () => {
  test.each([
    [1, 1e15],
    [1e300, 0],
    [1e-300, 0],
  ])("keeps its digits at scale %d about %d", (scale, shift) => {
    const { mean, sd, skewness } = summaryOf([[0, 0, 0, 4].map((value) => shift + scale * value)]);
    expectNear([[(mean - shift) / scale, sd / scale, skewness]], [[1, 2, 2]], 1e-14);
  });

  test("fails only the statistics that do not exist", () => {
    expect(summaryOf(5)).toMatchObject({ n: 1, mean: 5, sd: "error", skewness: "error", P90: 5 });
    expect(summaryOf(column(0.1, 0.1, 0.1))).toMatchObject({ mean: 0.1, sd: 0, skewness: "error" });
  });

  test("counts each column's own values", () => {
    const table = sheets.call("SAMPLE_SUMMARY", [
      [1, "", "$5"],
      ["n/a", "", 7],
      [3, "", 9],
    ]);
    expect(table.slice(0, 3)).toEqual([
      ["statistic", "column 1", "column 2", "column 3"],
      ["n", 2, 0, 3],
      ["mean", 2, "", 7],
    ]);
  });
});

describe("SAMPLE_HISTOGRAM", () => {
  test("by default has round, equal bins that hold every value", () => {
    const normals = sheets.call("RANDN", 1, 500, 2)[0];
    const changes = [
      (z) => z,
      (z) => z / 1e7,
      (z) => 1e9 + z,
      (z) => Math.exp(4 * z),
      (z) => Math.max(z - 1, 0),
      (z) => 1e300 * z,
    ];
    for (const values of changes.map((change) => normals.map(change))) {
      const bins = binsOf([values]);
      const width = Number((bins[0][1] - bins[0][0]).toPrecision(4));
      expect(width.toExponential()).toMatch(/^[125]e/);
      expect(bins.length).toBeGreaterThanOrEqual(5);
      expect(bins.length).toBeLessThanOrEqual(50);
      bins.forEach(([from, to, count], i) => {
        expect(from).toBe(Number(((Math.round(bins[0][0] / width) + i) * width).toPrecision(14)));
        expect(count).toBe(values.filter((value) => value >= from && value < to).length);
      });
      expect(bins.reduce((sum, bin) => sum + bin[2], 0)).toBe(500);
    }
  });

  test("gives the largest whole number a bin of its own", () => {
    expect(binsOf([[0, 1, 1, 2]])).toEqual([
      [0, 1, 1],
      [1, 2, 2],
      [2, 3, 1],
    ]);
  });

  test("puts a value on an edge in the bin that starts there", () => {
    const tenths = Array.from({ length: 15 }, (_, i) => (i - 7) / 10);
    expect(binsOf([tenths], 14)).toEqual(tenths.slice(1).map((to, i) => [tenths[i], to, i < 13 ? 1 : 2]));
  });

  test("counts values outside the edges in rows of their own", () => {
    expect(binsOf([[0, 1, 3, 7, 9]], [[1, 3]])).toEqual([
      ["-infinity", 1, 1],
      [1, 3, 2],
      [3, "infinity", 2],
    ]);
    expect(binsOf([[0, 1, 3]], [["-inf", 1, "inf"]], "NORMAL(1, 1)")).toEqual([
      ["-infinity", 1, 1, 1.5],
      [1, "infinity", 2, 1.5],
    ]);
  });

  test.each([0, 2.5, -1e20])("takes data that is all %d", (value) => {
    for (const bins of [null, 3]) {
      const filled = binsOf([[value, value]], bins).filter(([, , count]) => count > 0);
      expect(filled.map(([from, to, count]) => [from <= value, to > value, count])).toEqual([
        [true, true, 2],
      ]);
    }
  });
});

describe("SAMPLE_SENSITIVITY", () => {
  test("keeps rows aligned past gaps, and puts a constant last", () => {
    const output = column("Total", 10, "n/a", 30, 40, 50);
    const inputs = [
      ["Fixed", "Down", "Gappy"],
      [7, 5, 1],
      [7, 99, 99],
      [7, 3, ""],
      [7, 2, 3],
      [7, 1, 2],
    ];
    expect(sheets.call("SAMPLE_SENSITIVITY", output, inputs).slice(1)).toEqual([
      ["Down", -1, 50, 10],
      ["Gappy", 0.5, 10, 40],
      ["Fixed", "", 32.5, 32.5],
    ]);
  });

  test("takes trials that run across", () => {
    expect(
      sheets
        .call(
          "SAMPLE_SENSITIVITY",
          [[1, 2, 3]],
          [
            [1, 3, 2],
            [9, 8, 7],
          ],
        )
        .slice(1),
    ).toEqual([
      ["input 2", -1, 3, 1],
      ["input 1", 0.5, 1, 2],
    ]);
  });
});

describe("SAMPLE_BOOTSTRAP", () => {
  const data = [12, 15, 9, 22, 17, 31, 14, 11];

  test.each(["mean", "SD", " Median ", "P90"])(
    "the interval of %s follows the data's scale, not its order",
    (statistic) => {
      const [plain] = sheets.call("SAMPLE_BOOTSTRAP", [data], statistic, 1);
      const scaled = column("Cost", ...data.toReversed().map((value) => value * 1e250));
      expectNear(
        sheets.call("SAMPLE_BOOTSTRAP", scaled, statistic, 1),
        [plain.map((value) => value * 1e250)],
        1e-12,
      );
    },
  );

  test("equal values have no uncertainty", () => {
    expect(sheets.call("SAMPLE_BOOTSTRAP", [[0.1, 0.1, 0.1]], "mean", 1)).toEqual([[0.1, 0.1, 0.1]]);
    expect(sheets.call("SAMPLE_BOOTSTRAP", [[0.1, 0.1, 0.1]], "sd", 1)).toEqual([[0, 0, 0]]);
  });

  test("90% intervals cover a skewed mean about that often", () => {
    const covered = sheets.call("GAMMA_RANDOM", 300, 50, 4, 1, 1).filter((sample, i) => {
      const [[, lower, upper]] = sheets.call("SAMPLE_BOOTSTRAP", [sample], "mean", i + 1, 0.9, 300);
      return lower < 4 && upper > 4;
    });
    // Three standard errors.
    expect(Math.abs(covered.length / 300 - 0.9)).toBeLessThan(0.052);
  });
});

describe.each(HOSTS)("in %s", (_, host) => {
  const good = column(1, 2, 3, 4);

  test.each(["12 kg", "500+", "oops", "1,234", "inf", new CellError("#DIV/0!")])(
    "a cell of %j is refused by its row",
    (cell) => {
      const bad = good.with(2, [cell]);
      for (const call of [
        ["SAMPLE_SUMMARY", bad],
        ["SAMPLE_HISTOGRAM", bad],
        ["SAMPLE_SENSITIVITY", bad, good],
        ["SAMPLE_SENSITIVITY", good, bad],
        ["SAMPLE_BOOTSTRAP", bad, "mean", 1],
        ["SAMPLE_DRAW", 1, good, 1, bad],
      ]) {
        expect(cellOf(host, ...call)).toBeInstanceOf(CellError);
        expect(reasonOf(host, ...call)).toContain("row 3");
      }
    },
  );

  test.each([
    [["SAMPLE_SUMMARY", column("", "")], "holds no numbers"],
    [["SAMPLE_HISTOGRAM", good, 2.5], "whole number from 1 to 10,000"],
    [["SAMPLE_HISTOGRAM", good, 1e9], "whole number from 1 to 10,000"],
    [["SAMPLE_HISTOGRAM", good, column(1, 5, 0)], "got 0 after 5; Excel may pass a blank as 0"],
    [["SAMPLE_HISTOGRAM", good, column(1, "")], "from 2 to 10,001 edges"],
    [["SAMPLE_HISTOGRAM", column(1, 1 + 2 ** -52), 5], "too close together"],
    [["SAMPLE_HISTOGRAM", good, 2, 5], "must be a distribution"],
    [["SAMPLE_SENSITIVITY", good, good.slice(1)], "output is 4×1 and inputs is 3×1"],
    [["SAMPLE_SENSITIVITY", good, good.with(0, ["Price"])], 'header "Price" beside a number'],
    [["SAMPLE_SENSITIVITY", good.with(0, ["Total"]), good], 'header "Total" beside a number'],
    [["SAMPLE_SENSITIVITY", column(1, 1, 1, 1), good], "two different numbers"],
    [["SAMPLE_BOOTSTRAP", good, "max", 1], "such as p90"],
    [["SAMPLE_BOOTSTRAP", good, "p100", 1], "such as p90"],
    [["SAMPLE_BOOTSTRAP", 5, "mean", 1], "at least 2 numbers"],
    [["SAMPLE_BOOTSTRAP", good, "mean", 1, 95], "level must be"],
    [["SAMPLE_BOOTSTRAP", good, "mean", 1, 0.9999], "at least 20,000 resamples"],
    [["SAMPLE_BOOTSTRAP", column(...Array(300).keys()), "mean", 1, 0.95, 1e6], "limit of 250,000,000"],
  ])("refusal %#", (call, reason) => {
    expect(cellOf(host, ...call)).toBeInstanceOf(CellError);
    expect(reasonOf(host, ...call)).toContain(reason);
  });
});
