"""`interlab`, which evaluates a round robin, and its result."""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, BinaryIO, Unpack
from warnings import warn

import polars as pl

from compliance.api.arguments import as_file
from compliance.api.common import Data, FileOptions, as_date, options_of, with_mapping
from compliance.api.outcome import Outcome
from compliance.core.errors import ComplianceError, suggest
from compliance.core.files import File
from compliance.engine.interlab.analysis import analyse
from compliance.engine.interlab.exclusions import laboratories
from compliance.engine.interlab.records import StudyRecord
from compliance.engine.interlab.request import Request
from compliance.inputs.raw import Options
from compliance.inputs.round_robin import RoundRobin, read_round_robin
from compliance.inputs.studies import method_of
from compliance.outputs import study_tables, tables, text
from compliance.outputs.letterhead import Letterhead
from compliance.outputs.terminal import Screen
from compliance.quantities.fields import Field
from compliance.quantities.registry import QUANTITIES


class Study(Outcome):
    """The precision that `interlab` found, and its verdict on any laboratory. Get one from `interlab`.

    `print(study)` shows what the command shows. `study.write("study.json")` saves the result, which `check`, `rate`
    and `declare` take as `study`, in place of a standard's uncertainty.

    Example:
        >>> import compliance
        >>> results = {"A": [41.0, 41.4], "B": [42.0, 42.2], "C": [40.1, 40.7]}
        >>> rows = [{"lab": lab, "value": value} for lab in results for value in results[lab]]
        >>> compliance.interlab(rows, quantity="R_w")
        <Study of R_w: 3 laboratories, 1 level>
    """

    def __init__(
        self, found: StudyRecord, round_robin: RoundRobin, request: Request, options: Options, further_files: list[File]
    ) -> None:
        self._found = found
        self._round_robin = round_robin
        self._request = request
        self._read_with = options
        self._further_files = further_files

    def __repr__(self) -> str:
        results = self._round_robin.results
        labs = len(laboratories(results))
        subject = f"Study of {self._request.quantity}" if self._request.quantity else "Study"
        facts = [
            "1 laboratory" if labs == 1 else f"{labs} laboratories",
            "1 level" if len(results) == 1 else f"{len(results)} levels",
        ]
        if self.verdict:
            facts.append(self.verdict)
        return f"<{subject}: {', '.join(facts)}>"

    @property
    def verdict(self) -> str | None:
        """The verdict on the laboratories named as `verify` and `compare`.

        Returns:
            "pass", "indeterminate" or "fail": the worse, if both were asked for. None if neither was.

        Example:
            >>> import compliance
            >>> rows = [{"lab": "A", "value": 41.0}, {"lab": "B", "value": 44.5}]
            >>> compliance.interlab(rows, compare=("A", "B"), R=2).verdict
            'fail'
        """
        return self._found["verdict"]

    def __bool__(self) -> bool:
        """Always True, which programs rely on. Where there is a verdict it warns, as a `Result` does."""
        if self.verdict is not None:
            advice = 'a Study is always true, even if a laboratory fails. Test study.verdict == "pass".'
            warn(advice, UserWarning, stacklevel=2)
        return True

    @property
    def assumptions(self) -> list[str]:
        """What was taken for granted, such as laboratory values of r and R for a field quantity.

        Returns:
            A sentence for each assumption.

        Example:
            >>> import compliance
            >>> rows = [{"lab": "A", "500": 41.0}, {"lab": "B", "500": 42.0}]
            >>> compliance.interlab(rows, quantity="D_nT", tabulated=True).assumptions
            ["assumed: ISO 140-2's r and R for laboratories hold for the field quantity D_nT"]
        """
        return list(self._found["assumptions"])

    @property
    def warnings(self) -> list[str]:
        """What was noticed in the data and the arguments, such as an exclusion that has no effect.

        Returns:
            A sentence for each warning.

        Example:
            >>> import compliance
            >>> rows = [{"lab": "A", "value": 41.0}, {"lab": "B", "value": 42.0}]
            >>> compliance.interlab(rows, verify="B", exclude={"B": "late"}).warnings
            ['laboratory B is judged on all its results: excluding it has no effect']
        """
        return list(self._found["warnings"])

    @property
    def frame(self) -> pl.DataFrame:
        """The precision of each level.

        Returns:
            A polars frame with a row for each `level`. `p` counts its laboratories and `n` its results, whose `mean`
            follows. `s_r`, `s_L` and `s_R` are the standard deviations of repeatability, between laboratories and of
            reproducibility. `r` and `R` are the limits, and `r_tabulated` and `R_tabulated` those of ISO 140-2.
            `design_met` says whether the study is as large as ISO 140-2 asks. What the data cannot give is null.

        Example:
            >>> import compliance
            >>> rows = [{"lab": "A", "500": 41.0}, {"lab": "B", "500": 42.0}, {"lab": "C", "500": 43.0}]
            >>> compliance.interlab(rows).frame.select("level", "p", "mean", "s_r", "s_R", "R").rows()
            [('500', 3, 42.0, None, 1.0, 2.8)]
        """
        return study_tables.precision_table(self._found)

    def to_dict(self) -> dict[str, Any]:
        """What the command prints as JSON.

        Returns:
            A new dictionary of plain values. `levels` has the rows of `frame`, each with its `labs` and its outlier
            `tests`. `verification` and `comparison` have the verdicts with their figures, or are None. Beside them
            stand `verdict`, `self_check`, `excluded`, `limits`, `assumptions`, `warnings`, the hashes of the `data`,
            `quantity`, `sigma_omc`, `method`, `on`, `version` and `format`.

        Example:
            >>> import compliance
            >>> rows = [{"lab": "A", "value": 41.0}, {"lab": "B", "value": 44.5}]
            >>> compliance.interlab(rows, compare=("A", "B"), R=2).to_dict()["comparison"]["levels"]
            [{'level': 'all', 'difference': -3.5, 'critical_difference': 2.0, 'exceeded': True}]
        """
        return dict(self._analyse_again())

    def _analyse_again(self) -> StudyRecord:
        """A record that shares nothing with this one's, and whose sentences are in the current language."""
        return analyse(self._round_robin, self._request, self._further_files)

    @property
    def _inputs(self) -> list[File]:
        return [source.file for source in self._round_robin.sources if source.file] + self._further_files

    @property
    def _options(self) -> Options:
        return self._read_with

    def _batches(self) -> list[pl.DataFrame]:
        return [study_tables.with_exclusions(self._found)]

    def _about(self) -> dict[str, Any]:
        return study_tables.about(self._found)

    def _lines(self, screen: Screen, explain: bool, everything: bool) -> list[str]:
        return text.study(screen, self._found)

    def _write_json(self, stream: BinaryIO) -> None:
        stream.write((tables.dumps(self._found) + "\n").encode())

    def _write_workbook(self, stream: BinaryIO) -> None:
        study_tables.write_workbook(self._analyse_again(), stream)

    def _report(self, letterhead: Letterhead, kind: str | None) -> str:
        from compliance.outputs.study_report import study_report

        return study_report(self._analyse_again(), letterhead)


