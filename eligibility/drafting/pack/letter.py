"""The facts that Appendix D to Part 40 asks for, and the certification letter."""

from collections.abc import Iterator

from advisories.importing.drafting import UNTITLED
from advisories.models import Wording
from eligibility.engine.market.prose import series, unique
from eligibility.exports.document import Block, Heading, Paragraph, Run, facts_table, kept_together
from eligibility.exports.markdown import blocks_of

from .exhibits import exhibits_of
from .gaps import gap
from .papers import Papers, dated

_ENTITIES = {"DCM": "Designated contract market (DCM)"}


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
    yield Heading("Submission information", 1)
    yield Paragraph("The following is provided pursuant to Appendix D to Part 40 of the Commission's regulations.")
    yield facts_table(
        {
            "Date": dated(submission.filed, "the filing date"),
            "Organization": f"{filer.name} (“{filer.code}”)" if filer else gap("the exchange that files"),
            "Type of registered entity": _ENTITIES.get(submission.filing_as.upper(), submission.filing_as)
            or gap("what the exchange files as"),
            "Type of filing": "Rule amendment",
            "Applicable section": submission.get_regulation_display() or papers.facts["regulation"],
            "Rule numbers": papers.facts["rules"],
            "Identifier": _identifier(papers),
            "Description": _description(papers),
            "Expected impact": _impact(papers),
            "Products affected": "; ".join(products) or "As set out in the submission",
            "Confidential treatment": treatment,
        }
    )


def _impact(papers: Papers) -> str:
    return papers.submission.expected_impact or gap("the expected impact on the exchange, participants and the market")


def letter(papers: Papers) -> Iterator[Block]:
    submission, filer = papers.submission, papers.submission.filer
    yield Heading("Certification letter", 1, on_new_page=True)
    yield Paragraph(dated(submission.filed, "the filing date"))
    yield from _passage(papers, "addressee")
    codes = filer.code if filer else series(each.code for each in papers.exchanges)
    subject = f"CFTC Regulation {papers.facts['regulation']} Certification. {_description(papers).rstrip('.')}"
    yield Paragraph([Run(f"Re: {subject}. {codes} Submission No. {_identifier(papers)}", "bold")])
    yield from papers.wording("salutation")
    yield from _passage(papers, papers.opening("opening"))
    yield from _changes(papers)
    yield from papers.wording("certified") if submission.certified else ()
    yield from papers.wording("issuing") if papers.notice.number else ()
    yield from (Heading("Expected impact", 3), Paragraph(_impact(papers)))
    yield from _principles(papers)
    yield Heading("Certifications", 3)
    # The signature stays on one page with what it certifies.
    signed = [*_passage(papers, "compliance"), *_opposing_views(papers)]
    signed += [block for part in ("pending", "posting", "closing") for block in _passage(papers, part)]
    if exhibits := exhibits_of(papers):
        signed.append(Paragraph([Run("Attachments\n", "bold"), Run("\n".join(each.heading for each in exhibits))]))
    yield from (*kept_together(signed[:-1]), signed[-1])


def _passage(papers: Papers, part: str) -> list[Block]:
    """Wording that a letter cannot go without."""
    return papers.wording(part) or [Paragraph(gap(f"the filing wording “{Wording(part=part)}”"))]


def _changes(papers: Papers) -> Iterator[Block]:
    """The amendment's reason holds staff's working notes, so only the submission's summary gives the purpose."""
    yield from papers.changes_in_words()
    yield from blocks_of(papers.submission.summary) or [Paragraph(gap("the purpose, as the submission's summary"))]


def _principles(papers: Papers) -> Iterator[Block]:
    yield Heading("Core principles", 3)
    yield from kept_together(_passage(papers, "principles"))
    for number, name in papers.submission.principles:
        notes = [Paragraph(note) for note in papers.submission.notes_on(number) if note]
        yield Paragraph([Run(f"Core Principle {number}: {name}", "italic")], keeps_with_next=True)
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
