import { chartPoints } from "../../src/distributions/law/curve";
import { between, greater, hazard, lossInverse, tailMean } from "../../src/distributions/law/uses";
import { lawOf } from "../values/support";

const expectClose = (actual, expected, share, size = Math.abs(expected)) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(share * size);
const momentsOf = (law) => [law.mean(), law.variance(), law.skewness(), law.kurtosis()];

/** A mixture of one part is that part, but no closed form sees through it. */
const hidden = (text) => `MIX(${text}, 1)`;

const CLOSED = [
  ["NORMAL(1, 0.6)", "SCALE(NORMAL(1, 0.4), -2, 4)", "NORMAL(3, 1)"],
  ["GAMMA(0.1, 2)", "CHISQ(0.6)", "GAMMA(0.4, 2)"],
  ["EXPON(3)", "ERLANG(3, 3)", "ERLANG(4, 3)"],
  ["CAUCHY(1, 2)", "SCALE(CAUCHY(0, 1), -3)", "CAUCHY(1, 5)"],
  ["LEVY(1, 2)", "LEVY(0, 8)", "LEVY(1, 18)"],
  ["POISSON(2)", "POISSON(3.5)", "POISSON(5.5)"],
  ["BERNOULLI(0.3)", "BINOM(40, 0.3)", "BINOM(41, 0.3)"],
  ["GEOM(0.3)", "NEGBINOM(2.5, 0.3)", "NEGBINOM(3.5, 0.3)"],
];

describe.each(CLOSED)("%s plus %s", (a, b, whole) => {
  const truth = lawOf(whole);

  test(`is ${whole}, at any distance`, () => {
    const law = lawOf(`SUM(${a}, ${b})`);
    for (const x of [truth.quantile(0.3), truth.isf(1e-200)]) expectClose(law.sf(x), truth.sf(x), 1e-11);
  });

  test("is the same with the closed form turned off, or refuses", () => {
    const law = lawOf(`SUM(${hidden(a)}, ${b})`);
    for (const prob of [1e-18, 1e-7, 0.001, 0.4]) {
      const [low, high] = [truth.quantile(prob), truth.isf(prob)];
      expectClose(law.cdf(low), truth.cdf(low), 1e-6);
      expectClose(law.sf(high), truth.sf(high), 1e-6);
      expectClose(law.density(high), truth.density(high), 1e-4);
      expectClose(law.quantile(prob), low, 1e-5);
      expectClose(law.isf(prob), high, 1e-5);
    }
    for (const prob of [1e-21, 1e-22, 1e-25, 1e-60, 1e-250]) {
      const x = truth.isf(prob);
      let tail;
      try {
        tail = law.sf(x);
      } catch (error) {
        expect(error.message).toMatch(/too far into the tail of a total/);
        continue;
      }
      expectClose(tail, truth.sf(x), 0.01);
    }
  });
});

describe.each([
  [`SUM(${hidden("GAMMA(0.3, 1)")}, GAMMA(0.4, 1))`, "GAMMA(0.7, 1)"],
  ["COMPOUND(GEOM(0.25), EXPON(1))", "MIX(0, 0.25, EXPON(0.25), 0.75)"],
  ["SUM(UNIFORM(1, 2), UNIFORM(3, 4))", "TRIANGULAR(4, 6, 5)"],
  [`SUM(${hidden("POISSON(2)")}, POISSON(3))`, "POISSON(5)"],
])("what is built on %s", (total, same) => {
  test.each([
    "X",
    "TRUNC(X, 4.5, inf)",
    "CLAMP(X, 0.5, 5.5)",
    "MAX(X, X)",
    "MIX(X, 1, 0, 1)",
    "EXP(SCALE(X, 0.02))",
    "SUM(MIN(X, 5), UNIFORM(0, 1))",
  ])("%s has its accuracy", (outer) => {
    const [law, truth] = [total, same].map((text) => lawOf(outer.replace(/\bX\b/g, text)));
    const sd = truth.stdev();
    const rival = lawOf(`NORMAL(${truth.mean()}, ${sd})`);
    const x = truth.quantile(0.77);
    for (const size of [
      (of) => of.mean(),
      (of) => of.stdev(),
      (of) => tailMean(of, 0.99),
      (of) => lossInverse(of, 0.05 * sd),
      ...[1e-7, 0.6, 1 - 1e-7].map((prob) => (of) => of.quantile(prob)),
    ])
      expectClose(size(law), size(truth), 1e-6, sd);
    for (const chance of [(of) => greater(of, rival), (of) => between(of, x / 2, x), (of) => of.cdf(1e9)])
      expectClose(chance(law), chance(truth), 1e-7, 1);
    for (const point of chartPoints(law, 9)) expectClose(law.cdf(point), truth.cdf(point), 1e-7, 1);
    if (truth.kind !== "mixed") expectClose(hazard(law, x), hazard(truth, x), 1e-5);
  });
});

