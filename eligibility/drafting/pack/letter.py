"""The cover sheet and the certification letter."""

from collections.abc import Iterator

from advisories.importing.drafting import UNTITLED
from advisories.models import Wording
from eligibility.engine.market.prose import series, unique
from eligibility.exports.document import Block, Heading, Paragraph, Run, facts_table, kept_together
from eligibility.exports.markdown import blocks_of

from .exhibits import exhibits_of
from .gaps import gap
from .papers import Papers, dated


def _identifier(papers: Papers) -> str:
    return papers.facts["submission"] + (f" ({papers.submission.part})" if papers.submission.part else "")


def _description(papers: Papers) -> str:
    description = papers.submission.description
    return gap("the filing's description") if description in ("", UNTITLED) else description


def cover_sheet(papers: Papers) -> Iterator[Block]:
    submission, filer = papers.submission, papers.submission.filer
    products = unique([*(change.title for change in papers.contracts), *map(str, papers.limit_contracts)])
    treatment = "Requested" if submission.confidential else "Not requested"
    if "confidential" in submission.unconfirmed:
        treatment = gap("whether confidential treatment is requested")
    filing_type = submission.get_regulation_display() or papers.facts["regulation"]
    yield Heading("Submission cover sheet", 1)
    yield facts_table(
        {
            "Identifier": _identifier(papers),
            "Organization": f"{filer.name} ({filer.code})" if filer else gap("the exchange that files"),
            "Filing as": submission.filing_as or gap("what the exchange files as"),
            "Filing date": dated(submission.filed, "the filing date"),
            "Description": _description(papers),
            "Filing type": f"Rules and rule amendments: {filing_type}",
            "Rule numbers": papers.facts["rules"],
            "Products affected": "; ".join(products) or "See the filing",
            "Confidential treatment": treatment,
        }
    )


def letter(papers: Papers) -> Iterator[Block]:
    submission, filer = papers.submission, papers.submission.filer
    yield Heading("Certification letter", 1, on_new_page=True)
    yield Paragraph(dated(submission.filed, "the filing date"))
    yield from _passage(papers, "addressee")
    codes = filer.code if filer else series(each.code for each in papers.exchanges)
    subject = f"CFTC Regulation {papers.facts['regulation']}. {_description(papers).rstrip('.')}"
    yield Paragraph([Run(f"Re: {subject}. {codes} Submission No. {_identifier(papers)}", "bold")])
    yield from papers.wording("salutation")
    yield from _passage(papers, papers.opening("opening"))
    yield from _changes(papers)
    yield from papers.wording("certified") if submission.certified else ()
    yield from papers.wording("issuing") if papers.notice.number else ()
    yield from _principles(papers)
    yield Heading("Certifications", 3)
    yield from _passage(papers, "compliance")
    yield from _opposing_views(papers)
    yield from _passage(papers, "posting")
    yield from kept_together(_passage(papers, "closing"))
    if exhibits := exhibits_of(papers):
        yield Paragraph([Run("Attachments\n", "bold"), Run("\n".join(each.heading for each in exhibits))])


def _passage(papers: Papers, part: str) -> list[Block]:
    """Wording that a letter cannot go without."""
    return papers.wording(part) or [Paragraph(gap(f"the filing wording “{Wording(part=part)}”"))]


def _changes(papers: Papers) -> Iterator[Block]:
    """The amendment's reason explains its changes. Without any, as after an import, only the summary can tell."""
    summary, reason = papers.submission.summary, papers.amendment.reason
    if changes := list(papers.changes_in_words()):
        yield from changes
        yield from [] if reason in summary else [Paragraph(reason)]
    elif not summary:
        yield Paragraph(gap("what the filing changes, as the submission's summary"))
    yield from blocks_of(summary)


def _principles(papers: Papers) -> Iterator[Block]:
    yield from _passage(papers, "principles")
    for number, name in papers.submission.principles:
        notes = [Paragraph(note) for note in papers.submission.notes_on(number) if note]
        yield Heading(f"Core Principle {number}: {name}", 3)
        yield from [*papers.wording(f"principle-{number}"), *notes] or [
            Paragraph(gap(f"a note on Core Principle {number}"))
        ]
    if not papers.submission.principles:
        yield Paragraph(gap("the core principles"))


def _opposing_views(papers: Papers) -> list[Block]:
    submission = papers.submission
    if "opposing_views" in submission.unconfirmed or not submission.number:
        return [Paragraph(gap("whether there were opposing views"))]
    if submission.opposing_views:
        return [*_passage(papers, "opposition"), Paragraph(submission.opposing_views)]
    return _passage(papers, "no-opposition")
