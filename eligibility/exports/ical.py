"""A calendar of rolls, last eligible days and rule changes, for subscribing."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

import icalendar

from eligibility.display.disclaimer import with_disclaimer
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.diff.changes import RuleChange
from eligibility.engine.diff.summaries import summary as terms_of
from eligibility.engine.market.products import Code
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.rolls import Roll, rolls
from eligibility.record.viewpoint import Viewpoint

BACK, AHEAD = timedelta(days=31), timedelta(days=366)
USUAL_NAME = "Rule 524 rolls and rule changes"


class Event(NamedTuple):
    """An all-day event. Its `name` says what happens and not when, so it keeps its ID if a holiday moves it."""

    name: str
    day: date
    category: str
    summary: str
    description: str


def calendar_of(
    viewpoint: Viewpoint, codes: Sequence[Code], venues: Sequence[Venue] = (), name: str = USUAL_NAME
) -> bytes:
    calendar = icalendar.Calendar()
    calendar.add("prodid", f"-//{viewpoint.identity.name}//Rule 524 calendar//EN")
    calendar.add("version", "2.0")
    calendar.add("name", name)
    calendar.add("x-wr-calname", name)
    stamp = f"{viewpoint.identity.name}, revision {viewpoint.revision.number}."
    calendar.add("x-wr-caldesc", with_disclaimer(stamp, viewpoint.book, viewpoint.day))
    calendar.add("x-published-ttl", "PT12H")
    events = {event.name: event for code in codes for event in _events(viewpoint, code, venues)}
    if not events:
        # RFC 5545 asks for at least one component, and a time zone shows as nothing.
        calendar.add_component(icalendar.Timezone.from_tzid("UTC"))
    for event in sorted(events.values(), key=lambda event: event.day):
        entry = icalendar.Event()
        entry.add("uid", f"{event.name}@tas-portal")
        entry.add("dtstamp", viewpoint.revision.published_at)
        entry.add("sequence", viewpoint.revision.number)
        entry.add("dtstart", event.day)
        entry.add("dtend", event.day + timedelta(days=1))
        entry.add("summary", event.summary)
        entry.add("description", event.description)
        entry.add("categories", [event.category])
        entry.add("transp", "TRANSPARENT")
        calendar.add_component(entry)
    return bytes(calendar.to_ical())


def _events(viewpoint: Viewpoint, code: Code, venues: Sequence[Venue]) -> Iterator[Event]:
    for roll in rolls(viewpoint.book, code, viewpoint.day - BACK, viewpoint.day + AHEAD, venues):
        if not viewpoint.book.coverage_index.covering(code, roll.day):
            continue
        name, kind = code.product.name_on(roll.day), code.type.label
        summary = f"{code.root} roll: {roll.words}"
        yield Event(f"roll-{code.key}-{_first_move(roll)}", roll.day, "Roll", summary, f"{name} {kind}.")
        for month in roll.leaves:
            summary = f"Last {kind} day: {code.symbol(month)}"
            description = f"{name}, {month.label}. The next trade date: {roll.words}."
            yield Event(f"last-{code.key}-{month}", roll.last_day, "Last day", summary, description)
    for step in viewpoint.snapshot.steps:
        if step.code is code and step.effective and _shows_at(viewpoint.book, step, venues):
            summary, sources = f"Rule change: {code.root} {step.kind}", viewpoint.snapshot.cite(step.sources)
            description = " ".join((step.words, *step.caveats, f"{step.certainty.meaning}.", sources))
            yield Event(f"change-{code.key}-{step.seen}", step.seen, "Rule change", summary, description)


def _shows_at(book: Rulebook, step: RuleChange, venues: Sequence[Venue]) -> bool:
    """Whether a change alters the code's terms at any of these venues."""
    eve = book.calendar.shift(step.seen, -1)
    return not venues or terms_of(book, step.code, eve, venues) != terms_of(book, step.code, step.seen, venues)


def _first_move(roll: Roll) -> str:
    """What tells a roll from the code's others."""
    if roll.leaves:
        return f"out-{roll.leaves[0]}"
    if roll.joins:
        return f"in-{roll.joins[0]}"
    change = roll.changes[0]
    return "-".join(["terms", str(change.month), *(terms.venue for terms in change.after)])
