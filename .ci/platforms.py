"""Resolves the dependencies from wheels alone for each supported platform, and fails if one has none.

uv does the resolving, because pip's --platform keeps the markers of the computer that it runs on. uv does not know a
platform's release, so the markers in pyproject.toml are evaluated here. Another pyproject.toml may be named.
"""

import os
import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from packaging.requirements import Requirement

PYPROJECT = Path(__file__).parent.parent / "pyproject.toml"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
SYSTEMS = {"win32": ("nt", "Windows"), "linux": ("posix", "Linux"), "darwin": ("posix", "Darwin")}


@dataclass(frozen=True)
class Platform:
    name: str
    target: str  # as uv names it
    system: str
    machine: str
    release: str
    has_plutoprint: bool = False
    macos: str = ""
    pythons: tuple[str, ...] = PYTHONS

    def markers(self, python: str) -> dict[str, str]:
        os_name, platform_system = SYSTEMS[self.system]
        return {
            "implementation_name": "cpython",
            "os_name": os_name,
            "platform_machine": self.machine,
            "platform_release": self.release,
            "platform_system": platform_system,
            "platform_version": f"Darwin Kernel Version {self.release}: root:xnu" if self.macos else self.release,
            "python_full_version": f"{python}.0",
            "python_version": python,
            "sys_platform": self.system,
        }


PLATFORMS = (
    Platform("Windows x64", "x86_64-pc-windows-msvc", "win32", "AMD64", "11", has_plutoprint=True),
    # PyYAML has no wheel there for Python 3.11.
    Platform("Windows ARM", "aarch64-pc-windows-msvc", "win32", "ARM64", "11", pythons=PYTHONS[1:]),
    Platform("Linux x86-64", "x86_64-manylinux_2_28", "linux", "x86_64", "6.1.0-18-amd64", has_plutoprint=True),
    Platform("Linux ARM", "aarch64-manylinux_2_28", "linux", "aarch64", "6.1.0-18-arm64"),
    Platform("macOS 13 Intel", "x86_64-apple-darwin", "darwin", "x86_64", "22.6.0", macos="13.0"),
    Platform("macOS 15 Intel", "x86_64-apple-darwin", "darwin", "x86_64", "24.6.0", macos="15.0"),
    Platform("macOS 14 ARM", "aarch64-apple-darwin", "darwin", "arm64", "23.6.0", macos="14.0"),
    Platform("macOS 15 ARM", "aarch64-apple-darwin", "darwin", "arm64", "24.6.0", has_plutoprint=True, macos="15.0"),
)


def needed(dependencies: list[str], platform: Platform, python: str) -> list[Requirement]:
    """The dependencies that pip would install there, without their markers."""
    found = []
    for requirement in map(Requirement, dependencies):
        if requirement.marker is None or requirement.marker.evaluate(platform.markers(python)):
            requirement.marker = None
            found.append(requirement)
    return found


def fault(dependencies: list[str], platform: Platform, python: str) -> str | None:
    """Why the installation would fail there, or lack its PDF library."""
    requirements = needed(dependencies, platform, python)
    if platform.has_plutoprint and "plutoprint" not in [requirement.name for requirement in requirements]:
        return "plutoprint has wheels there, but its marker leaves it out"
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--quiet", "--only-binary", ":all:"]
    command += ["--python", sys.executable, "--python-version", python, "--python-platform", platform.target]
    environment = dict(os.environ)
    if platform.macos:
        environment["MACOSX_DEPLOYMENT_TARGET"] = platform.macos
    if index := os.environ.get("PIP_INDEX_URL"):
        environment.setdefault("UV_DEFAULT_INDEX", index)
    listed = "\n".join(map(str, requirements))
    run = subprocess.run(command, input=listed, env=environment, capture_output=True, encoding="utf-8")
    return None if run.returncode == 0 else run.stderr.strip() or f"uv ended with status {run.returncode}"


def main(pyproject: Path) -> int:
    dependencies = tomllib.loads(pyproject.read_text(encoding="utf-8"))["project"]["dependencies"]
    cases = [(platform, python) for platform in PLATFORMS for python in platform.pythons]
    with ThreadPoolExecutor(4) as pool:
        faults = list(pool.map(lambda case: fault(dependencies, *case), cases))
    for (platform, python), cause in zip(cases, faults, strict=True):
        if cause:
            print(f"{platform.name}, Python {python}: {cause}", file=sys.stderr)
    print(f"{faults.count(None)} of {len(cases)} pairs of a platform and a Python install from wheels.")
    return 1 if any(faults) else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if len(sys.argv) > 1 else PYPROJECT))
