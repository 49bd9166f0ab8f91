"""The notice that tells the market, where the amendment writes or alters it."""

from collections.abc import Iterator

from advisories.models import Attachment, Notice
from eligibility.engine.market.prose import long_date, series
from eligibility.exports.document import Block, Paragraph, facts_table
from eligibility.exports.markdown import blocks_of

from .gaps import gap
from .papers import Papers, dated


def notice_exhibit(papers: Papers) -> Iterator[Block]:
    notice = papers.notice
    if not any(papers.row_of(change) is notice for change in papers.amendment.changes):
        return
    noun = "Advisory" if notice.kind == Notice.Kind.ADVISORY else "Notice"
    yield facts_table(
        {
            "Exchange": series(each.code for each in papers.exchanges_of(notice.exchanges)) or gap("the exchanges"),
            "Subject": notice.subject,
            "Rule References": notice.rules or papers.facts["rules"],
            f"{noun} Date": papers.facts["issued"],
            f"{noun} Number": notice.number,
            "Effective Date": dated(notice.effective or papers.effective, "the effective date"),
        }
    )
    yield from blocks_of(notice.body) if _is_whole(papers) else _composed(papers)


def _is_whole(papers: Papers) -> bool:
    """A notice whose original is attached has its own opening, guidance and contacts."""
    notice = papers.notice
    return bool(notice.body and not notice.is_summary and papers.after.where(Attachment, "notice_id", notice.key))


def _composed(papers: Papers) -> Iterator[Block]:
    notice = papers.notice
    if earlier := notice.predecessors(papers.after):
        named = (each.number + (f" of {long_date(each.issued)}" if each.issued else "") for each in earlier)
        yield Paragraph(f"This notice supersedes {series(named)}.")
    if changes := list(papers.changes_in_words()):
        yield from papers.wording(papers.opening("notice-opening"))
        yield from changes
    yield from blocks_of(notice.body)
    if notice.kind == Notice.Kind.ADVISORY:
        yield from papers.wording("notice-guidance")
    yield from papers.wording("notice-closing")
