"""Prints each dependency in pyproject.toml pinned to its lower bound, as a constraints file for pip."""

import re
import tomllib
from pathlib import Path

PYPROJECT = Path(__file__).parent.parent / "pyproject.toml"
LOWER_BOUND = re.compile(r"(?P<name>[\w.-]+)>=(?P<version>[\d.]+)(,<[\d.]+)?(?P<marker>;.+)?")


def pinned(requirement: str) -> str:
    """Turns `polars>=2.2,<3` into `polars==2.2`, and keeps an environment marker."""
    bound = LOWER_BOUND.fullmatch(requirement)
    if bound is None:
        raise SystemExit(f"{PYPROJECT.name}: '{requirement}' needs a lower bound, written name>=version")
    return f"{bound['name']}=={bound['version']}{bound['marker'] or ''}"


if __name__ == "__main__":
    project = tomllib.loads(PYPROJECT.read_text(encoding="utf-8"))["project"]
    for requirement in project["dependencies"]:
        print(pinned(requirement))
