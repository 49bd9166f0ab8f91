"""What the page says above and below its rows, for the workbook and the PDF."""

from collections.abc import Iterator, Sequence

from eligibility.display.coverage import unlisted_codes
from eligibility.display.disclaimer import with_disclaimer
from eligibility.display.filters import TableFilter
from eligibility.display.lines import coverage_notes, footnotes
from eligibility.display.verification import verification_warnings
from eligibility.engine.market.prose import long_date
from eligibility.engine.table.listing import Row
from eligibility.record.viewpoint import Viewpoint

from .flat import coverage_warning

NOTHING_LISTED = "Nothing is listed."


def title_of(viewpoint: Viewpoint) -> str:
    return f"TAS Table for trade date {long_date(viewpoint.day)}"


def stamp_of(viewpoint: Viewpoint) -> str:
    stamp = f"Trade date {viewpoint.day}, revision {viewpoint.revision.number}."
    return with_disclaimer(stamp, viewpoint.book, viewpoint.day)


def warning_of(viewpoint: Viewpoint, wanted: TableFilter) -> str:
    warnings = [coverage_warning(viewpoint, wanted)]
    if doubts := verification_warnings(viewpoint):
        warnings += ["Confirm with the exchange.", *doubts]
    if viewpoint.day > viewpoint.today:
        warnings.append("A future date. It follows the rules published so far, which may still change.")
    return " ".join(filter(None, warnings))


def notes_of(viewpoint: Viewpoint, rows: Sequence[Row], wanted: TableFilter) -> Iterator[str]:
    """The footnotes under the page's numbers, the notes on the whole table, and the site's footer and contact."""
    for number, caveat in enumerate(footnotes(rows), start=1):
        yield f"[{number}] {caveat.text} ({viewpoint.snapshot.cite(caveat.sources)}; {caveat.certainty})"
    for step in viewpoint.snapshot.announced(viewpoint.day):
        if wanted.admits(step.code):
            grounds = "; ".join(filter(None, (viewpoint.snapshot.cite(step.sources), step.certainty)))
            yield " ".join([f"Announced, and not in force until {step.seen}: {step.words} ({grounds})", *step.caveats])
    if unlisted := ", ".join(unlisted_codes(viewpoint, wanted)):
        yield f"Other documents name codes that the table lacks, so a check of them answers “unknown”: {unlisted}."
    yield from coverage_notes(viewpoint.book, viewpoint.day)
    yield from viewpoint.identity.closing_lines
