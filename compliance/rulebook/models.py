"""The rule file format, as pydantic models.

A model's docstring is printed in the JSON Schema of rule files, so what is meant for programmers stands in comments.
"""

from collections.abc import Container
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from compliance.rulebook.input_model import Input as Input
from compliance.rulebook.model_base import Date, Name, Text, Translation, short_for
from compliance.rulebook.model_base import Dated as Dated
from compliance.rulebook.model_base import Model as Model
from compliance.rulebook.model_base import Translated as Translated
from compliance.rulebook.model_base import in_language as in_language

RuleName = Literal["guard_band", "guarded_acceptance", "guarded_rejection", "simple", "probability"]
RULES_WITHOUT_WIDTH = ("simple", "probability")  # neither k nor width can be set for these


def _or_empty(value: object) -> object:
    return {} if value is None else value


def _without_default(schema: dict[str, Any]) -> None:
    del schema["default"]


def _per_cent(value: float) -> float:
    if not 50 < value < 100:
        raise ValueError("the confidence is in per cent, above 50 and below 100, such as 95")
    return value


Confidence = Annotated[float, AfterValidator(_per_cent)]


class Decision(Model):
    """How uncertainty enters a verdict."""

    rule: RuleName = "guard_band"
    confidence: Confidence = 95
    sided: Literal["one", "two"] | None = None
    k: Annotated[float, Field(gt=0, le=100)] | None = None
    width: Annotated[float, Field(ge=0, le=1e9)] | None = None
    uncertainty: Literal["stated", "standard"] = "stated"

    @model_validator(mode="after")
    def _one_guard_band(self) -> Self:
        if self.k is not None and self.width is not None:
            raise ValueError("k and width both set the guard band; keep one")
        if self.rule in RULES_WITHOUT_WIDTH and (self.k is not None or self.width is not None):
            raise ValueError(f"the rule '{self.rule}' has no guard band to set; remove k or width")
        return self

    def within(self, outer: "Decision") -> "Decision":
        """A requirement's decision, completed by the file's, so that neither loses its guard band.

        Example:
            >>> Decision(width=3).within(Decision(rule="simple")).rule
            'guard_band'
            >>> Decision(rule="guarded_acceptance").within(Decision(k=3)).k
            3.0
        """
        own = self.model_dump(exclude_unset=True, exclude_none=True)
        rule = self.rule if "rule" in own else _inherited_rule(outer.rule, own)

        inherited = {"confidence", "sided", "uncertainty"}
        sets_guard_band = "k" in own or "width" in own or "confidence" in own
        if not sets_guard_band and rule not in RULES_WITHOUT_WIDTH:
            inherited |= {"k", "width"}
        return Decision.model_validate(outer.model_dump(include=inherited) | own | {"rule": rule})


def _inherited_rule(outer: RuleName, own_keys: Container[str]) -> RuleName:
    """The file's decision rule, or a guard band where that rule would ignore what the requirement sets."""
    sets_width = "k" in own_keys or "width" in own_keys
    sets_coverage = "confidence" in own_keys or "sided" in own_keys
    if (sets_width and outer in RULES_WITHOUT_WIDTH) or (sets_coverage and outer == "simple"):
        return "guard_band"
    return outer


ShortDecision = Annotated[Decision, short_for("rule", Decision)]


# One case of a named value. Without `when`, it matches every product.
class Case(Dated):
    when: Text | None = None
    value: Text
    assumption: Annotated[Text | None, Field(description="Reported wherever this case is used.")] = None


# What describes a named value, whether it stands alone or as a column of a table.
class Column(Model):
    title: Text | None = None
    unit: Text | None = None
    source: Text | None = None
    unverified: Text | None = None
    symbol: Text | None = None


class Value(Column):
    """A named expression, or the first of several cases that matches."""

    value: Text | None = None
    cases: Annotated[list[Case], Field(min_length=1)] | None = None

    @model_validator(mode="after")
    def _value_or_cases(self) -> Self:
        if (self.value is None) == (self.cases is None):
            raise ValueError("give either value or cases")
        return self


