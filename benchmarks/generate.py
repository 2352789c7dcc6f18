"""Made-up registers and spectra. Each column is a hash of the row's number, so every run gets the same data."""

import sys

import polars as pl

THIRDS = (100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000)


def uniform(seed, low, high, places):
    share = pl.col("n").hash(seed) % 1_000_003 / 1_000_003
    return (low + share * (high - low)).round(places)


def register(rows):
    """About half pass, and a quarter each fail or are indeterminate."""
    kinds = {0: "excavator", 1: "wheeled_loader", 2: "compressor"}
    return (
        pl.select(n=pl.int_range(rows))
        .lazy()
        .select(
            pl.format("Modèle-{}", "n").alias("id"),
            (pl.col("n").hash(1) % 3).replace_strict(kinds).alias("equipment"),
            uniform(2, 3, 340, 1).alias("power"),
            uniform(3, 88, 112, 1).alias("L_WA"),
            uniform(4, 1, 2.5, 1).alias("L_WA.u"),
        )
    )


def declared(rows):
    """The same machines with a guaranteed level, for the pack."""
    return register(rows).select("id", "equipment", "power", L_WAd=pl.col("L_WA").round().cast(pl.Int64))


def with_bad_cells(rows):
    """The register with a different word in the place of each level."""
    return register(rows).with_columns(L_WA=pl.format("see note {}", pl.int_range(pl.len())))


def bids(rows):
    number = pl.int_range(pl.len())
    return declared(rows).select("id", "L_WAd", bidder=pl.format("Firm {}", number % 50), price=1000 + number)


def manual(pages):
    """Plain text, with a table of two models on each page."""
    page = (
        "Technical data\n\nModel                            DS-{0}A    DS-{0}B\n"
        "Sound pressure level LpA  dB(A)  {1}        {2}\nSound power level LWA     dB(A)  {3}        {4}\n"
    )
    return "\f".join(page.format(100 + n, *(level + n % 7 for level in (70, 72, 83, 85))) for n in range(pages))


def spectra(rows):
    numbers = pl.select(n=pl.int_range(rows))
    absorbers = numbers.select(uniform(band, 0.3, 1.1, 2).alias(f"alpha_s.{band}") for band in THIRDS[3:])
    walls = numbers.select(uniform(band, 30 + i, 45 + i, 1).alias(f"R.{band}") for i, band in enumerate(THIRDS[:16]))
    return absorbers, walls


if __name__ == "__main__":
    register(int(sys.argv[1])).sink_csv(sys.argv[2])
