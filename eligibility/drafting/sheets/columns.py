"""The terms sheet's columns of terms: how each is written, and how it is read back."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from advisories.publishing.models import Values
from eligibility.drafting.code_terms import CodeTerms
from eligibility.engine.book.minimums import parse_block_minimum
from eligibility.engine.book.spreads import parse_spreads
from eligibility.engine.checking.fields import choice_reader
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.months import month_names, position_ranges
from eligibility.engine.market.prose import name_key, plain, quoted, series
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Rule, Schedule
from eligibility.tabular.cells import Cells, read_code

from . import hours, months

NO_BLOCKS, NO_RANGE = "no blocks", "any basis"
_VENUE_NAMES = "|".join(venue.value for venue in Venue)
_AT_VENUES = re.compile(rf"((?:{_VENUE_NAMES})(?:, ?(?:{_VENUE_NAMES}))*): ?(.*)", re.IGNORECASE)
_LOTS = r"([0-9][0-9,.' ]*?)(?: (?:lots?|contracts?))?"
_MINIMUM = re.compile(rf"{_LOTS}(?: during (.+?)(?:,? otherwise (?:{_LOTS}|fewer))?)?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    label: str
    help: str
    write: Callable[[CodeTerms], str]
    read: Callable[[str, CodeTerms, Cells], Values]
    # Whether a code can have the term. A row for a whole product passes over the codes that cannot.
    suits: Callable[[CodeTerms], bool] = lambda terms: True
    other_headings: tuple[str, ...] = ()

    def parts(self, text: str, terms: CodeTerms, cells: Cells) -> list[tuple[Values, list[str]]]:
        """The arguments of `set_terms`, each with the venues that it is only for. Raises ValueError."""
        found = []
        for part in map(str.strip, text.split("|")):
            at = _AT_VENUES.fullmatch(part) if isinstance(self.write, _OfRules) else None
            if not at and "|" in text:
                raise ValueError("Name the venues before each part, as in “Globex: 0.05 | Block: 0.01”.")
            found.append((self.read(at[2] if at else part, terms, cells), _venues(at[1]) if at else []))
        return found


@dataclass(frozen=True)
class _OfRules:
    """Writes a term of the rules. Where the venues differ, it reads like “Globex: 0.05 | Block: 0.01”."""

    words: Callable[[Rule, CodeTerms], str]

    def __call__(self, terms: CodeTerms) -> str:
        alike = grouped(terms.by_venue, lambda venue: self.words(terms.by_venue[venue], terms))
        if len(alike) == 1:
            return next(iter(alike))
        return " | ".join(f"{_venue_words(venues)}: {words}" for words, venues in alike.items() if words)


def _venue_words(venues: Any) -> str:
    return ", ".join(venue.label for venue in venues)


def _venues(text: str) -> list[str]:
    read = choice_reader({venue.value: venue.value for venue in Venue})
    words = [word for word in re.findall(r"[^\s,;/]+", text.lower()) if word != "and"]
    return [] if words == ["none"] else [read(word.removesuffix("s")) for word in words or [text]]


def _spreads_words(rule: Rule, terms: CodeTerms) -> str:
    """A spreadsheet would take 1/2 for a date."""
    if not rule.spreads:
        return "" if rule.unknown_spreads else "none"
    return "all pairs" if rule.spreads == "all" else re.sub(r"^([0-9]+)/([0-9]+)$", r"\1 against \2", rule.spreads)


def _read_spreads(text: str, terms: CodeTerms, cells: Cells) -> Values:
    plainer = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|( calendar)? spreads$", "", text, flags=re.IGNORECASE)
    spreads = {"none": "", "no": "", "all": "all", "all pairs": "all"}.get(plainer.lower(), plainer)
    try:
        parse_spreads(spreads)
    except ValueError as error:
        raise ValueError(f"{error} For no spreads, write “none”.") from None
    return {"spreads": spreads, "unknown_spreads": ""}


def _range_words(rule: Rule, terms: CodeTerms) -> str:
    return _figure(rule.max_ticks) if terms.code.traits.has_range else NO_RANGE


def _read_range(text: str, terms: CodeTerms, cells: Cells) -> int:
    if not terms.code.traits.has_range:
        raise ValueError(f"{terms.code.root} trades at any basis, so it has no range.")
    words = re.sub(r"^(±|\+/-) ?| ticks?$", "", text.lower())
    return 0 if words in ("flat", "flat only") else cells.count(words)


def _read_spread_range(text: str, terms: CodeTerms, cells: Cells) -> Values:
    ticks = _read_range(text, terms, cells)
    return {"spread_max_ticks": None if all(rule.max_ticks == ticks for rule in terms.rules) else ticks}


def _read_outright_tick(text: str, terms: CodeTerms, cells: Cells) -> Values:
    """A rule that takes its tick from its product goes on doing so, if the figure is the same."""
    tick = _read_tick(text, terms, cells)
    return {} if all(terms.tick_of(rule) == tick for rule in terms.rules) else {"tick": tick}


def _read_tick(text: str, terms: CodeTerms, cells: Cells) -> Decimal:
    """A unit may follow the figure, if it is the one in which the future is quoted."""
    unit = terms.product.unit
    figure = re.sub(r"( [A-Za-z]+)+$", "", text)
    if figure != text and text.lower().split()[-1].removesuffix("s") not in unit.lower():
        raise ValueError(f"Give the figure alone, in {unit or 'the unit in which the future is quoted'}.")
    fraction = re.fullmatch(r"1/(2|4|8|16|32|64|128|256)", figure)
    return 1 / Decimal(fraction[1]) if fraction else cells.price(figure)


def _figure(number: Decimal | int | None) -> str:
    return "" if number is None else plain(Decimal(number))


def _minimum_words(terms: CodeTerms) -> str:
    rule, row = terms.by_venue.get(Venue.BLOCK), terms.minimum
    if not (rule and row):
        return rule.block_minimum if rule else NO_BLOCKS
    if rule.block_minimum:
        by_position = parse_block_minimum(rule.block_minimum)
        others = [place for place in rule.selection.positions if not by_position.at(place)]
        return rule.block_minimum + (f"; {row.lots} in {position_ranges(others)}" if others else "")
    return (
        f"{row.lots} during {row.main_hours}, otherwise {row.lots_at_other_times or 'fewer'}"
        if row.main_hours
        else str(row.lots)
    )


def _read_minimum(text: str, terms: CodeTerms, cells: Cells) -> Values:
    if text.lower() == NO_BLOCKS:
        raise ValueError("To end blocks, take Block out of the venues, and leave this cell as it was.")
    if not (match := _MINIMUM.fullmatch(text)):
        return {"block_minimum": "1" if text.lower() == "any size" else text}
    lots, lower = (figure and cells.count(figure) for figure in (match[1], match[3]))
    return {"block_minimum": str(lots), "main_hours": match[2] or "", "lots_at_other_times": lower}


def _formula(text: str, terms: CodeTerms) -> str:
    """By its name, or by a part of that which no other has, such as “third Friday”."""
    formulas = {name_key(each.name): each for each in terms.state.all(Schedule)}
    alike = [each for name, each in formulas.items() if name_key(text) in name and not each.first_contract]
    if found := formulas.get(name_key(text)) or (alike[0] if len(alike) == 1 else None):
        return str(found.key)
    if alike:
        raise ValueError(f"{quoted(text)} could be {series((f'“{each}”' for each in alike), 'or')}. Name one.")
    raise ValueError(f"No formula is called {quoted(text)}. The XLSX terms sheet lists them under Formulas.")


def _has_range(terms: CodeTerms) -> bool:
    return terms.code.traits.has_range and not terms.code.traits.is_always_flat


def _is_on_globex(terms: CodeTerms) -> bool:
    return Venue.GLOBEX in terms.by_venue


COLUMNS = {
    "months": Column(
        "Months",
        f"Such as {months.EXAMPLES}. Unless you name them, the months that are counted, and what happens to spot on "
        "its last trading day, stay as they are.",
        _OfRules(lambda rule, terms: months.months_words(rule)),
        lambda text, terms, cells: months.read_months(text),
    ),
    "spreads": Column(
        "Spreads",
        "The whole list: “none”, “all pairs”, or patterns such as “1 against 2-13; all of 1-6; neighbours in 1-13”.",
        _OfRules(_spreads_words),
        _read_spreads,
    ),
    "venues": Column(
        "Venues",
        "Any of Globex, Pit, Block, EFP and EFR. “none” takes the code out of the table.",
        lambda terms: _venue_words(terms.by_venue),
        lambda text, terms, cells: {"venues": _venues(text)},
    ),
    "max_ticks": Column(
        "Range",
        "Ticks either side of the settlement or marker, so 4 is ±4. 0 is flat only.",
        _OfRules(_range_words),
        lambda text, terms, cells: {"max_ticks": _read_range(text, terms, cells)},
        _has_range,
        ("range",),
    ),
    "tick": Column(
        "Tick",
        "The least step in price, in the unit in which the future is quoted. Where the venues differ, write it like "
        "“Globex: 0.05 | Block: 0.01”.",
        _OfRules(lambda rule, terms: _figure(terms.tick_of(rule))),
        _read_outright_tick,
    ),
    "block_minimum": Column(
        "Block minimum",
        "Lots, such as “25”, “20 in 1-2; 5 in 3-5” by month, or “500 during Mon-Fri 07:00-16:00, otherwise 100”.",
        _minimum_words,
        _read_minimum,
        lambda terms: Venue.BLOCK in terms.by_venue,
        ("minimum", "minimum quantity", "min qty", "threshold", "block threshold"),
    ),
    "hours": Column(
        "Hours",
        f"When orders may be entered on Globex, from the pre-open to the close, such as {hours.EXAMPLE}. "
        "A part that you leave out stays as it is.",
        lambda terms: hours.hours_words(terms.hours) if terms.hours else "",
        lambda text, terms, cells: {"hours": hours.read_hours(text, terms.hours)},
        _is_on_globex,
    ),
    "expiry": Column(
        "Expiry formula",
        "The name of the formula for the future's last trading day. It holds for all of the future's codes.",
        lambda terms: str(terms.product.expiry or ""),
        lambda text, terms, cells: {"expiry": _formula(text, terms)},
        other_headings=("expiry formula",),
    ),
    "status_group": Column(
        "Status group",
        "The code's group in Globex's status messages, tag 1151.",
        lambda terms: terms.code.status_group,
        lambda text, terms, cells: {"status_group": read_code(text)},
        _is_on_globex,
    ),
    "spread_max_ticks": Column(
        "Range of spreads",
        "Only where a spread's range is not an outright's.",
        _OfRules(lambda rule, terms: _figure(rule.spread_max_ticks)),
        _read_spread_range,
        _has_range,
    ),
    "spread_tick": Column(
        "Tick of spreads",
        "Only where a spread's tick is not an outright's.",
        _OfRules(lambda rule, terms: _figure(rule.spread_tick)),
        lambda text, terms, cells: {"spread_tick": _read_tick(text, terms, cells)},
    ),
    "roll": Column(
        "Roll formula",
        "The name of the formula for a month's last day in first position, where that is not its last trading day.",
        lambda terms: str(terms.roll or ""),
        lambda text, terms, cells: {"roll": _formula(text, terms)},
    ),
    "contract_months": Column(
        "The future's months",
        "Such as “Mar, Jun, Sep, Dec”. Give them with a future's first expiry formula, unless it lists every month.",
        lambda terms: ", ".join(month_names(terms.product.months, 3)) if terms.product.listed_months else "",
        lambda text, terms, cells: {"listed_months": text},
    ),
}
