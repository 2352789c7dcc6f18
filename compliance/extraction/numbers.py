"""The numbers in a text that may be acoustic figures, with their units and bounds."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from compliance.extraction import words

Bound = Literal["at_most", "at_least", "range"]

STANDARD = re.compile(
    r"(?<![a-z])(?:(?:din|bs|nf|uni|une|nen|sn|pn|onorm|en|iso|iec|astm|ansi|ecma|ahri|ari|jis|gb/t|vdi)[ -]?)+"
    r"[a-z]?-? ?\d{2,5}(?:[-.]\d+)*(?: ?: ?\d{4})?(?: (?:part|teil|partie) \d+)?(?! ?(?:[.,]\d+ ?)?db)"
)
_LAW_OR_DATE = re.compile(r"\d{2,4}/\d{1,4}/(?:e[cgu]e?c?|ce|ue|ewg)\b|\d{1,4}/(?:19|20)\d\d\b|\d\d?[./]\d\d?[./]\d{4}")
REFERENCE = re.compile(r"(?:\b(?:re|ref|bez|bezogen auf|rif)\.? ?:? ?)?(?:20 ?[μu]pa|1 ?pw|10 ?-? ?12 ?w)")
UNIT = re.compile(
    r"(?<![a-z])(?:(?:db|decibels?|dezibel)"
    r"(?: ?[(\[] ?(?P<weighting>[acz]|lin) ?[)\]]|(?P<joined>[acz])|[ -](?P<apart>a)(?! ?[\w'])|)(?![a-z])"
    r"|(?P<bel>bels?(?: ?\(a\))?(?![a-z])|b ?\(a\)|(?<=\d )b(?=$|[ ,;.)])|(?<=[(\[])b(?=[)\]])))"
)
FOREIGN_UNIT = re.compile(
    r"(?:[ck]?m[m²³23]?|m ?/ ?s[²2]?|k?hz|[km]?w|kwh|v|kg|g|l|h|s|min|rpm|u/min|1/min|"
    r"[km]?pa|bar|dbm|ft|in|sones?|%|°c?|\"|x|×|"
    r"met(?:er|re|ro|ri)s?|feet)(?![a-z]|\(a\))"
)
_NUMBER = r"(?:\d{1,3}(?:[.,]\d{1,2})?|[.,]\d\d)(?![.,]?\d)"
_DECIBELS = r"(?: ?db(?: ?\(a\)|a)?)?"
_TO = r" {0,2}(?:-|–|—|~|\.\.\.?|÷|to|bis|a|tot) {0,2}"
_GROUP = re.compile(
    rf"(?<![\w.,/+-])(?P<first>{_NUMBER})(?:(?P<range>{_DECIBELS}{_TO}(?P<last>{_NUMBER}))"
    rf"|(?P<list>(?:{_DECIBELS} ?[/|] ?(?:{_NUMBER}|[-–—]))+))?"
)
_BETWEEN = re.compile(r"((?:between|zwischen|entre|tra|tussen) [\d.,]+(?: ?db(?:\(a\))?)?)( (?:and|und|et|y|e|en) )")
_DISTANCE = re.compile(
    r"(?<![\w.,])(\d{1,3}(?:[.,]\d+)?) ?-?(m|met(?:er|re|ro|ri)[sn]?|ft|feet)(?![a-z²³23]| ?/)"
    r"|(?:(?<=lpa)|(?<=lp))[ ,]?(\d+) ?m\b"
)
_METRES_IN_A_FOOT = 0.3048
_DASH = re.compile(r"[-–—/*]+|n\.? ?/?a\.?|k\.? ?a\.?")


class Unit(NamedTuple):
    factor: float  # to decibels
    weighting: str  # "a", "c" or "z"; empty if it is not said


class Number(NamedTuple):
    """One value, a range, or a list such as 42/36/29, which has None for a dash."""

    values: tuple[float | None, ...]
    start: int
    end: int
    unit: Unit | None
    upper: float | None = None  # of a range


def unit_in(text: str) -> Unit | None:
    found = UNIT.search(words.plain(text))
    return _unit(found) if found else None


def _unit(found: re.Match[str]) -> Unit:
    weighting = found["weighting"] or found["joined"] or found["apart"] or ""
    return Unit(10.0 if found["bel"] else 1.0, "z" if weighting == "lin" else weighting)


def _value(text: str) -> float | None:
    return float(text.replace(",", ".")) if re.search(r"\d", text) else None


@lru_cache(maxsize=8192)
def numbers_in(text: str) -> tuple[Number, ...]:
    """Those that are in decibels or have no unit. The numbers of standards, laws and reference values are none.

    >>> [each.values for each in numbers_in("EN ISO 3744: 42/36 dB(A) re 20 µPa at 1 m, and 7,6 B")]
    [(42.0, 36.0), (7.6,)]
    """
    if not re.search(r"\d", text):
        return ()
    plain = words.plain(words.without(text.replace("µ", "μ"), STANDARD, _LAW_OR_DATE, REFERENCE))
    plain = _BETWEEN.sub(lambda found: found[1] + "-".center(len(found[2])), plain)
    found = []
    for group in _GROUP.finditer(plain):
        if number := _number(plain, group):
            found.append(number)
    return tuple(found)


def _number(plain: str, group: re.Match[str]) -> Number | None:
    after = group.end() + (plain[group.end() : group.end() + 1] == " ")
    unit = UNIT.match(plain, after + (plain[after : after + 1] == "["))
    if not unit and (
        FOREIGN_UNIT.match(plain, after) or re.match(r"[^\W\d]|[-:/']\w", plain[group.end() : group.end() + 2])
    ):
        return None
    values = [_value(group["first"])]
    if group["list"]:
        values += [_value(re.sub(r"[^\d.,]", "", part)) for part in re.split("[/|]", group["list"])[1:]]
    upper = _value(group["last"]) if group["range"] else None
    return Number(
        tuple(values), group.start(), unit.end() if unit else group.end(), _unit(unit) if unit else None, upper
    )


def bound_of(number: Number, before: str, after: str) -> Bound | None:
    """What the words next to a number make of it."""
    if number.upper is not None:
        return "range"
    before, after = words.plain(before).rstrip(" :=(~"), words.plain(after).strip(" )")
    bounds: tuple[tuple[Bound, str], ...] = (("at_most", "<≤⩽≦"), ("at_least", ">≥⩾≧"))
    for bound, signs in bounds:
        if before.endswith(tuple(signs)):
            return bound
    # The longest phrase counts, so that "no higher than" is not taken for "higher than".
    phrases = [
        (len(found[0]), bound)
        for bound, _signs in bounds
        for found in words.pattern(bound).finditer(before)
        if not re.search(r"[^\W_]{4}|^ ?\d", words.without(before[found.end() :], words.pattern("filler")))
    ]
    for bound, _signs in bounds:
        if trailing := words.pattern(f"{bound}_after").match(after):
            phrases.append((100 + len(trailing[0]), bound))
    if phrases:
        return max(phrases)[1]
    # In "up to class A, αw 0.95" the bound holds for both. In "up to 40 mm" it has its own number.
    is_at_best = any(
        not re.match(r" ?\d", before[found.end() :]) for found in words.pattern("at_best").finditer(before)
    )
    return "at_most" if is_at_best else None


def distance_in(text: str) -> float | None:
    """The distance in metres that a text gives. A height is none.

    >>> distance_in("at a height of 1,60 m and a distance of 1 m"), distance_in("Lp at 10m")
    (1.0, 10.0)
    """
    plain = words.plain(text)
    for found in _DISTANCE.finditer(plain):
        before, after = plain[max(0, found.start() - 14) : found.start()], plain[found.end() : found.end() + 12]
        if not words.says("height", before) and not words.pattern("height").match(after.lstrip()):
            metres = float((found[1] or found[3]).replace(",", "."))
            return round(metres * _METRES_IN_A_FOOT, 2) if found[2] in ("ft", "feet") else metres
    for spelled in re.findall(r"([a-z]+) met(?:er|re|ro|ri)", plain):
        for digits, spellings in words.by_language("metres").items():
            if spelled in map(words.plain, spellings) and not words.says("height", plain):
                return float(digits)
    return None


def without_measures(text: str) -> str:
    """A label without its units, standards, distances and reference values."""
    return words.without(text.replace("µ", "μ"), STANDARD, _LAW_OR_DATE, REFERENCE, _DISTANCE, UNIT)


def is_only_a_unit(text: str) -> bool:
    plain = words.plain(text).strip(" ()[]")
    is_decibels = unit_in(text) is not None and not re.search(r"\w{3}|\d", without_measures(text))
    return is_decibels or is_a_foreign_unit(plain)


def is_a_foreign_unit(text: str) -> bool:
    """Whether a cell holds only a unit that is no decibel."""
    return bool(re.fullmatch(rf"{FOREIGN_UNIT.pattern}(?: ?/ ?\w+)?", words.plain(text).strip(" ()[]")))


@lru_cache(maxsize=8192)
def is_a_value_cell(text: str) -> bool:
    """Whether a text is a number with little else, or a dash in its place.

    >>> [is_a_value_cell(each) for each in ("< 70 dB(A)", "–", "1,5 kW", "BLN-010", "4.2 Noise emission")]
    [True, True, True, False, False]
    """
    plain = words.plain(text)
    if _DASH.fullmatch(plain.replace(" ", "")):
        return True
    rest = re.sub(
        r"\((?:[lmh]{1,3}|[^)]*\d[^)]*)\)",
        "",
        words.without(plain, UNIT, words.pattern("at_most"), words.pattern("about")),
    )
    rest = re.sub(rf"(?<=[\d ]){FOREIGN_UNIT.pattern}(?:/\w+)?", "", rest)
    return bool(re.search(r"\d", rest)) and not re.search(r"[^\W\d_]", rest)
