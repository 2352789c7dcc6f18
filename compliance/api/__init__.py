"""The public API. Only what `compliance` itself exports is promised to stay."""
