"""The findings that the page and the evidence reports show."""

import io
import re
from datetime import date
from types import SimpleNamespace

import openpyxl
import pypdf
import pytest

from advisories.models import RuleText
from eligibility.blotter.reports import scope
from eligibility.blotter.reports.findings import Findings
from eligibility.blotter.reports.paragraphs import TEXTS
from eligibility.blotter.traced import TracedAudit
from eligibility.exports.evidence import write_evidence_pdf, write_evidence_xlsx
from eligibility.tabular.given import Given
from eligibility.tabular.options import Options
from eligibility.views.audit_results import headings
from tests.eligibility.blotter.in_memory import audit_of, source

HEADER = "trade_id,symbol,time,venue,quantity,ticks\n"
LOG = "received at,security group,security trading status\n2026-12-22T19:30:00Z,CT,4\n2026-12-22T22:45:12.010Z,CT,21\n"
TRAIL = "Sending Timestamps,Message Direction,Message Type,Instrument Description,order_id,trade_id,Quantity,"
TRAIL += "Limit Price,Fill Price,Fill Quantity\n"
IDS = ["order_id=order_id", "trade_id=trade_id"]


def findings_of(audit, most=50):
    findings = Findings(audit, most)
    list(findings.watching(audit.batches()))
    return findings


def only_finding(audit):
    (cause,) = findings_of(audit).causes
    (finding,) = cause.findings
    return finding


@pytest.mark.parametrize(
    ("trade", "limit", "paragraph"),
    [
        ("CLTZ10,2010-11-02T15:00Z,globex,1,11", "Within ±10 ticks", "Rule 524.A.4"),
        ("CLTU15,2015-07-28T15:00Z,globex,1,11", "Within ±10 ticks", "Rule 524.A.3"),
        ("ZCTU15,2015-07-28T15:00Z,globex,1,5", "Within ±4 ticks", "Rule 524.2"),
        ("CLTU15,2015-07-08T15:00Z,globex,1,11", "Within ±10 ticks", "Rule 524"),
        ("CLTG27,2026-12-22T15:00Z,globex,1,11", "Within ±10 ticks", "Rule 524.A"),
        ("HGTU15,2015-07-28T15:00Z,block,24,0", "At least 25 lots", "Rule 524.A.2"),
        ("CLTQ15,2015-06-22T19:00Z,globex,1,0", "Entry is barred from 13:30", "Rule 524.A.2"),
        ("CLTN15,2015-06-22T15:00Z,globex,1,0", "Not on the last trading day", "Rule 524, opening paragraph"),
    ],
)
def test_a_breach_has_its_limit_and_the_paragraph_of_its_day(record, trade, limit, paragraph):
    finding = only_finding(audit_of(record, f"{HEADER}T1,{trade}\n"))
    assert finding.limit.text.startswith(limit)
    assert finding.rule.text == paragraph


def test_the_numbering_is_that_of_the_bundled_rule_texts(record):
    texts = [text for text in record.state.all(RuleText) if text.rule == "524" and text.text]
    assert len(texts) == len(TEXTS)
    for ours in TEXTS:
        (text,) = (t for t in texts if t.effective_from == ours.period.first and ours.exchanges[0] in t.exchanges)
        assert (text.source_id, text.known_until or text.effective_to or date.max) == (ours.source, ours.period.last)
        clauses = dict(re.findall(r"^(524\S*)\. (.*)", text.text, re.MULTILINE))
        for kind, numbers in ours.clauses.items():
            assert kind.traits.name in clauses[numbers.whole] or numbers.whole == "524"
            for term, word in {"entry": "pre-open", "block": "Rule 526", "price": "ticks", "pit": "pit hours"}.items():
                assert not getattr(numbers, term) or word in clauses[getattr(numbers, term)]


def test_breaches_lead_and_a_shared_cause_is_said_once(record):
    rows = "T,CLTG27,2026-12-22 09:00:00,globex,1,0\n" * 40 + "T,CLTG27,2026-12-22T15:00Z,globex,1,11\n" * 9
    findings = findings_of(audit_of(record, f"{HEADER}{rows}T,CLTG27,2026-12-22T15:00Z,block,1,0\n"), most=4)
    shown = [(cause.standing, cause.count, len(cause.findings)) for cause in findings.causes]
    assert shown == [("Breach", 9, 3), ("Breach", 1, 1), ("Not judged", 40, 0)]
    assert "--timezone" in findings.causes[2].advice
    assert findings.outcome == "10 breaches; 40 rows could not be judged."


def test_an_early_order_has_its_pre_open_its_margin_and_its_fills_from_any_file(record):
    fills = [("22-23:00:01", "A", "F1", 3), ("22-23:00:02", "A", "F2", 4), ("22-23:00:03", "B", "F3", 5)]
    fills.append(("29-15:00:00", "A", "F4", 6))
    files = {
        "fills": TRAIL + "".join(f"202612{at},FROM CME,8,CLTG7,{o},{f},10,2,2,{lots}\n" for at, o, f, lots in fills),
        "orders": f"{TRAIL}20261222-22:45:05,TO CME,D,CLTG7,A,,10,2,,\n",
    }
    words = only_finding(audit_of(record, files, status_log=LOG, column=IDS)).early.words
    assert "45:12.01" in words
    assert "was 7.01 seconds early" in words
    assert "2 fills came of it, for 7 lots: 3 at 2 (F1, line 2 of fills) and 4 at 2 (F2, line 3 of fills)." in words


