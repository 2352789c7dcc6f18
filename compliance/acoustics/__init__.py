"""Formulas of the measurement and rating standards. No files, no rules."""
