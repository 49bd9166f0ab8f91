"""Every file that a review can give, with its evidence report. They need no database."""

from collections.abc import Callable, Iterator, Sequence
from typing import IO, cast

from eligibility.blotter.reports import scope
from eligibility.engine.book.rulebook_file import Revision
from eligibility.review import summary
from eligibility.review.exhibits import FILL_HEAD, Exhibit, exhibits, trade_dates
from eligibility.review.reports import WRITERS
from eligibility.review.review import Review

from .document import Block, Document, Figure, Heading, Paragraph, Run, Table, Text
from .evidence import disclaimer, hashed_inputs, identity, sign_off

_TITLE = "Review of trading at the close: evidence report"
_MOST_LEADS = 200
# The leads share this many fills, for each kind of list. No lead gets fewer than the least.
_MOST_FILLS, _LEAST_FILLS = 2000, 10


def _write_evidence_pdf(review: Review, output: IO[bytes]) -> None:
    from .pdf import to_pdf

    footer = f"Revision {review.viewpoint.revision.number} · {summary.NOT_A_VERDICT}"
    document = Document(_TITLE, footer, list(_blocks(review)), is_landscape=True, author=review.trace.preparer)
    output.write(to_pdf(document))


def _blocks(review: Review) -> Iterator[Block]:
    shown = exhibits(review, _MOST_LEADS, max(_MOST_FILLS // (len(review.leads) or 1), _LEAST_FILLS))
    days = {day for _, day in review.fills_by_code} or {review.viewpoint.day}
    yield Heading(_TITLE, 1)
    labels, values = zip(*identity(review.trace, trade_dates(review)), strict=True)
    yield Table([3, 4, 3, 2], [values], labels)
    yield Paragraph([Run(summary.headline(review), "bold")])
    yield Paragraph(summary.NOT_A_VERDICT)
    for label, each in ("Warning", summary.warnings(review)), ("Not reviewed", summary.not_reviewed(review)):
        yield from (Paragraph([Run(f"{label}: ", "bold"), Run(words)]) for words in each)
    yield Paragraph(review.thresholds.words + disclaimer(review.viewpoint.book, days))
    if shown:
        yield from _overview(shown, len(review.leads))
    yield Heading("Assumptions")
    notes = [*scope.chosen(review.trace.chosen), *summary.assumptions(review)]
    yield from (Paragraph(note, "•") for note in notes or ["None."])
    yield Heading("Basis")
    yield Table([1, 4], _basis(review))
    for number, exhibit in enumerate(shown, start=1):
        yield from _lead(number, exhibit)
    yield from sign_off()


def _overview(shown: list[Exhibit], total: int) -> Iterator[Block]:
    yield Heading("Leads")
    if total > len(shown):
        words = f"This report shows the first {len(shown):,} of {total:,}. The CSV and XLSX reports have them all."
        yield Paragraph([Run(words, "bold")], keeps_with_next=True)
    rows = [
        [str(number), each.lead.kind.label, str(each.lead.trade_date), each.words]
        for number, each in enumerate(shown, start=1)
    ]
    yield Table([1, 3, 2, 14], rows, ["Lead", "Kind", "Trade date", "What was done"])


def _lead(number: int, exhibit: Exhibit) -> Iterator[Block]:
    yield Heading(f"Lead {number}. {exhibit.lead.kind.label}: {exhibit.title}", on_new_page=True)
    yield Paragraph([Run(exhibit.words), Run(f"\n{exhibit.note}", "small")])
    yield Table([1] * len(exhibit.figures), [list(exhibit.figures.values())], list(exhibit.figures))
    yield Figure(exhibit.drawings)
    rows: list[Sequence[Text]] = []
    for title, fills in exhibit.fill_lists:
        rows += [[[Run(title, "bold")]], *fills]
    yield Table([3, 4, 3, 4, 1.5, 1.5, 3, 3], rows, FILL_HEAD)


def _basis(review: Review) -> list[tuple[str, str]]:
    revision, files = cast(Revision, review.viewpoint.revision), review.files.as_one
    return [
        *hashed_inputs(review.trace),
        ("Revision of the record", str(revision.number)),
        ("Fingerprint of that revision's rules", revision.digest),
        ("Layout", files.layout),
        ("Columns read", ", ".join(f"{field} from “{header}”" for field, header in files.columns.items())),
        ("To repeat it", review.command),
    ]


REPORTS: dict[str, Callable[[Review, IO[bytes]], None]] = {**WRITERS, "evidence_pdf": _write_evidence_pdf}
