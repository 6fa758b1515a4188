// Totals that have too many values to list.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { between } from "../../src/distributions/law/uses";
import { lawOf } from "../values/support";

const FIXTURES = readFileSync(join(__dirname, "large-fixtures.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map(JSON.parse);

const expectWithin = (actual, expected, allowed) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(allowed);
const table = (values) => `TABLE(${values.map((value) => `${value}, 1`).join(", ")})`;

test.each(FIXTURES.map((fixture) => [fixture.text.slice(0, 50), fixture]))(
  "%s… agrees with its whole lattice",
  (_, { text, tails, quantiles }) => {
    const law = lawOf(text);
    for (const [x, cdf, sf] of tails) {
      expectWithin(law.cdf(x), cdf, Math.min(1e-6, 1e-3 * cdf));
      expectWithin(law.sf(x), sf, Math.min(1e-6, 1e-3 * sf));
    }
    for (const [prob, x] of quantiles)
      expectWithin(law.quantile(prob), x, 2e-5 * Math.max(x, quantiles[2][1]));
  },
);

describe("a sum of fixed amounts", () => {
  // Binary digits in cents: every amount below 2^24 cents is equally likely.
  const digits = Array.from({ length: 24 }, (_, i) => table([0, 2 ** i / 100]));
  const law = lawOf(`SUM(${digits.join(", ")}, 5)`);

  test("has exact tails and masses, and close quantiles", () => {
    expectWithin(law.cdf(5 + 1234.56), 123457 / 2 ** 24, 1e-15);
    expectWithin(law.sf(5 + 1234.565), 1 - 123457 / 2 ** 24, 1e-13);
    expectWithin(law.density(5 + 1234.56), 2 ** -24, 1e-20);
    expect(law.density(5 + 1234.565)).toBe(0);
    expectWithin(law.quantile(0.9), 5 + (0.9 * 2 ** 24) / 100, 1);
  });

  test("takes very many points from the grid, and those that it refuses exactly", () => {
    const cdf = law.bind("cdf", 1e6);
    expectWithin(cdf(5 + 1234.56), 123457 / 2 ** 24, 1e-6);
    expectWithin(cdf(5.02), 3 / 2 ** 24, 1e-20);
    expect(() => law.bind("density", 1e6)(6)).toThrow(/ask for at most [\d,]+ in one formula/);
  });
});

describe("a compound of claims in cents", () => {
  // Two claims come to more than the largest.
  const claims = Array.from({ length: 60 }, (_, i) => (300_001 + 83 * i * i) / 100);
  const law = lawOf(`COMPOUND(POISSON(4), ${table(claims)})`);
  const [none, one] = [Math.exp(-4), (4 * Math.exp(-4)) / 60];

  test("is exact as far as its recursion reaches", () => {
    expectWithin(law.density(claims[7]), one, 1e-17);
    expectWithin(law.density(2 * claims[0]), (2 * one) / 60, 1e-18);
    expect([law.density(claims[7] + 0.01), law.density(claims[7] + 0.001)]).toEqual([0, 0]);
    expectWithin(law.cdf(claims[9]), none + 10 * one, 1e-15);
    expect([0, 0.5].map((more) => law.quantile(none + (10 + more) * one))).toEqual(claims.slice(9, 11));
  });

  test("gives exactly the intervals that its grid refuses", () => {
    const { text, tails } = FIXTURES[1];
    const [rough, [x, cdf, sf]] = [lawOf(text), tails[1]];
    expect(() => lawOf(`MIX(${text}, 1)`).cdf(x)).toThrow(/too many possible values/);
    expectWithin(between(rough, 0, x), cdf, 1e-12);
    expectWithin(rough.logsf(x), Math.log(sf), 1e-11);
  });

  test("is no term of another discrete total once it is capped", () => {
    expect(() => lawOf(`SUM(CLAMP(${law}, 0, 30000), POISSON(2))`).cdf(20000)).toThrow(/too many values/);
  });
});

test.each([100, 37])("steps of %d cents, which both grids would smooth alike, are refused", (cents) => {
  // Most totals miss the odd claim, and there the CDF jumps by about 1e-5.
  const claims = Array.from(
    { length: 199 },
    (_, i) => (cents * Math.round((1e4 + 1000 * i + ((i * i) % 997)) / cents)) / 100,
  );
  const law = lawOf(`COMPOUND(BINOM(200, 0.5), ${table([...claims, 512.38])})`);
  expect(() => law.cdf(110_000)).toThrow(/too many possible values/);
});

describe("a term with too many values", () => {
  test("is added to another of whole numbers", () => {
    const [p, q] = [1e-6, 2e-6];
    const law = lawOf(`SUM(GEOM(${p}), GEOM(${q}))`);
    const sf = (x) => (q * (1 - p) ** (x + 2) - p * (1 - q) ** (x + 2)) / (q - p);
    for (const x of [1e5, 1234567, 2e7]) expectWithin(law.sf(x), sf(x), Math.min(1e-7, 1e-4 * sf(x)));
    // The two are the order statistics of two exponentials, to a millionth.
    for (const prob of [0.1, 0.999]) expectWithin(law.quantile(prob), -Math.log(1 - Math.sqrt(prob)) / p, 30);
  });

  test("is added to a wide density", () => {
    const law = lawOf("SUM(POISSON(1e12), UNIFORM(-5e7, 5e7))");
    expectWithin(law.cdf(1e12 + 2e7), 0.7, 1e-8);
  });

  test("gives back the probability of its own quantile", () => {
    const law = lawOf("SUM(DISCUNIFORM(1, 1e15), POISSON(3))");
    const x = law.quantile(0.9);
    expectWithin(x, 9e14, 1e10);
    expectWithin(law.cdf(x), x / 1e15, 1e-9);
  });
});