# One row of a table. Its further keys are the names of columns, each with its expression.
class TableRow(Dated):
    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Text | None] = Field(init=False)

    when: Text | None = None
    assumption: Text | None = None

    @property
    def cells(self) -> dict[str, str]:
        return {name: text for name, text in self.__pydantic_extra__.items() if text is not None}

    def as_case(self, column: str) -> Case:
        shared = self.model_dump(include=set(TableRow.model_fields), exclude_unset=True)
        return Case(**shared, value=self.cells[column])


class Table(Model):
    """Named values that share their conditions. Each row is a case of the columns that it names."""

    title: Text | None = None
    source: Text | None = None
    unverified: Text | None = None
    columns: Annotated[
        dict[Name, Annotated[Column, BeforeValidator(_or_empty, json_schema_input_type=Column | None)]],
        Field(min_length=1),
    ]
    rows: Annotated[list[TableRow], Field(min_length=1)]


# A condition with its reason in words: an exemption, a conflict between facts, a warning, or a ground for refusal.
class Clause(Dated):
    when: Text
    because: Text


class Scope(Dated):
    """The dates and the exemptions of all the file's own requirements."""

    exempt: list[Clause] = []


class Points(Model):
    """The points of the requirement's source that lay down each step of a verification."""

    paperwork: list[Name] = []
    first_unit: list[Name] = []
    further_units: list[Name] = []


class Verify(Model):
    """An authority's tests against a declared value."""

    # Only a requirement that follows another may leave it out, and it then takes the other's.
    procedure: Annotated[Literal["single", "batch", "two_stage"], Field(json_schema_extra=_without_default)] = "single"
    quantity: Name = "L_WAd"
    sigma_M: Text | None = None
    tolerance: Text | None = None
    further_units: Annotated[int, Field(ge=1, le=100)] | None = None
    retest_when: Text | None = None
    paperwork: Text | None = None
    whole_decibels: bool = False
    points: Points = Points()

    @model_validator(mode="after")
    def _fits_procedure(self) -> Self:
        if "procedure" not in self.model_fields_set:
            return self
        needed = {"single": [], "batch": ["sigma_M"], "two_stage": ["tolerance", "further_units"]}[self.procedure]
        allowed = {"procedure", "quantity", "paperwork", "whole_decibels", "points", *needed}
        if self.procedure == "two_stage":
            allowed.add("retest_when")
        if absent := [key for key in needed if getattr(self, key) is None]:
            raise ValueError(f"the procedure '{self.procedure}' needs {' and '.join(absent)}")
        if extra := sorted(self.model_fields_set - allowed):
            raise ValueError(f"the procedure '{self.procedure}' takes no {extra[0]}; remove it")
        return self


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | int) else value


OneOrMore = Annotated[list[Name], BeforeValidator(_as_list, json_schema_input_type=list[str] | str)]


# A condition that a product must meet (`require`), or a procedure that verifies a declared value (`verify`).
class Requirement(Dated):
    id: Name
    title: Text | None = None
    when: Text | None = None
    exempt: list[Clause] = []
    require: Text | None = None
    verify: Verify | None = None
    decision: ShortDecision | None = None
    conflicts: list[Clause] = []
    warnings: list[Clause] = []
    no_pass: Annotated[list[Clause], Field(description="Where a pass is reported as not applicable.")] = []
    if_not_met: Text | None = None
    follows: Annotated[Name | None, Field(description="The id of a requirement whose keys this one takes.")] = None
    arguments: Annotated[dict[Name, Text], Field(alias="with")] = {}
    parameters: dict[Name, Text | None] | None = None
    lot: Annotated[OneOrMore, Field(description="The lots that it is for. Without any, it is for all.")] = []

    @model_validator(mode="after")
    def _require_or_verify(self) -> Self:
        if self.follows:
            return self
        if self.arguments:
            raise ValueError("with gives the parameters of another requirement; name that one under follows")
        if self.verify and "procedure" not in self.verify.model_fields_set:
            raise ValueError("'procedure' is missing. Add it")
        if (self.require is None) == (self.verify is None):
            raise ValueError("a requirement needs either require (such as 'require: alpha_w >= 0.8') or verify")
        if self.verify and self.decision:
            raise ValueError("a verification procedure is its own decision rule; remove decision")
        return self


