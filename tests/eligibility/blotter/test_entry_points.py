"""The page, the API and the command."""

import csv
import gzip
import io
import json
import os
import pty

import openpyxl
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.eligibility.tabular.packing import zipped

BLOTTER = b"symbol,date,ticks,settlement,note\nCLTN15,2015-06-10,1,61.43,<b>x\nCLTN15,2015-06-10,11,61.43,=1+1\n"


def upload(client, url, content=BLOTTER, **fields):
    return client.post(url, {"file": SimpleUploadedFile("trades.csv", content), **fields})


def test_the_page_shows_totals_and_the_exceptions_first(db, client):
    page = upload(client, "/audit/").text
    assert "2 rows, 1 exception" in page
    assert page.index("61.54") < page.index("61.44")
    assert "&lt;b&gt;x" in page


def test_the_sample_file_shows_trades_and_breaches(db, client):
    reply = upload(client, "/api/v1/audit/", client.get("/audit/sample.csv").content)
    totals = json.loads(reply.getvalue())["totals"]
    assert {"ok", "ticks_out_of_range", "outside_entry_hours", "month_not_eligible"} <= totals.keys()
    assert "invalid" not in totals


def test_the_workbook_has_every_row_and_no_formula(db, client):
    sheet = openpyxl.load_workbook(io.BytesIO(upload(client, "/audit/", format="xlsx").getvalue()))["Audit"]
    assert [cell.value for cell in sheet["F"]] == ["verdict", "eligible", "ineligible"]
    assert (sheet["E3"].value, sheet["E3"].data_type, sheet["J3"].value) == ("=1+1", "s", 61.54)


def test_an_unreadable_upload_is_named(db, client):
    reply = upload(client, "/api/v1/audit/", settlements=SimpleUploadedFile("prices.csv", b"nothing"))
    assert (reply.status_code, list(reply.json())) == (400, ["settlements"])
    assert "Choose the blotter" in client.post("/audit/").text


def test_several_uploads_are_one_audit_and_may_be_packed(db, client):
    files = [SimpleUploadedFile("a.gz", gzip.compress(BLOTTER)), SimpleUploadedFile("b.zip", zipped({"c": BLOTTER}))]
    rows = json.loads(client.post("/api/v1/audit/", {"file": files}).getvalue())["results"]
    assert [row["file"] for row in rows] == ["a.gz", "a.gz", "b.zip/c", "b.zip/c"]
    for content in zipped({"c": b"nothing"}), gzip.compress(b"cut short")[:-2]:
        reply = upload(client, "/api/v1/audit/", status_log=SimpleUploadedFile("log", content))
        assert (reply.status_code, list(reply.json())) == (400, ["status_log"])
    assert list(upload(client, "/api/v1/audit/", firm="x" * 201).json()) == ["firm"]


def test_an_upload_past_the_limit_is_refused_unread(client):
    reply = client.post("/api/v1/audit/", b"x", "multipart/form-data; boundary=x", CONTENT_LENGTH=str(65 * 2**20))
    assert (reply.status_code, reply.json()["detail"]) == (413, "The limit for this request is 64 MB.")


def test_the_command_exits_by_its_findings(running, tmp_path):
    (path := tmp_path / "trades.csv").write_bytes(BLOTTER)
    result = running.run("audit", path)
    assert (result.returncode, [row["leg_price"] for row in csv.DictReader(result.stdout.splitlines())]) == (
        1,
        ["61.44", "61.54"],
    )
    clean = running.run("audit", "-", "-o", tmp_path / "out.xlsx", input="symbol,date\nCLTN15,2015-06-10")
    assert (clean.returncode, clean.stdout, openpyxl.load_workbook(tmp_path / "out.xlsx").active.max_row) == (0, "", 2)
    for arguments in [tmp_path / "missing.csv"], [path, "-o", path], [path, "--timezone", "Mars"]:
        assert running.run("audit", *arguments).returncode == 2
    assert path.read_bytes() == BLOTTER


def test_the_command_shows_progress_on_a_terminal(running, tmp_path):
    (path := tmp_path / "trades.csv").write_bytes(BLOTTER)
    screen, terminal = pty.openpty()
    running.spawn("audit", path, "-o", tmp_path / "out.csv", stderr=terminal).wait()
    assert b"100%  2 rows" in os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