def interlab(
    *data: Data,
    quantity: str | None = None,
    sigma_omc: float | None = None,
    exclude: Mapping[str, str] | None = None,
    verify: str | None = None,
    compare: Sequence[str] | None = None,
    r: float | None = None,
    R: float | None = None,
    tabulated: bool = False,
    on: date | str | None = None,
    method: str | None = None,
    **reading: Unpack[FileOptions],
) -> Study:
    """Evaluates a round robin by ISO 5725-2 and ISO 140-2.

    It finds the repeatability and the reproducibility at each level, which is a band or a material. Stragglers and
    outliers are flagged and kept: only `exclude` leaves results out. Laboratories named as `verify` or `compare` take
    no part in the study, and are judged by its r and R unless `R` or `tabulated` gives others.

    Args:
        *data: The results: paths, open binary files, lists of mappings, or polars or pandas frames. A table has the
            columns `lab`, `level` (or `band`) and `value`, or `lab` and a column for each level.
        quantity: What was measured, such as "R" or "L_WA". It lets the saved result serve as `study` in later checks.
        sigma_omc: σ_omc of the sound source that was sent round, in dB. A noise emission needs it to serve as `study`.
        exclude: The reason for each exclusion, under "lab" or "lab@level".
        verify: A further laboratory, to be verified against the others.
        compare: Two laboratories, whose difference is to be judged.
        r: The repeatability limit to judge by. It needs `R`, and may not exceed it.
        R: The reproducibility limit to judge by.
        tabulated: Whether to judge by ISO 140-2's r and R. It needs an insulation spectrum as `quantity`, and no `R`.
        on: The date that a report carries, as a date or as "2026-01-31". Today by default.
        method: For a noise emission, the standard that the laboratories followed, such as "ISO 3744".
        **reading: How to read the data, where the reader does not find out by itself.
            map: The name to read each heading as, such as {"Institute": "lab"}.
            sheet: The worksheet to read, by name or number.
            decimal: "comma" or "point", to settle numbers such as 1,250.
            encoding: The encoding of a text file, such as "cp1252".
            mapping: A file that `write_mapping` saved, as a path or an open file. The other options overrule it.

    Returns:
        The `Study`.

    Raises:
        ComplianceError: With the code `invalid_option` if the arguments contradict each other, or name a quantity,
            laboratory or level that is not there; `file_not_found`, `unreadable_file` or `too_large` if a file cannot
            be read; and `invalid_data` or `no_products` if it holds no results that can be used.
        TypeError: If a reading option is unknown.

    Example:
        >>> import compliance
        >>> results = {"A": [41.0, 41.4], "B": [42.0, 42.2], "C": [40.1, 40.7], "D": [35.0, 35.2]}
        >>> rows = [{"lab": lab, "band": 500, "value": value} for lab in results for value in results[lab]]
        >>> study = compliance.interlab(rows, quantity="R", exclude={"D": "a leak in the test opening"})
        >>> (level,) = study.frame.to_dicts()
        >>> level["p"], round(level["r"], 1), round(level["R"], 1)
        (3, 0.9, 2.5)
    """
    _check_quantity(quantity)
    pair = _pair_of(compare)
    _check_figures(r, R, sigma_omc)
    _check_limits(r, R, tabulated)
    request = Request(
        quantity=quantity,
        sigma_omc=sigma_omc,
        exclude={str(key): reason for key, reason in (exclude or {}).items()},
        verify=None if verify is None else str(verify),
        compare=pair,
        r=r,
        R=R,
        tabulated=tabulated,
        on=as_date(on),
        method=method_of(quantity, method),
    )
    if tabulated and not request.insulation:
        cause = "ISO 140-2 tabulates insulation spectra. Name one with --quantity, such as R or L_n."
        raise ComplianceError(cause, code="invalid_option")
    completed = with_mapping(reading)
    options = options_of(completed, FileOptions.__annotations__)
    saved = completed.get("mapping")
    further_files = [saved.file] if saved else []
    round_robin = read_round_robin([as_file(item) for item in data], options, _field_of_a_result(quantity))
    return Study(analyse(round_robin, request, further_files), round_robin, request, options, further_files)


