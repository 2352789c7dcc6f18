"""Where the shipped rule packs and templates are."""

from pathlib import Path


def shipped(folder: str) -> Path:
    """`rules`, `templates` or `examples`: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    inside = package / "_shipped" / folder
    return inside if inside.is_dir() else package.parent / folder
