"""The filing pack. Every list and date comes from the amendment, so the papers cannot disagree with the table."""

import hashlib
import io
import zipfile
from collections.abc import Callable

from advisories.models import PackApproval, SiteIdentity
from eligibility.engine.market.prose import unique
from eligibility.exports.document import Block, Document, Heading, Paragraph
from eligibility.exports.docx import to_docx
from eligibility.exports.pdf import to_pdf

from . import letter
from .exhibits import exhibits_of
from .gaps import gaps_in, marked
from .papers import Papers

__all__ = ["FORMATS", "Pack", "Papers"]


class Pack:
    """The papers as written, with their gaps and their approval."""

    def __init__(self, papers: Papers) -> None:
        self.papers, self.exhibits = papers, exhibits_of(papers)
        self.blocks: list[Block] = [Heading("Exhibits only", 1), Paragraph(papers.uncovered)]
        if not papers.uncovered:
            self.blocks = [*letter.cover_sheet(papers), *letter.letter(papers)]
        for exhibit in self.exhibits:
            if exhibit.blocks:
                self.blocks += [Heading(exhibit.heading, 1, on_new_page=True), *exhibit.blocks]
        self.gaps = unique((*gaps_in(self.blocks), *gaps_in(Paragraph(each.gap) for each in papers.unconfirmed)))

    @property
    def digest(self) -> str:
        files = [exhibit.file.digest for exhibit in self.exhibits if exhibit.file]
        return hashlib.sha256(repr((self.blocks, files)).encode()).hexdigest()

    @property
    def approval(self) -> PackApproval | None:
        return PackApproval.objects.filter(amendment=self.papers.amendment.pk, digest=self.digest).first()

    @property
    def is_draft(self) -> bool:
        amendment = self.papers.amendment
        return not (self.approval if amendment.is_open else amendment.publication_id)


def document(papers: Papers) -> Document:
    pack, number = Pack(papers), papers.submission.number
    title = f"Submission {number}" if number else "Unnumbered submission"
    footer = f"{title}. Draft." if pack.is_draft else f"{title}."
    return Document(title, footer, list(map(marked, pack.blocks)), author=SiteIdentity.of(papers.after).name)


def both(papers: Papers) -> bytes:
    paper, output = document(papers), io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr(f"{papers.name}.docx", to_docx(paper))
        archive.writestr(f"{papers.name}.pdf", to_pdf(paper))
        for exhibit in exhibits_of(papers):
            if exhibit.file:
                archive.writestr(f"{exhibit.label} - {exhibit.file.filename}", exhibit.file.content)
    return output.getvalue()


FORMATS: dict[str, tuple[str, Callable[[Papers], bytes]]] = {
    "zip": ("application/zip", both),
    "pdf": ("application/pdf", lambda papers: to_pdf(document(papers))),
    "docx": (
        "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        lambda papers: to_docx(document(papers)),
    ),
}