def _check_quantity(quantity: str | None) -> None:
    if quantity is None:
        return
    if quantity not in QUANTITIES or "u" not in QUANTITIES[quantity].field.parts:
        cause = f"'{quantity}' is no measured quantity. {suggest(quantity, QUANTITIES)}"
        raise ComplianceError(cause, code="invalid_option")


def _pair_of(compare: Sequence[str] | None) -> tuple[str, str] | None:
    if not compare:
        return None
    if len(compare) != 2 or compare[0] == compare[1]:
        raise ComplianceError("compare takes two different laboratories.", code="invalid_option")
    return str(compare[0]), str(compare[1])


def _check_figures(*figures: float | None) -> None:
    given = [figure for figure in figures if figure is not None]
    if not all(math.isfinite(figure) and 0 <= figure < 1e9 for figure in given):
        raise ComplianceError("r, R and sigma_omc must be numbers, zero or above.", code="invalid_option")


def _check_limits(r: float | None, R: float | None, tabulated: bool) -> None:
    r_does_not_fit = r is not None and (R is None or r > R)
    if r_does_not_fit or (R is not None and tabulated):
        cause = "give R, and r no larger than it; or ask for the tabulated values, but not both."
        raise ComplianceError(cause, code="invalid_option")


def _field_of_a_result(quantity: str | None) -> Field:
    """The unit and the range in which one result is read."""
    field = QUANTITIES[quantity].field if quantity else Field(unit="dB")
    return field.band or field
