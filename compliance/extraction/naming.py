"""Which quantity some words name. What only looks like one is named too, so that it is not taken for another."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from compliance.extraction import words
from compliance.quantities import glossary
from compliance.quantities.registry import QUANTITIES

NOISE = "noise"  # a level that is said to be neither power nor pressure
K = "K"  # an uncertainty whose level is not named
OTHER = "other"  # a quantity that is none of ours
ABSORPTION = "absorption"  # a coefficient of unsaid kind
_VAGUE = (NOISE, ABSORPTION)
DECLARED = {"L_WA": "L_WAd", "L_pA": "L_pAd"}
UNCERTAINTY_OF = {"L_WA": "K_WA", "L_WAd": "K_WA", "L_pA": "K_pA", "L_pAd": "K_pA"}

_GAP = r"[\s_,.]?"
_START = r"(?<![^\W_])"
_END = r"(?![^\W\d_]|,[a-z](?![a-z]))"
# Spellings that the registry's symbols do not give, and the symbols of other quantities.
_FURTHER_SYMBOLS = {
    "L_WA": r"l[ _]?wa ?, ?m|l[ _]?w ?\(a\)|l[ _]?w|swl|pwl",
    "L_pA": r"l[ _]?p ?\(a\)|lp\d\d?m|lp\d?|l[ _]?pa ?,? ?(?:m|eq|\d\d?m)|lpm|spl",
    "L_WAd": r"l[ _]?wa ?[,(]? ?[dgc]\)?|lwa ?\+ ?k(?:wa)?",
    "L_pAd": r"lpa ?\+ ?k(?:pa)?",
    "L_pCpeak": r"l ?p?c ?,? ?(?:peak|pk|crete|picco)",
    "alpha_w": r"(?:a|alpha|alfa)[ _]?w",
    "alpha_s": r"(?:alpha|alfa)[ _]?s(?:abine)?",
    "alpha_p": r"(?:alpha|alfa)[ _]?p",
    "DL_alpha": r"dl[ _]?(?:α|a|alpha)",
    "Delta_L_w": r"delta ?l[ _]?w",
    NOISE: r"l ?a ?,? ?(?:eq|f?max)|leq",
    ABSORPTION: r"α",
    OTHER: "|".join(
        [
            r"d[ _]?n[ ,]*t[ ,]*a(?:[ ,]*(?:tr|k))?|d[ _]?n[ ,]*[ef][ ,]*w|d[ _]?2m[ ,a-z]{0,6}",  # level differences
            r"r'?[ _]?a(?:[ ,]*tr|,? ?[12])|r'?a|rw ?,? ?(?:[pr]|max)|cac|dl[ _]?r|oitc",  # other ratings of insulation
            r"l ?ex(?:,? ?8h)?|lep,?d|lr|l ?den|snr|n[rc]",  # exposure, hearing protectors and room criteria
            r"a[ _]?h[a-z,]{0,4}|k[1-9]",  # vibration, and corrections
        ]
    ),
}
_TOO_SHORT_TO_TELL = ("R", "R_prime", "C", "C_tr", "C_I", "shape", "L_W", "A_T")
_BY_WORDS = {
    "sound_power": "L_WA",
    "sound_pressure": "L_pA",
    "noise": NOISE,
    "uncertainty": K,
    "absorption": ABSORPTION,
}
_BY_WORDS |= {"other_quantity": OTHER, "absorption_class": "absorption_class", "rated_reduction": "R_w"}


class Mention(NamedTuple):
    name: str
    start: int
    end: int
    is_a_symbol: bool
    language: str | None = None


def _symbol_pattern(symbol: str) -> str:
    letters = [re.escape(each) for each in words.plain(symbol) if each not in "_, "]
    return _GAP.join(letters).replace(f"{_GAP}\\+{_GAP}", r" ?\+ ?")


@cache
def _symbols() -> list[tuple[str, re.Pattern[str]]]:
    own = {
        name: _symbol_pattern(quantity.symbol)
        for name, quantity in QUANTITIES.items()
        if quantity.field.kind != "choice" and name not in _TOO_SHORT_TO_TELL and not name.startswith("C_")
    }
    return [(name, re.compile(f"{_START}(?:{text}){_END}")) for name, text in (*own.items(), *_FURTHER_SYMBOLS.items())]


@cache
def _phrases() -> list[tuple[str, str | None, re.Pattern[str]]]:
    """The glossary's longer titles, and then the words of each language."""
    found: list[tuple[str, str | None, re.Pattern[str]]] = []
    for name in QUANTITIES:
        titles = [text for text in glossary.spellings(name) if len(text) > 12]
        if titles and "+" not in name and not name.startswith(("C", "shape", "L_WA", "L_pA")):
            found.append((name, None, words.pattern_of(titles)))
    for kind, name in _BY_WORDS.items():
        found += [(name, language, words.pattern_of(own)) for language, own in words.by_language(kind).items()]
    return found


