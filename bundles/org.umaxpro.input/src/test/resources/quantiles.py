"""Writes quantiles.csv from textbook distribution functions, in 60-digit arithmetic.

    python3 quantiles.py > quantiles.csv
"""
from mpmath import betainc, exp, gammainc, inf, log, mp, mpf, ncdf, nstr, sinh

mp.dps = 60


def cut(cdf, low, high):
    below, above = (0 if low == -inf else cdf(low)), (1 if high == inf else cdf(high))
    return lambda x: (cdf(x) - below) / (above - below)


def gamma(shape, scale):
    return lambda x: gammainc(shape, 0, x / scale, regularized=True)


def beta(a, b, low, high):
    return lambda x: betainc(a, b, 0, (x - low) / (high - low), regularized=True)


def gumbel(x):
    return exp(-exp(-(x - 90) / 15))


def triangular(x):
    return x**2 / 10 if x < 2 else 1 - (5 - x) ** 2 / 15


CASES = [
    ("normal mean=2.9e7 std=1.45e6", lambda x: ncdf(x, 2.9e7, 1.45e6), 0, 1e8),
    ("lognormal log_mean=-20 log_std=2", lambda x: ncdf(log(x), -20, 2), 0, 1),
    ("lognormal log_mean=1 log_std=0.25 location=3", lambda x: ncdf(log(x - 3), 1, 0.25), 3, 99),
    ("uniform min=-4 max=0", lambda x: (x + 4) / 4, -4, 0),
    ("log-uniform min=1e-9 max=1e11", lambda x: log(x / 1e-9) / log(mpf(10) ** 20), 1e-9, 1e11),
    ("triangular min=0 mode=2 max=5", triangular, 0, 5),
    ("gumbel location=90 scale=15", gumbel, 0, 999),
    ("gumbel-min location=90 scale=15", lambda x: 1 - gumbel(180 - x), -999, 180),
    ("weibull shape=0.7 scale=3", lambda x: 1 - exp(-((x / 3) ** 0.7)), 0, 999),
    ("weibull shape=12 scale=4e8", lambda x: 1 - exp(-((x / 4e8) ** 12)), 0, 1e9),
    ("frechet shape=4 scale=10", lambda x: exp(-((x / 10) ** -4)), 1, 1e6),
    ("exponential rate=0.25", lambda x: 1 - exp(-x / 4), 0, 999),
    ("gamma shape=0.125 scale=2", gamma(0.125, 2), 0, 999),
    ("gamma shape=4 scale=1e-9", gamma(4, 1e-9), 0, 1e-6),
    ("gamma shape=2500 scale=1", gamma(2500, 1), 2000, 3000),
    ("beta alpha=2 beta=5 min=0 max=10", beta(2, 5, 0, 10), 0, 10),
    ("beta alpha=0.5 beta=3", beta(0.5, 3, 0, 1), 0, 1),
    ("beta alpha=300 beta=0.5 min=-1 max=0", beta(300, 0.5, -1, 0), -1, 0),
    ("normal mean=0 std=1 cut=-1:2", cut(ncdf, -1, 2), -1, 2),
    ("normal mean=0 std=1 cut=8:inf", cut(ncdf, 8, inf), 8, 20),
    ("normal mean=0 std=1 cut=-inf:-8", cut(ncdf, -inf, -8), -20, -8),
    ("gumbel location=90 scale=15 cut=-inf:150", cut(gumbel, -inf, 150), 0, 150),
    ("gamma shape=4 scale=1 cut=30:inf", cut(gamma(4, 1), 30, inf), 30, 999),
]

print("marginal,z,x")
for name, cdf, low, high in CASES:
    for z in (-8, -4.5, -0.25, 1, 4.5, 8):
        # Bisection on a scale that is logarithmic on both sides of 0.
        tiny = mpf(10) ** -200
        left, right = mp.asinh(low / tiny), mp.asinh(high / tiny)
        for _ in range(100):
            middle = (left + right) / 2
            left, right = (middle, right) if cdf(sinh(middle) * tiny) < ncdf(z) else (left, middle)
        print(name, z, nstr(sinh(middle) * tiny, 17), sep=",")
