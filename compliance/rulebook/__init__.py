"""Rule files: their models, their expression language, and the checks made at load."""