def _every_mention(text: str) -> Iterator[Mention]:
    plain = words.plain(text)
    for name, pattern in _symbols():
        yield from (Mention(name, *found.span(), True) for found in pattern.finditer(plain))
    yield from (Mention(K, *found.span(), True) for found in re.finditer(r"(?<![\w°/-])K(?![\w/-]|\.\.)", text))
    for name, language, pattern in _phrases():
        yield from (Mention(name, *found.span(), False, language) for found in pattern.finditer(plain))


@lru_cache(maxsize=8192)
def names_in(text: str) -> tuple[Mention, ...]:
    """The quantities that a text mentions, from the left. Of mentions that overlap, the longest counts.

    >>> [each.name for each in names_in("Schallleistungspegel L WA, DnT,A and R'w + Ctr")]
    ['L_WA', 'L_WA', 'other', 'R_prime_w+C_tr']
    """
    if not re.search(r"[^\W\d_]", text):
        return ()
    kept: list[Mention] = []
    for mention in sorted(_every_mention(text), key=lambda each: (each.start - each.end, each.start)):
        if all(mention.end <= other.start or other.end <= mention.start for other in kept):
            kept.append(mention)
    return tuple(sorted(kept, key=lambda each: each.start))


def without_mentions(text: str, mentions: Sequence[Mention]) -> str:
    """The text with spaces in their place."""
    for mention in mentions:
        text = text[: mention.start] + " " * (mention.end - mention.start) + text[mention.end :]
    return text


def subjects_of(label: str) -> list[str]:
    """The distinct quantities that a label is about. An uncertainty of a named level is one.

    >>> subjects_of("Noise level (sound power)"), subjects_of("Uncertainty of LpA"), subjects_of("LpA / LWA")
    (['L_WA'], ['K_pA'], ['L_pA', 'L_WA'])
    """
    mentions = names_in(label)
    names = _without_the_vaguer(mentions)
    if "absorption_class" in names:
        return ["absorption_class"]
    if words.says("includes_k", label):  # or says that it does not
        levels = [name for name in names if name != K and not name.startswith("K_")]
        return [DECLARED.get(name, name) for name in levels] if includes_k(label) else levels
    if own := [name for name in names if name.startswith("K_")]:
        return own
    if K in names:
        levels = [UNCERTAINTY_OF[name] for name in names if name in UNCERTAINTY_OF]
        return [OTHER] if OTHER in names else list(dict.fromkeys(levels)) or [K]
    if words.says("peak", label) and names in (["L_pA"], [NOISE]):
        return ["L_pCpeak"]
    return names


def _without_the_vaguer(mentions: Sequence[Mention]) -> list[str]:
    """A symbol says more than the words beside it: "sound reduction index Rw" is no spectrum."""
    names = list(dict.fromkeys(each.name for each in mentions))
    symbols = {each.name for each in mentions if each.is_a_symbol and each.name not in (*_VAGUE, K)}
    if symbols:
        # But a label may name one level by its symbol and the other in words.
        names = [
            name for name in names if name in symbols or name in (K, "absorption_class") or _is_apart(name, symbols)
        ]
    telling = [name for name in names if name not in _VAGUE]
    for measured, declared in DECLARED.items():
        if declared in telling and measured in telling and measured not in symbols:
            telling.remove(measured)
    return telling or names[:1]


def _is_apart(name: str, symbols: set[str]) -> bool:
    return name in DECLARED and all(each in UNCERTAINTY_OF for each in symbols)


def includes_k(text: str) -> bool:
    return words.says("includes_k", text) and not words.says("negation", text)


def as_declared(name: str, label: str) -> str:
    """The declared level, if the label calls a level guaranteed or declared and not measured."""
    is_declared = words.says("declared", label) and not words.says("measured", label)
    return DECLARED.get(name, name) if is_declared or includes_k(label) else name
