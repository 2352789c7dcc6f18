"""Each quantity's names, unit, plausible range, derivation and source of uncertainty."""
