"""α_w with U, and R_w, one spectrum at a time. Prints the seconds and the ratings as JSON; imports are not timed."""

import json
import sys
import time

import polars as pl
from phonometry import building, materials


def absorption(spectrum):
    alpha_w = materials.weighted_absorption_from_third_octave(spectrum).alpha_w
    materials.weighted_coefficient_uncertainty(alpha_w)
    return alpha_w


found = []
for path, rate in zip(sys.argv[1:], (absorption, lambda row: building.weighted_rating(row).rating), strict=True):
    rows = pl.read_parquet(path).rows()
    start = time.perf_counter()
    ratings = [float(rate(row)) for row in rows]
    found.append((time.perf_counter() - start, ratings))
print(json.dumps(found))
