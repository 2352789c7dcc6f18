"""What every layer shares: errors, rounding, wording, and the column plan."""