describe("moments", () => {
  test("of a compound are those of the mixture that it is", () => {
    const mixture = lawOf("MIX(0, 1, GAMMA(2, 3), 2, GAMMA(10, 3), 4)");
    momentsOf(lawOf("COMPOUND(TABLE(0, 1, 1, 2, 5, 4), GAMMA(2, 3))")).forEach((moment, i) =>
      expectClose(moment, momentsOf(mixture)[i], 1e-13),
    );
  });

  test("of a sum are exact, and need nothing computed", () => {
    // The uniform has too many values to list.
    const [mean, variance, skewness] = momentsOf(lawOf("SUM(DISCUNIFORM(1, 1e9), EXPON(1e-8), -7)"));
    expectClose(mean, 500000000.5 + 1e8 - 7, 1e-15);
    expectClose(variance, (1e18 - 1) / 12 + 1e16, 1e-14);
    expectClose(skewness, 2e24 / variance ** 1.5, 1e-13);
  });

  test("that do not exist are errors", () => {
    expect(() => lawOf("SUM(CAUCHY(0, 1), EXPON(1))").mean()).toThrow(/mean does not exist/);
    expect(() => lawOf("COMPOUND(POISSON(2), PARETO(1.5, 1))").variance()).toThrow(/variance does not exist/);
  });

  test("of what is built on a heavy tail count the part that is not computed", () => {
    // A tenth of this mean lies past a probability of 1e-21.
    const total = "SUM(PARETO(1.05, 1), UNIFORM(0, 1))";
    expectClose(lawOf(total).loss(0), 21.5, 1e-7);
    expectClose(lawOf(`MAX(${total}, 0.5, UNIFORM(0, 1.000001))`).mean(), 21.5, 1e-6);
  });
});

describe("the mass at 0 of a compound", () => {
  test.each([
    ["COMPOUND(POISSON(100), LOGNORMAL(0, 1))", Math.exp(-100)],
    ["COMPOUND(POISSON(5), MIX(0, 0.5, EXPON(1), 0.5))", Math.exp(-2.5)],
    ["COMPOUND(BINOM(300, 0.5), NORMAL(0, 1))", 2 ** -300],
    ["SUM(COMPOUND(POISSON(40), EXPON(1)), COMPOUND(GEOM(0.1), GAMMA(2, 1)))", 0.1 * Math.exp(-40)],
  ])("%s is exact", (text, mass) => expectClose(lawOf(text).mass(0), mass, 1e-12));
});

describe("awkward terms", () => {
  test("amounts above a deductible", () => {
    // An exponential's excess over any level is the same exponential.
    const law = lawOf("COMPOUND(GEOM(0.25), CLAMP(SCALE(EXPON(1), 1, -0.7), 0, inf))");
    const p = 0.25 / (0.25 + 0.75 * Math.exp(-0.7));
    for (const x of [0, 1e-9, 3, 60]) expectClose(law.sf(x), (1 - p) * Math.exp(-p * x), 1e-6);
  });

  test("jumps that go on under a heavy tail", () => {
    const term = "SCALE(MAX(PARETO(2.33, 1), GEOM(0.66)), -2.5)";
    const [law, truth] = [
      lawOf(`SUM(${term}, TABLE(0, 1, 1, 1))`),
      lawOf(`MIX(${term}, 1, SCALE(${term}, 1, 1), 1)`),
    ];
    for (const x of [-1e6, -10, -5, -4]) expectClose(law.cdf(x), truth.cdf(x), 1e-6);
  });

  test("a pole that is shifted onto 0", () => {
    const law = lawOf("SUM(ARCSINE(1, 3), TABLE(-1, 1, 0.5, 1))");
    for (const x of [1e-6, 1]) expectClose(law.cdf(x), Math.asin(Math.sqrt(x / 2)) / Math.PI, 1e-6);
  });
});

