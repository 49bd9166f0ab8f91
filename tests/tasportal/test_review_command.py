"""`tasportal review`, with a rulebook file and no database."""

import csv
import hashlib
from datetime import date
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from pypdf import PdfReader

from eligibility.engine.book.rulebook_file import write_rulebook
from eligibility.record.values import rulebook_values
from eligibility.review.summary import NOT_A_VERDICT
from tests.eligibility.review.fills import FILLS


@pytest.fixture(scope="module")
def rulebook(record, tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "rulebook.json"
    path.write_bytes(write_rulebook(rulebook_values(record.state), 7, "ab" * 32, date(2026, 12, 22)))
    return str(path)


@pytest.fixture
def run(rulebook, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def exit_code(fills, *arguments):
        Path("fills.csv").write_text(fills)
        try:
            call_command("review", "fills.csv", *arguments, "--rulebook", rulebook, "-o", "out.csv")
        except SystemExit as exit:
            return exit.code
        except CommandError as error:
            return error.returncode
        return 0

    return exit_code


def pages():
    return [" ".join(page.extract_text().split()) for page in PdfReader("e.pdf").pages]


def test_leads_exit_1_and_the_evidence_has_their_fills_and_its_basis(run):
    assert run(FILLS, "--evidence", "e.pdf", "--firm", "A & <b>Co", "--preparer", "Compliance") == 1
    rows = csv.DictReader(Path("out.csv").read_text().splitlines())
    assert [(row["kind"], row["net_lots"]) for row in rows] == [("offset_at_close", "-400"), ("self_match", "50")]
    *front, offset, match = pages()
    digest = hashlib.sha256(Path("fills.csv").read_bytes()).hexdigest()
    for words in digest, "ab" * 32, "A & <b>Co", "Compliance", "--min-lots 100", "not CME Group's official table":
        assert words in " ".join(front)
    assert all(NOT_A_VERDICT in page for page in pages())
    assert "Position through the day" in offset
    assert "3 2026-12-22 14:26:30 A1 CLG27 Buy 100 61.10 T2" in offset
    assert "Buy 50 0 T4" in match
    assert "Sell 50 0 T4" in match


def test_no_lead_exits_0_and_the_evidence_says_why_that_may_mean_little(run):
    assert run("".join(FILLS.splitlines(keepends=True)[:2]), "--evidence", "e.pdf") == 0
    assert "Warning: The files hold no futures fills" in pages()[0]


@pytest.mark.parametrize(("fills", "arguments"), [(FILLS.replace("side", "x"), []), (FILLS, ["--min-share", "0"])])
def test_a_refusal_exits_2_and_writes_nothing(run, fills, arguments):
    assert run(fills, "--evidence", "e.pdf", *arguments) == 2
    assert [path.name for path in Path().iterdir()] == ["fills.csv"]
