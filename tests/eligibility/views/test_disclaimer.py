"""The disclaimer and the warning end with an adoption. The clock stands at trade date 2026-12-24."""

import io
from datetime import UTC, datetime

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import OperationalError

from advisories.publishing import revisions
from eligibility.models import Adoption
from tests.support import add, page_at, pdf_text, words_of

EVERY_EXCHANGE = ["CME", "CBOT", "NYMEX", "COMEX"]
DISCLAIMER = "not CME Group's official table"
ANY_DISCLAIMER = "official table"
WARNING = "Confirm with the exchange"


def adopt(exchanges=EVERY_EXCHANGE, first="2026-12-24"):
    return add(Adoption, "adoption", exchanges=exchanges, effective_from=first)


def text_of(content):
    if content.startswith(b"%PDF"):
        return pdf_text(content)
    if content.startswith(b"PK"):
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
        return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    return words_of(content.decode().replace("\r\n ", "").replace("’", "'"))


def read(client, url):
    return text_of(page_at(client, url).content)


@pytest.mark.parametrize(
    "url", ["/?code=CLT", "/table.xlsx?code=CLT", "/table.pdf?code=CLT", "/calendar.ics?code=CLT", "/limits.pdf?"]
)
def test_only_earlier_dates_and_revisions_keep_the_disclaimer(client, url):
    revision = adopt().number
    assert ANY_DISCLAIMER not in read(client, url)
    assert DISCLAIMER in read(client, f"{url}&date=2026-12-23")
    assert DISCLAIMER in read(client, f"{url}&revision={revision - 1}")


def test_the_command_prints_the_disclaimer_until_the_adoption(db):
    adopt()
    for day, is_kept in ("2026-12-23", True), ("2026-12-24", False):
        call_command("table", date=day, stdout=(output := io.StringIO()))
        assert (DISCLAIMER in output.getvalue()) == is_kept


def test_pages_without_a_date_follow_the_current_trade_date(client, clock):
    def kept():
        urls = "/api/v1/docs/", "/api/v1/schema/", "/subscribe/", "/nowhere/"
        return [DISCLAIMER in text_of(client.get(url).content) for url in urls]

    adopt(first="2026-12-28")
    assert kept() == [True] * 4
    clock(datetime(2026, 12, 28, 15, tzinfo=UTC))
    assert kept() == [False] * 4


def test_an_error_page_needs_no_database(client, monkeypatch):
    def unreachable():
        raise OperationalError

    adopt()
    page_at(client, "/about/")
    monkeypatch.setattr(revisions, "newest", unreachable)
    for url, status in ("/nowhere/", 404), ("/about/", 503):
        response = client.get(url)
        assert (response.status_code, ANY_DISCLAIMER in response.text) == (status, False)


def test_the_disclaimer_and_the_warning_name_those_that_have_not_adopted(client, clock):
    clock(datetime(2027, 6, 1, 15, tzinfo=UTC))
    adopt(["NYMEX", "COMEX"])
    for url in "/?code=CLT", "/table.pdf?code=CLT":
        text = read(client, url)
        assert "This is not the official table of CME or CBOT." in text
        assert f"{WARNING}. CME and CBOT: not verified" in text
        assert "COMEX: not verified" not in text
    add(Adoption, "rest", exchanges=["CME", "CBOT"], effective_from="2027-06-01")
    assert WARNING not in read(client, "/?code=CLT")
    assert WARNING in read(client, "/?code=CLT&date=2027-05-28")


@pytest.mark.parametrize(("first", "is_kept"), [("2026-12-23", True), ("2026-12-24", False)])
def test_an_audit_keeps_the_disclaimer_for_one_earlier_row(client, tmp_path, first, is_kept):
    adopt()
    blotter, rules, report = tmp_path / "trades.csv", tmp_path / "rules.json", tmp_path / "report.pdf"
    blotter.write_text(f"symbol,trade_date\nCLTG27,{first}\nCLTG27,2026-12-24\nCLTG27,never\n")
    for kind in "", "evidence_xlsx":
        reply = client.post("/audit/", {"file": SimpleUploadedFile("trades.csv", blotter.read_bytes()), "format": kind})
        assert reply.status_code == 200
        assert (DISCLAIMER in text_of(reply.getvalue())) == is_kept
    rules.write_bytes(page_at(client, "/api/v1/rulebook/").content)
    with pytest.raises(SystemExit):
        call_command("audit", str(blotter), "--rulebook", str(rules), "--evidence", str(report))
    assert (DISCLAIMER in pdf_text(report.read_bytes())) == is_kept


def test_a_page_about_an_earlier_time_keeps_the_disclaimer(client):
    adopt()
    assert DISCLAIMER in read(client, "/check/?symbol=CLTQ15&time=2015-07-06T15:00Z")
    assert DISCLAIMER in read(client, "/grid/?year=2015&code=CLT")
