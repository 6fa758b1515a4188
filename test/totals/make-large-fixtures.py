"""Writes large-fixtures.jsonl: true tails of totals with tens of millions of values, from their whole lattice.

Run with SciPy: python3 make-large-fixtures.py [rounds] [points] [seed] [output]. A round needs 3 GB and five minutes.
"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy import fft, special, stats

SIZE = 2**26
PROBS = [0.001, 0.1, 0.5, 0.9, 0.999]


def table(cents):
    return "TABLE(" + ", ".join(f"{value / 100}, 1" for value in cents) + ")"


def spectrum(cents):
    return fft.rfft(np.bincount(cents, minlength=SIZE) / len(cents))


def claims(rng, count, least):
    return np.round(least * np.exp(3 * rng.random(count))).astype(int)


def partly_round(rng, cents, share, unit):
    """As real claims are."""
    return np.where(np.arange(len(cents)) < share * len(cents), np.round(cents / unit).astype(int) * unit, cents)


def on_lattice(text, masses, per_unit, rng, points):
    """Half the points are values that the total takes, and half are round numbers."""
    cdf = np.cumsum(masses, dtype=np.longdouble)
    at = lambda probs: [int(k) for k in np.searchsorted(cdf, np.asarray(probs, dtype=np.longdouble))]
    taken = at([1e-6, *rng.random(points // 2), 1 - 1e-6])
    places = taken + [round(k, -4) for k in at(rng.random(points // 2))]
    return {
        "text": text,
        "tails": [[k / per_unit, float(cdf[k]), float(np.sum(masses[k + 1 :]))] for k in places],
        "quantiles": [[prob, k / per_unit] for prob, k in zip(PROBS, at(PROBS))],
    }


def compound(rng, count, generating, cents, points):
    masses = fft.irfft(generating(spectrum(cents)))
    return on_lattice(f"COMPOUND({count}, {table(cents)})", masses, 100, rng, points)


def register(rng, risks, likeliest, points):
    costs = rng.integers(10_000, 1_000_000, risks)
    chances = rng.integers(2, likeliest, risks) / 100
    masses, end = np.zeros(costs.sum() + 1), 1
    masses[0] = 1
    for cost, chance in zip(costs, chances):
        occurs = chance * masses[:end]
        masses[:end] *= 1 - chance
        masses[cost : cost + end] += occurs
        end += cost
    terms = ", ".join(f"MIX(0, {1 - p:.2f}, {cost}, {p})" for cost, p in zip(costs, chances))
    return on_lattice(f"SUM({terms})", masses, 1, rng, points)


def dense(rng, points):
    """So many amounts that the CDF is smooth but for its steps of 2e-6."""
    top = int(rng.integers(6000, 8000))
    masses = fft.irfft(np.exp(1000 * (spectrum(np.arange(1, top + 1)) - 1)))
    return on_lattice(f"COMPOUND(POISSON(1000), DISCUNIFORM(1, {top}))", masses, 1, rng, points)


def with_gammas(text, masses_with, rng, points):
    """`masses_with(m)` is the lattice's share where m amounts of GAMMA(3, 9000) are added to it."""
    places = [round(x, 2) for x in rng.uniform(2000, 120_000, points)]
    cdf = np.zeros(points)
    for m in range(40):
        masses = masses_with(m)
        if masses is None:
            continue
        if m == 0:
            cdf += [masses[: round(100 * x) + 1].sum() for x in places]
            continue
        # Under so wide a density, each dollar's mass may stand at its mean.
        cells = masses[:12_000_000].reshape(-1, 100)
        weights = cells.sum(axis=1)
        means = np.arange(len(cells)) + np.clip(cells @ np.arange(100) / 100 / np.maximum(weights, 1e-300), 0, 1)
        cdf += [weights @ special.gammainc(3 * m, np.maximum(x - means, 0) / 9000) for x in places]
    return {"text": text, "tails": [[x, p, 1 - p] for x, p in zip(places, cdf)], "quantiles": []}


def spliced(rng, count, derivative, points):
    """A table for most claims and a gamma for the rest, by Taylor's series of the count's generating function."""
    cents = claims(rng, 60, 60_000)
    z = 0.9 * spectrum(cents)
    share = lambda m: fft.irfft(derivative(z, m) * 0.1**m / special.factorial(m)) if m < 12 else None
    return with_gammas(f"COMPOUND({count}, MIX({table(cents)}, 0.9, GAMMA(3, 9000), 0.1))", share, rng, points)


def plus_gamma(rng, chance, points):
    cents = claims(rng, 80, 80_000)
    masses = fft.irfft(np.exp(3 * (spectrum(cents) - 1)))
    share = lambda m: stats.bernoulli.pmf(m, chance) * masses if m < 2 else None
    extra = "GAMMA(3, 9000)" if chance == 1 else f"MIX(0, {1 - chance}, GAMMA(3, 9000), {chance})"
    return with_gammas(f"SUM(COMPOUND(POISSON(3), {table(cents)}), {extra})", share, rng, points)


def one_round(rng, points):
    size = lambda low, high: int(np.exp(rng.uniform(np.log(low), np.log(high))))
    poisson = lambda mean: lambda z: np.exp(mean * (z - 1))
    mean, fixed = size(2, 12), size(4, 13)
    yield compound(rng, f"POISSON({mean})", poisson(mean), claims(rng, size(15, 600), 80_000), points)
    yield compound(rng, "NEGBINOM(3, 0.5)", lambda z: (2 - z) ** -3, claims(rng, size(15, 600), 40_000), points)
    yield compound(rng, fixed, lambda z: z**fixed, claims(rng, size(60, 300), 100_000), points)
    some = lambda least: partly_round(rng, claims(rng, size(40, 300), least), rng.uniform(0.2, 0.9), rng.choice([100, 10_000]))
    yield compound(rng, "POISSON(5)", poisson(5), some(80_000), points)
    yield compound(rng, "NEGBINOM(3, 0.5)", lambda z: (2 - z) ** -3, some(40_000), points)
    yield compound(rng, "POISSON(100)", poisson(100), partly_round(rng, claims(rng, 200, 10_000), 0.99, 100), points)
    yield register(rng, size(45, 70), size(12, 40), points)
    yield dense(rng, points)
    yield plus_gamma(rng, rng.choice([0.25, 1]), points)
    yield spliced(rng, "POISSON(4)", lambda z, m: 4**m * np.exp(4 * (z - 1)), points)
    yield spliced(rng, "GEOM(0.4)", lambda z, m: 0.4 * 0.6**m * special.factorial(m) / (1 - 0.6 * z) ** (m + 1), points)


def main(rounds=1, points=10, seed=1, output=Path(__file__).with_name("large-fixtures.jsonl")):
    rng = np.random.default_rng(int(seed))
    with open(output, "w") as file:
        for _ in range(int(rounds)):
            for case in one_round(rng, int(points)):
                print(json.dumps(case), file=file, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
