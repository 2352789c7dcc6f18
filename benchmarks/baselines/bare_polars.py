"""The job as a script: the same fifteen columns, and no check of the input."""

import sys

import polars as pl

kind, power, value, u, upper = map(pl.col, ("equipment", "power", "L_WA", "L_WA.u", "upper"))
limit = (
    pl.when(kind == "excavator")
    .then(pl.when(power <= 15).then(93).otherwise(80 + 11 * power.log10()))
    .when(kind == "wheeled_loader")
    .then(pl.when(power <= 55).then(101).otherwise(82 + 11 * power.log10()))
    .otherwise(pl.when(power <= 15).then(97).otherwise(95 + 2 * power.log10()))
)
U, margin = pl.col("U"), pl.col("margin")
passes, fails = margin >= 0, (value - U - upper).round(9) > 0
settles = pl.format("inside the guard band; {} dB or less would pass", ((upper - U) * 100).floor() / 100)
with_u = pl.format("; this value would pass with u ≤ {} dB", ((upper - value) / 1.6 * 100).floor() / 100)
(
    pl.scan_csv(sys.argv[1])
    .with_columns(upper=(limit + 0.5).floor(), U=(1.6 * u).round(12))
    .with_columns(margin=(upper - value - U).round(9))
    .select(
        "id",
        requirement=pl.lit("limit"),
        verdict=pl.when(passes)
        .then(pl.lit("pass"))
        .when(fails)
        .then(pl.lit("fail"))
        .otherwise(pl.lit("indeterminate")),
        reason=pl.when(~passes & ~fails).then(
            pl.when(value <= upper).then(pl.lit("conditional_pass")).otherwise(pl.lit("conditional_fail"))
        ),
        value=value,
        unit=pl.lit("dB"),
        u=u,
        k=pl.lit(1.6),
        U=U,
        lower=pl.lit(None, pl.Float64),
        upper=upper,
        margin=margin,
        probability=(0.5 * ((value - upper) / u / 2**0.5).erfc()).round(12),
        basis=pl.lit("stated u"),
        message=pl.when(fails)
        .then(pl.lit("above the limit"))
        .when(~passes)
        .then(pl.concat_str(settles, pl.when(value < upper).then(with_u), ignore_nulls=True)),
    )
    .sink_csv(sys.argv[2])
)
