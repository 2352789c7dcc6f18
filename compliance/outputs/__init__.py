"""Results as terminal text, tables and documents."""
