"""An audit that is asked for over HTTP. Nothing of it outlives the request."""

import codecs
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import IO, TYPE_CHECKING, Any, cast

from django.http import FileResponse
from django.utils.datastructures import MultiValueDict

from eligibility.engine.checking.fields import Field, FieldKind, by_name, choice_field, choice_reader, read_fields
from eligibility.engine.market.vocabulary import BadInput
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.archives import Allowance, Unpacker
from eligibility.tabular.given import NAME_READERS, Given
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options, PriceUnits, read_zone
from eligibility.tabular.source import MEGABYTE, Source, Unreadable

# The audit imports polars, which a worker does without until it is asked for one.
if TYPE_CHECKING:
    from eligibility.blotter.audit import Audit
    from eligibility.blotter.traced import TracedAudit

NO_BLOTTER = "Choose the blotter to audit."
# Each upload's label and help.
UPLOADS = {
    "file": ("Blotter", "CSV, TSV, XLSX, XML or a FIX log. Give one or several, or a gzip or zip file."),
    "settlements": ("Settlement prices (optional)", "A simple table, or CME's settlement file."),
    "status_log": (
        "Status messages (optional)",
        "Your log of when Globex opened and closed each product, as FIX messages or a table.",
    ),
    "definitions": ("Security definitions (optional)", "CME's secdef.dat.gz, which gives the status messages' groups."),
}
FILES = tuple(UPLOADS)
_ALLOWANCE = Allowance(size=256 * MEGABYTE, members=1000)
_MOST_DEFINITIONS = 2048 * MEGABYTE
CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "json": "application/json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "evidence_pdf": "application/pdf",
    "evidence_xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
FILENAMES = {"evidence_pdf": "evidence.pdf", "evidence_xlsx": "evidence.xlsx"}


def _option(name: str, label: str, help: str, choices: Mapping[str, str]) -> Field:
    read = choice_reader({value: value for value in choices})
    return Field(name, label, help, read, FieldKind.CHOICE, choices=list(choices.items()))


OPTION_FIELDS = by_name(
    _option("date_order", "Date order", "For dates like 06/10/2015.", DATE_ORDERS),
    _option("decimal_mark", "Decimal mark", "For numbers like 3,916.", DECIMAL_MARKS),
    Field("timezone", "Time zone", "For times without one, such as America/Chicago or UTC.", read_zone),
)
AUDIT_FIELDS = OPTION_FIELDS | by_name(
    choice_field(
        "price_units",
        "Price units",
        "How the price column is written. If it counts ticks, choose it as the ticks column instead.",
        PriceUnits,
    )
)
NAME_FIELDS = by_name(
    Field("firm", "Firm", "Whose trades these are, for the evidence report.", NAME_READERS["firm"]),
    Field("preparer", "Preparer", "Who prepared the evidence report.", NAME_READERS["preparer"]),
)


@contextmanager
def uploaded_audit(
    viewpoint: Viewpoint, files: Mapping[str, Any], fields: Mapping[str, Any]
) -> Iterator["TracedAudit"]:
    """An audit of a form's files, with the options in its other fields. Raises BadInput."""
    if "file" not in files:
        raise BadInput(file=NO_BLOTTER)
    mappings = [mapping for mapping in fields.get("column", ()) if mapping]
    options, names = Options.read({**fields, "column": mappings}), read_fields(fields, NAME_READERS)
    with audit_of(viewpoint, files, options, **names) as audit:
        yield audit


@contextmanager
def audit_of(
    viewpoint: Viewpoint, files: Mapping[str, Any], options: Options, firm: str = "", preparer: str = ""
) -> Iterator["TracedAudit"]:
    """Raises BadInput, naming the upload at fault."""
    from eligibility.blotter.traced import TracedAudit

    with unpacked_uploads(files, FILES) as inputs:
        yield TracedAudit(viewpoint, inputs, options, firm=firm, preparer=preparer)


@contextmanager
def unpacked_uploads(files: Mapping[str, Any], names: Iterable[str]) -> Iterator[dict[str, Given]]:
    """The uploads of those fields. A file that the block cannot read raises BadInput, naming its field."""
    uploads = {name: _sources(files, name) for name in names if name in files}
    inputs: dict[str, Given] = {}
    try:
        with Unpacker(_ALLOWANCE) as unpacker:
            for name, sources in uploads.items():
                if name == "definitions":
                    inputs[name] = Given.streamed(sources, unpacker, _MOST_DEFINITIONS)
                else:
                    inputs[name] = Given.unpacked(sources, unpacker)
            yield inputs
    except Unreadable as error:
        known = [*uploads.items(), *((name, given.sources) for name, given in inputs.items())]
        field = next((name for name, sources in known if any(each is error.source for each in sources)), "file")
        raise BadInput(**{field: str(error)}) from None


def _sources(files: Mapping[str, Any], name: str) -> list[Source]:
    uploads = files.getlist(name) if isinstance(files, MultiValueDict) else [files[name]]
    return [Source.from_upload(upload) for upload in uploads]


def report(audit: "Audit", kind: str, *, for_excel: bool = False) -> FileResponse:
    from eligibility.exports.audit_reports import REPORTS

    write = partial(REPORTS[kind], cast("TracedAudit", audit), audit.batches())
    return finished_report(write, kind, FILENAMES.get(kind, f"audit.{kind}"), for_excel=for_excel)


def finished_report(write: Callable[[IO[bytes]], None], kind: str, filename: str, *, for_excel: bool) -> FileResponse:
    """Finished before it is sent, so that a fault late in the file is an error and not half a report."""
    output = tempfile.TemporaryFile()  # noqa: SIM115 The response closes it.
    try:
        if for_excel and kind == "csv":
            output.write(codecs.BOM_UTF8)  # Without it, Excel reads UTF-8 as the machine's own encoding.
        write(output)
    except BaseException:
        output.close()
        raise
    output.seek(0)
    response = FileResponse(output, as_attachment=kind != "json", filename=filename, content_type=CONTENT_TYPES[kind])
    response["Cache-Control"] = "no-store"
    return response