describe("a gap between humps", () => {
  const register = lawOf("SUM(MIX(0, 0.9, PERT(1e6, 3e6, 2e6), 0.1), PERT(10, 20, 15), UNIFORM(0, 1))");

  test("holds nothing, and a quantile that ties with it is its start", () => {
    expect([register.density(5e5), between(register, 100, 1e5), register.quantile(0.9)]).toEqual([0, 0, 21]);
    expect(lawOf("COMPOUND(POISSON(3), PARETO(2, 1000))").density(500)).toBe(0);
  });

  test("that is only nearly empty gives no quantile", () => {
    const law = lawOf("SUM(MIX(0, 0.9, LOGNORMAL(14, 1), 0.1), GAMMA(2, 1))");
    for (const flat of [law, lawOf(`MAX(${law}, 1)`)])
      expect(() => flat.quantile(0.9)).toThrow(/so flat at 0.9/);
    expectClose(law.quantile(0.899), lawOf("GAMMA(2, 1)").quantile(0.899 / 0.9), 1e-7);
  });
});

describe("large totals", () => {
  test("a lattice too long to convolve directly keeps its digits", () => {
    const law = lawOf("SUM(DISCUNIFORM(1, 50000), DISCUNIFORM(1, 50000))");
    expectClose(law.density(3), 2 / 50000 ** 2, 1e-9);
    expectClose(law.cdf(30000), (29999 * 30000) / 2 / 50000 ** 2, 1e-12);
  });

  test.each([1, 100, 7])("sparse values of either sign, over %d, add up as their pairs do", (denominator) => {
    const [a, b] = [7919, 6007].map((prime) =>
      Array.from({ length: 300 }, (_, i) => ((i * i * prime) % 999983) - 4e5),
    );
    const tables = [a, b].map((values) => `TABLE(${values.map((v) => `${v / denominator}, 1`).join(", ")})`);
    const law = lawOf(`SUM(${tables.join(", ")})`);
    const sums = a.flatMap((x) => b.map((y) => x + y)).sort((x, y) => x - y);
    for (let i = 0; i < sums.length; i += 4999) {
      const [x, first, last] = [sums[i] / denominator, sums.indexOf(sums[i]), sums.lastIndexOf(sums[i])];
      expectClose(law.cdf(x), (last + 1) / sums.length, 1e-12);
      expectClose(law.density(x), (last + 1 - first) / sums.length, 1e-12);
    }
  });

  test("many atoms under a wide density", () => {
    // Under so wide a density, whole numbers cannot be told from a uniform.
    const law = lawOf("SUM(DISCUNIFORM(0, 39999), NORMAL(0.5, 3000))");
    const [normal, width] = [lawOf("NORMAL(0, 3000)"), 40000];
    for (const x of [-9000, 100, 41000])
      expectClose(law.sf(x), (normal.loss(x - width) - normal.loss(x)) / width, 1e-7);
  });

  test.each([
    ["COMPOUND(1e15, UNIFORM(0, 1))", /at most 1,000,000,000 amounts/],
    ["SUM(DISCUNIFORM(1, 1e9), EXPON(1))", /too many values to list/],
    ["SUM(PARETO(0.05, 1), EXPON(1))", /too heavy for a total/],
    ["SUM(LOGISTIC(1e12, 1), NORMAL(0, 1))", /finer than it can be computed/],
  ])("%s is refused", (text, reason) => expect(() => lawOf(text).cdf(1e12)).toThrow(reason));
});
