"""The standards' σ tables, budgets and inter-laboratory statistics."""
