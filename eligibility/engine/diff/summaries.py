"""A code's terms on one trade date, in words that can be compared."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date

from ..book.hours import EntryHours
from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..market.clocks import clock_words, zone_words
from ..market.grouping import grouped
from ..market.months import NAMES
from ..market.products import Code
from ..market.prose import counted, mid_sentence, sentence, series, unique
from ..market.vocabulary import Venue

Summary = dict[str, str]
ByVenue = Mapping[Venue, Sequence[Rule]]


LABELS = {
    "name": "Product",
    "venues": "Venues",
    "months": "Months",
    "seasons": "Months by season",
    "spreads": "Spreads",
    "range": "Range",
    "tick": "Tick",
    "block_minimum": "Block minimum",
    "leg_counting": "Spread blocks",
    "hours": "Entry hours",
    "hours_notes": "About the hours",
    "early_closes": "Usual early closes",
    "special_hours": "Special hours",
}


def summary(book: Rulebook, code: Code, day: date, venues: Sequence[Venue] = tuple(Venue)) -> Summary:
    """A code's terms in words. It is the same however those terms are divided among rules."""
    rules = book.rules_on(code, day)
    return summary_of(book, code, {venue: [rule for rule in rules if venue in rule.venues] for venue in venues}, day)


def summary_of(book: Rulebook, code: Code, rules: ByVenue, day: date) -> Summary:
    """The same for some rules, with a day's name, hours and minimums."""
    if not (venues := [venue for venue in Venue if rules.get(venue)]):
        return {}
    hours = (f"{venue.label}: {found.words}" for venue in venues if (found := book.hours_on(code, venue, day)))
    return {
        "name": code.product.name_on(day),
        "venues": ", ".join(venue.label for venue in venues),
        "months": _by_venue(rules, venues, lambda rule: rule.selection.words, lambda rule: ""),
        "spreads": _by_venue(rules, venues, lambda rule: rule.spread_words),
        "range": _by_venue(rules, venues, lambda rule: rule.range_words),
        "tick": _by_venue(rules, venues, lambda rule: rule.tick_words),
        "block_minimum": "; ".join(unique(sorted(book.block_words(rule, day) for rule in rules.get(Venue.BLOCK, ())))),
        "hours": "; ".join(hours) or "Not on record",
    }


def _by_venue(
    rules: ByVenue,
    venues: Sequence[Venue],
    words: Callable[[Rule], str],
    scope: Callable[[Rule], str] = lambda rule: f" in the {mid_sentence(rule.selection.words)}",
) -> str:
    def at(venue: Venue) -> str:
        here = rules[venue]
        if len({words(rule) for rule in here}) == 1:
            return words(here[0])
        return sentence("; ".join(sorted(mid_sentence(words(rule)) + scope(rule) for rule in here)))

    if len(said := {words(rule) for venue in venues for rule in rules[venue]}) == 1:
        return said.pop()
    groups = grouped(venues, at)
    if len(groups) == 1:
        return next(iter(groups))
    return ". ".join(
        f"{sentence(series(venue.phrase for venue in group))}, {mid_sentence(text)}" for text, group in groups.items()
    )


def full_summary(book: Rulebook, code: Code, day: date) -> Summary:
    """The summary, with the finer terms that an amendment may alter and that the table's history leaves out."""
    if not (terms := summary(book, code, day)):
        return {}
    blocks = [rule for rule in book.rules_on(code, day) if Venue.BLOCK in rule.venues and rule.spreads]
    counts_both_legs = any(book.block_terms(rule, day).counting for rule in blocks)
    hours = (each for each in book.hours_of(code) if day in each.period)
    specials = (each for each in book.special_hours_of(code) if book.calendar.on_or_after(each.day) == day)
    seasons = (each for rule in book.rules_on(code, day) for each in zip(NAMES, rule.selection.seasons, strict=False))
    return terms | {
        "seasons": "; ".join(
            f"{name}: {', '.join(NAMES[each - 1][:3] for each in months)}" for name, months in seasons
        ),
        "leg_counting": "Both legs count towards the minimum" if counts_both_legs else "",
        "hours_notes": sentence("; ".join(note for each in hours for note in notes_on(each))),
        "early_closes": sentence("; ".join(each.words for each in book.early_closes_of(code) if day in each.period)),
        "special_hours": sentence("; ".join(each.words for each in specials)),
    }


def notes_on(hours: EntryHours) -> list[str]:
    """What the hours say besides their bars."""
    notes, place = [], zone_words(hours.zone)
    if hours.random_start:
        notes.append(f"the pre-open starts at a random moment within {counted(hours.random_start.seconds, 'second')}")
    if hours.disputed_close:
        notes.append(f"another document puts the close at {clock_words(hours.disputed_close)} {place}")
    if hours.trade_date_turns:
        notes.append(f"the next trade date starts at {clock_words(hours.trade_date_turns)} {place}")
    return notes