def test_without_a_log_an_order_is_early_by_the_published_hours_and_a_late_one_is_not(record):
    early, late = (f"{HEADER}T,CLTG27,2026-12-22T{at}Z,globex,1,0\n" for at in ("22:43:30", "19:31:00"))
    assert "at least 1 minute 30 seconds early. It has no order ID" in only_finding(audit_of(record, early)).early.words
    assert only_finding(audit_of(record, late)).early is None


def test_what_was_not_examined_is_counted_and_named(record):
    audit = audit_of(record, "symbol,date,venue,Desk\nCLTG27,2026-12-22,block,x\nCLG27,2026-12-22,globex,x\n")
    words = " ".join(scope.not_examined(audit, findings_of(audit)))
    for fact in "block minimum, for 1 row", "1 row set aside", "“Desk”", "fair and reasonable", "at the close":
        assert fact in words


def test_both_evidence_reports_name_the_firm_and_show_the_trade_beside_its_limit(record):
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 22), revision=SimpleNamespace(number=1, digest="d"))
    trades = f"{HEADER}=T<b>7,CLTU15,2015-07-28T15:00Z,globex,37,11\nT8,CLTU15,2015-07-30T15:00Z,globex,1,0\n"
    readers = {
        write_evidence_pdf: lambda file: " ".join(page.extract_text() for page in pypdf.PdfReader(file).pages),
        write_evidence_xlsx: lambda file: str([list(sheet.values) for sheet in openpyxl.load_workbook(file)]),
    }
    for write, read in readers.items():
        options = Options.read({"column": "trade_id=trade_id"})
        audit = TracedAudit(context, {"file": source(trades)}, options, firm="Łódź Futures", preparer="Compliance")
        write(audit, audit.batches(), output := io.BytesIO())
        text = " ".join(read(output).split())
        facts = ("Łódź Futures", "Compliance", "July 28, 2015 to July 30, 2015", "What was not examined", "=T<b>7")
        for fact in (*facts, "10:00:00 Chicago time", "Globex", "37", "+11 ticks", "Within ±10 ticks", "Rule 524.A.3"):
            assert fact in text


@pytest.mark.parametrize(
    ("trade", "margin"),
    [
        ("CLTG27,2026-12-22T15:00Z,globex,1,-15", "5 ticks over the limit."),
        ("GCTG27,2026-12-22T15:00Z,block,5,0", "20 lots short."),
        ("CLTG27,2026-12-22T20:45Z,globex,1,0", "1 hour 15 minutes late, for a close at 13:30 Chicago time."),
    ],
)
def test_a_breach_says_by_how_much(record, trade, margin):
    assert only_finding(audit_of(record, f"{HEADER}T1,{trade}\n")).limit.notes[0] == margin


@pytest.mark.parametrize(("day", "mentions"), [(15, 0), (18, 1)])
def test_the_hours_are_given_once_and_the_weekends_only_from_friday(record, day, mentions):
    words = str(only_finding(audit_of(record, f"{HEADER}T1,CLTG27,2026-12-{day}T20:45Z,globex,1,0\n")).limit)
    assert (words.count("16:45"), words.count("Friday")) == (1, mentions)


def test_a_table_verified_long_before_the_trades_is_warned_of_unless_it_is_adopted(record, monkeypatch):
    verified = record.book.last_verified(date(2026, 12, 22), ["NYMEX"])
    late, soon = (audit_of(record, f"symbol,date\nCLTG27,{day}\n") for day in ("2026-12-22", verified))
    findings_of(late), findings_of(soon)
    (warning,) = scope.warnings(late)
    assert f"for NYMEX was last verified on {verified:%B} {verified.day}" in warning
    assert not scope.warnings(soon)
    monkeypatch.setattr(type(record.book), "unofficial_on", lambda *_: [])
    assert not scope.warnings(late)


def test_an_unread_sheet_is_not_examined_and_its_likely_breach_is_totalled_as_one(record):
    workbook = openpyxl.Workbook()
    for name, rows in {
        "Deals": [("Sec", "Biz Day", "Diff"), ("CLTG7", "2026-12-22", 15)],
        "Positions": [("Contract", "Qty"), ("CLG7", 5)],
    }.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(file := io.BytesIO())
    audit = audit_of(record, file.getvalue())
    findings = findings_of(audit)
    assert "“Deals” was not read" in scope.not_examined(audit, findings)[0]
    assert "--column symbol=HEADER" in findings.causes[0].findings[0].limit.notes[0]
    assert {"Sec", "Contract"} <= set(headings(audit))
    totals = findings_of(audit_of(record, file.getvalue(), column="symbol=Sec")).totals
    assert [(total.label, total.rows) for total in totals] == [("Likely breach", 1)]


def test_the_pdf_has_the_choices_the_files_of_an_archive_and_a_line_to_sign(record):
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 22), revision=SimpleNamespace(number=1, digest="d"))
    desks = [source("symbol,time,price\nCLTG27,2026-12-22 09:00,0.00\nCLG27,,\n", f"week.zip/{n}.csv") for n in "ab"]
    given = Given(["week.zip"], [source("", "week.zip")], desks)
    audit = TracedAudit(context, {"file": given}, Options.read({"timezone": "America/Chicago"}))
    write_evidence_pdf(audit, audit.batches(), output := io.BytesIO())
    text = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(output).pages).split())
    for fact in (
        "time zone: America/Chicago",
        "week.zip/a.csv",
        "week.zip/b.csv",
        "Signature",
        "last verified",
        "ordinary futures",
    ):
        assert fact in text
    assert "Need a look" not in text
