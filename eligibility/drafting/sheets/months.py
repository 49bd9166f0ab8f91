"""Reading a rule's months from the words in which the table gives them."""

import re
from contextlib import suppress

from advisories.publishing.models import Values
from eligibility.drafting.terms.rules import MONTH_TERMS
from eligibility.engine.book.selection import Extra, LastDay
from eligibility.engine.market.months import month_names, parse_months, parse_positions, position_ranges
from eligibility.engine.market.prose import quoted
from eligibility.models import Rule

EXAMPLES = "“First 5 months”, “Spot, 2nd and 7th months” or “First 3 active months of Feb, Apr, Jun”"
# How a code counts its months stays as it is, unless the words say otherwise.
_COUNTING = ("cycle", "skips_spot", "last_day")
_BARRED = " (except on its last trading day)"
_FIRST_CLAUSE = re.compile(
    r"(?P<at_least>at least the )?(?P<positions>.+?)"
    r"(?:,? and the (?P<kind>nearest|next) (?:(?P<count>[0-9]+) )?(?!months)(?P<extra>[a-z][a-z, ]+?)"
    r"(?: contracts)?(?: after them)?(?: when the last of them is (?P<when>[a-z, ]+?))?"
    r"(?P<following> \(the one after that is not on record\))?)?"
)
_NUMBERS = {
    word: number
    for number, word in enumerate(
        ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"], 1
    )
}
_DAY = r"the ([0-9]{1,2})[a-z]{0,2} of the month of the roll"


def months_words(rule: Rule) -> str:
    return "; ".join([rule.selection.words, *rule.seasons.splitlines()]) if rule.positions or rule.seasons else ""


def read_months(text: str) -> Values:
    clauses = [clause.strip() for clause in text.replace("’", "'").split(";") if clause.strip()]
    seasons = [clause for clause in clauses if re.match(r"[A-Za-z]+ ?:", clause)]
    first, *rest = [_plainer(clause) for clause in clauses if clause not in seasons] or [""]
    terms = {name: Rule().values()[name] for name in MONTH_TERMS if name not in _COUNTING}
    terms |= {"seasons": "\n".join(seasons)} | (_first_clause(first) if first else {})
    for clause in rest:
        terms |= _later_clause(clause)
    if bool(terms["positions"]) == bool(terms["seasons"]):
        raise ValueError(f"Give the months either by position, such as {EXAMPLES}, or by season.")
    return terms


def _plainer(clause: str) -> str:
    """“Front three months only” becomes “first 3 months”."""
    words = re.sub(r"\b(front|nearby)\b", "first", clause.lower()).removesuffix(" only")
    return re.sub(r"(?<=first |arest )\w+", lambda word: str(_NUMBERS.get(word[0], word[0])), words)


def _first_clause(clause: str) -> Values:
    if clause.isdigit() and int(clause) > 1:
        raise ValueError(f"{quoted(clause)} could be a count or one position. Write it like “First {clause} months”.")
    with suppress(ValueError):
        if match := _FIRST_CLAUSE.fullmatch(clause):
            return _positions(match["positions"]) | {
                "at_least": bool(match["at_least"]),
                "extra_months": _months(match["extra"] or ""),
                "extra_kind": (Extra.NEAREST if match["kind"] == "nearest" else Extra.AFTER).value,
                "extra_count": int(match["count"] or 1),
                "extra_when": _months(match["when"] or ""),
                "following_extra_unknown": bool(match["following"]),
            }
    raise ValueError(f"{quoted(clause)} does not say which months. Write it like {EXAMPLES}.")


def _positions(words: str) -> Values:
    if words == "months that vary by season":
        return {}
    terms: Values = {"last_day": LastDay.BARRED.value} if _BARRED in words else {}
    words = re.sub(r"\bquarters?$", "months of h m u z", words.replace(_BARRED, "").removesuffix(", with spot"))
    places, _, cycle = words.removeprefix("the ").replace("nearest", "first").partition(" of ")
    if cycle or "spot" in places:
        terms |= {"cycle": _months(cycle), "skips_spot": False}
    if "active" in places:
        terms["skips_spot"] = True
    if following := re.fullmatch(r"spot and the next ([0-9]{1,3}) months", places):
        places = f"first {int(following[1]) + 1}"
    places = re.sub(r"first(?! +[0-9])", "1", places.replace("active", ""))
    return terms | {"positions": position_ranges(parse_positions(places))}


def _later_clause(clause: str) -> Values:
    if match := re.fullmatch(rf"the next (joins on|is disputed from) {_DAY}", clause):
        return {"joins_on" if match[1] == "joins on" else "disputed_from_day": int(match[2])}
    if match := re.fullmatch(r"later (?:months|(.+) contracts) are not on record", clause):
        return {"later_months_unknown": True, "later_months": _months(match[1] or "")}
    if re.fullmatch(r"the (months move|window moves) up on spot's last trading day", clause):
        return {"last_day": LastDay.SHIFTS.value}
    if clause == "spot trades on its last trading day":
        return {"last_day": LastDay.ELIGIBLE.value}
    raise ValueError(f"{quoted(clause)} is not a term of the months. Use the words of a downloaded terms sheet.")


def _months(words: str) -> str:
    """Also reads a run, such as “June to November”."""

    def run(match: re.Match[str]) -> str:
        first, last = parse_months(f"{match[1]} {match[2]}")
        return " ".join(month_names(range(first, last + 1)))

    return ", ".join(month_names(set(parse_months(re.sub(r"(\w+) to (\w+)", run, words))), 3))