# What an example expects of one requirement. Only the keys that are given are compared.
class Expectation(Model):
    verdict: Literal["pass", "fail", "indeterminate", "not_applicable"] | None = None
    reason: Text | None = None
    value: float | None = None
    lower: float | None = None
    upper: float | None = None

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if all(value is None for _key, value in self):
            raise ValueError("expect a verdict, a reason, a value or a limit")
        return self


class Example(Model):
    """One of the file's own tests."""

    title: Text | None = None
    on: Date | None = None
    given: dict[str, Any]  # a product, in any shape that a data file may give it
    expect: Annotated[dict[Name, Annotated[Expectation, short_for("verdict", Expectation)]], Field(min_length=1)]


class Export(Model):
    """The headings of a register's or another program's files, and the names that they stand for."""

    title: Text
    recognised_by: Annotated[
        list[Name], Field(min_length=1, description="Headings, any one of which marks such a file.")
    ]
    only_if: Annotated[
        dict[Name, Annotated[list[Name], Field(min_length=1)]],
        Field(description="The export does not fit a product that has another value in one of these columns."),
    ] = {}
    map: Annotated[
        dict[Name, Name],
        Field(min_length=1, description="Each heading, and its name. Of several for one number, the highest counts."),
    ]
    unverified: Annotated[Text | None, Field(description="What is unconfirmed about these headings.")] = None


class Need(Model):
    """What a declaration must state: all of `fields`, and at least one of `one_of`."""

    title: Text | None = None
    source: Text | None = None
    when: Text | None = None
    fields: list[Name] = []
    one_of: list[Name] = []

    @model_validator(mode="after")
    def _names_a_field(self) -> Self:
        if not self.fields and not self.one_of:
            raise ValueError("name what is needed, under fields or one_of")
        return self


class Declaration(Model):
    """What a document under these rules must contain, and when there can be none."""

    title: Text | None = None
    source: Text | None = None
    refuse: list[Clause] = []
    needs: list[Need] = []


class Award(Model):
    """How the bids that pass are ranked."""

    rank: Annotated[Text, Field(description="An expression, such as price + 200 * L_WA. The lowest wins.")] = "price"


class RuleFile(Model):
    """A rule file of compliance, format 1."""

    format: Annotated[int, Field(ge=1, le=1)] = 1
    id: Name | None = None
    title: Text | None = None
    source: Text | None = None
    version: Annotated[Text | None, Field(description="The version of the text that the rules follow.")] = None
    notes: Text | None = None
    include: OneOrMore = []
    decision: ShortDecision = Field(default_factory=Decision)
    inputs: dict[Name, Annotated[Input, BeforeValidator(_or_empty, json_schema_input_type=Input | None)]] = {}
    values: dict[Name, Annotated[Value, short_for("value", Value)]] = {}
    requirements: list[Requirement] = []
    examples: list[Example] = []
    exports: list[Export] = []
    covers: Annotated[list[Text], Field(description="The kinds of product that the rules are for.")] = []
    uses: Annotated[OneOrMore, Field(description="As include, but without their requirements.")] = []
    scope: Scope = Field(default_factory=Scope)
    tables: dict[Name, Table] = {}
    declaration: Declaration | None = None
    added: Annotated[list[Name], Field(description="Names that yield to those of a file that includes this.")] = []
    translations: Annotated[list[Translation], Field(description="Each is one text, in several languages.")] = []
    settings: Annotated[dict[Name, Text], Field(alias="set", description="Fills what a product leaves empty.")] = {}
    award: Award | None = None

    def decision_of(self, requirement: Requirement) -> Decision:
        """A requirement's own decision rule, completed by the file's."""
        return requirement.decision.within(self.decision) if requirement.decision else self.decision

    @property
    def value_names(self) -> list[str]:
        """The names of the values, those in tables included."""
        return [*self.values, *(name for table in self.tables.values() for name in table.columns)]
