import { manyQuantiles } from "../../src/random/many-quantiles";
import { lawOf } from "../values/support";

test("from 4,096 trials, most draws of a combination are right without a search", () => {
  const law = lawOf("MIX(0, 0.5, EXPON(2), 0.5)");
  const search = jest.spyOn(law, "quantile");
  const quantile = manyQuantiles(law, 4096);
  for (let i = 0; i < 4096; i++) {
    const prob = (i + 0.5) / 4096;
    expect(quantile(prob)).toBeCloseTo(prob < 0.5 ? 0 : -Math.log(2 * (1 - prob)) / 2, 11);
  }
  // Half the draws are on the jump, and searching for the rest would take 2,048.
  expect(search.mock.calls.length).toBeLessThan(2048);
});
