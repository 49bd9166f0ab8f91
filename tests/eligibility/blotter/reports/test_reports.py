"""The files and summaries that an audit gives."""

import codecs
import csv
import hashlib
import html
import io
import json
import re
import shlex
from datetime import datetime

import openpyxl
import pypdf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from eligibility.blotter.trades import FIELDS
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.columns import COLUMN_LABELS, for_the_page
from tasportal import cli

MIXED = (
    "Account,Operator,Symbol,Trade Date,Qty,Price,Note\n"
    "00123,OP1,CLTG7,12/22/2026,10,0.02,Zoë & <b>\n"
    "00123,OP1,CLTG7,12/22/2026,10,0.15,1234567890123456789\n"
    "456,OP2,CLG7,12/22/2026,3,61.12,007\n"
).encode()
ODD = b"Thing,trade_date,It's $(px)\nCLTG7,2026-12-22,15\n"
API = "/api/v1/audit/"


@pytest.fixture
def upload(db, client):
    return lambda url, content=MIXED, **fields: client.post(
        url, {"file": SimpleUploadedFile("a.csv", content), **fields}
    )


def workbook(reply):
    return openpyxl.load_workbook(io.BytesIO(reply.getvalue()))


def test_rows_that_are_not_applicable_are_counted_by_root_and_are_no_exception(upload):
    found = json.loads(upload(API).getvalue())
    assert (found["rows"], found["checked"], found["exceptions"], found["not_applicable"]) == (3, 2, 1, {"CL": 1})
    assert found["totals_by"]["account"]["00123"] == {"eligible": 1, "ineligible": 1}
    assert (found["results"][0]["likely"], found["results"][0]["unchecked"]) == (None, ["entry_hours"])


def test_a_file_in_which_nothing_was_checked_says_so(upload):
    plain = b"symbol,date\nCLG7,2026-12-22\n"
    assert "1 row, none checked" in upload("/audit/", plain).text
    assert json.loads(upload(API, plain).getvalue())["notes"][0].startswith("Nothing was checked")


def test_a_workbook_keeps_numbers_and_dates_and_spoils_no_identifier(upload):
    rows = [row[:7] for row in workbook(upload(API, format="xlsx"))["Audit"].values]
    assert rows[1] == ("00123", "OP1", "CLTG7", datetime(2026, 12, 22), 10, 0.02, "Zoë & <b>")
    assert (rows[2][6], rows[3][0], rows[3][6]) == ("1234567890123456789", "456", "007")


def test_a_workbook_reads_an_ambiguous_date_as_the_audit_did(upload):
    reply = upload(API, b"symbol,date\nCLTQ15,07/06/2015\n", format="xlsx", date_order="dmy")
    assert workbook(reply)["Audit"]["B2"].value == datetime(2015, 6, 7)


def test_only_the_pages_csv_has_a_byte_order_mark_and_both_have_the_assumptions(upload):
    plain = upload(API, format="csv").getvalue()
    assert upload("/audit/", format="csv").getvalue() == codecs.BOM_UTF8 + plain
    assert any("no venue column" in row[-1] for row in csv.reader(io.StringIO(plain.decode())))


def test_the_evidence_report_has_the_exception_and_what_it_rests_on(upload):
    pages = pypdf.PdfReader(io.BytesIO(upload(API, format="evidence_pdf").getvalue())).pages
    book = workbook(upload(API, format="evidence_xlsx"))
    for text in " ".join(page.extract_text() for page in pages), str([list(sheet.values) for sheet in book]):
        for fact in hashlib.sha256(MIXED).hexdigest(), Viewpoint.present().revision.digest, "no venue column":
            assert fact in text
    head, row = book["Exceptions"].values
    exception = dict(zip(head, row, strict=True))
    assert (exception["Line"], exception["Reason"]) == (3, "ticks_out_of_range")
    assert "10" in exception["Rule"]
    assert exception["Source"]


def test_a_mapping_means_the_same_in_the_api_on_the_page_and_in_its_command(upload):
    fields = {"column": ["symbol=Thing", "", "price=It's $(px)"], "price_units": "globex"}
    assert json.loads(upload(API, ODD, **fields).getvalue())["totals"] == {"ticks_out_of_range": 1}
    command = re.search(r'class="command"><code>(.*?)</code>', upload("/audit/", ODD, **fields).text)[1]
    options = ["--price-units", "globex", "--column", "symbol=Thing", "--column", "price=It's $(px)"]
    assert shlex.split(html.unescape(command)) == ["tasportal", "audit", "a.csv", *options]
    assert list(upload(API, column="price").json()) == ["column"]


def test_the_page_has_a_field_for_every_column_and_flag():
    assert tuple(COLUMN_LABELS) == FIELDS
    assert for_the_page("Set (--date-order) or (--column price=HEADER).") == "Set (“Date order”) or (“Price column”)."
    assert for_the_page("Set the time zone (--timezone).") == "Set the “Time zone” field."


def test_a_crash_exits_2_because_1_means_exceptions(monkeypatch, capsys):
    monkeypatch.setattr(cli, "_run", lambda argv: 1 / 0)
    monkeypatch.setattr(cli.gc, "set_threshold", lambda count: None)
    with pytest.raises(SystemExit, match="2"):
        cli.main()
    assert "ZeroDivisionError" in capsys.readouterr().err
