"""A review that is asked for over HTTP. Nothing of it outlives the request."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

from django.http import FileResponse

from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint

from .uploads import UPLOADS, finished_report, unpacked_uploads

# The review imports polars, which a worker does without until it is asked for one.
if TYPE_CHECKING:
    from eligibility.review.review import Review

NO_FILLS = "Choose the file of fills to review."
# Each upload's label and help.
REVIEW_UPLOADS = {
    "file": ("Fills", UPLOADS["file"][1]),
    "owners": ("Owners (optional)", "A table of account and owner. Without it, each account is its own owner."),
    "settlements": (UPLOADS["settlements"][0], "A table of symbol, date and settlement, or CME's settlement file."),
}
REVIEW_FORMATS = ("csv", "json", "xlsx", "evidence_pdf")


@contextmanager
def uploaded_review(viewpoint: Viewpoint, files: Mapping[str, Any], fields: Mapping[str, Any]) -> Iterator["Review"]:
    """A review of a form's files, with the options in its other fields. Raises BadInput, naming the field at fault."""
    from eligibility.review.review import reviewing

    if "file" not in files:
        raise BadInput(file=NO_FILLS)
    # Only the command goes by a rulebook file, and the evidence must not say that this review did.
    fields = {**fields, "column": [mapping for mapping in fields["column"] if mapping], "rulebook": None}
    with unpacked_uploads(files, REVIEW_UPLOADS) as inputs, reviewing(viewpoint, inputs, fields) as review:
        yield review


def review_report(review: "Review", kind: str, *, for_excel: bool = False) -> FileResponse:
    from eligibility.exports.review_reports import REPORTS

    filename = "review-evidence.pdf" if kind == "evidence_pdf" else f"review.{kind}"
    return finished_report(partial(REPORTS[kind], review), kind, filename, for_excel=for_excel)
