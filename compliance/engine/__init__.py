"""The evaluator: decisions, verification procedures and ratings."""
