"""The files, folders and archives that `tasportal audit` reads."""

import csv
import gzip
import shlex
from datetime import date
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from eligibility.engine.book.rulebook_file import write_rulebook
from eligibility.exports.audit_reports import REPORTS
from eligibility.record.values import rulebook_values
from tests.eligibility.tabular.packing import zipped

CLEAN, BREACH, INVALID = (f"symbol,date,ticks\nCLTN15,2015-06-10,{ticks}\n".encode() for ticks in (1, 11, "x"))


@pytest.fixture(scope="module")
def rulebook(record, tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "rulebook.json"
    path.write_bytes(write_rulebook(rulebook_values(record.state), 1, "0" * 64, date(2026, 12, 22)))
    return str(path)


@pytest.fixture
def run(rulebook, tmp_path, monkeypatch):
    """Writes some files, audits, and returns the exit code and the rows."""
    monkeypatch.chdir(tmp_path)

    def run(files, *arguments, output="out.csv"):
        for name, content in files.items():
            Path(name).parent.mkdir(exist_ok=True, parents=True)
            Path(name).write_bytes(content)
        code = 0
        try:
            call_command("audit", *arguments, "--rulebook", rulebook, "-o", output)
        except SystemExit as exit:
            code = exit.code
        return code, list(csv.DictReader(Path(output).read_text().splitlines()))

    return run


def test_one_gzip_file_is_audited_as_the_plain_one_is(run):
    assert run({"a.csv.gz": gzip.compress(BREACH)}, "a.csv.gz") == run({"a.csv": BREACH}, "a.csv")


def test_each_file_is_read_once_and_named(run):
    files = {"day/a.csv": CLEAN, "day/late/b.zip": zipped({"c.csv": BREACH}), "day/.DS_Store": bytes(99)}
    code, rows = run(files, "day", "day/a.csv")
    assert (code, [row["file"] for row in rows]) == (1, ["day/a.csv", "day/late/b.zip/c.csv"])


@pytest.mark.parametrize(("files", "code"), [([CLEAN], 0), ([CLEAN, INVALID], 3), ([INVALID, BREACH], 1)])
def test_fail_on_breach_parts_breaches_from_other_exceptions(run, files, code):
    assert run({f"day/{place}.csv": each for place, each in enumerate(files)}, "day", "--fail-on", "breach")[0] == code


def test_reports_and_other_inputs_in_the_folder_are_not_trades(run):
    prices = zipped(
        {"1": "symbol,date,settle\nCLN15,2015-06-09,60.14", "2": "symbol,date,settle\nCLN15,2015-06-10,61.43"}
    )
    arguments = ("day", "--settlements", "day/p.zip", "--evidence", "day/e.xlsx", "--evidence", "day/e.pdf")
    for _ in range(2):
        code, rows = run({"day/a.csv": CLEAN, "day/p.zip": prices}, *arguments, output="day/out.csv")
        assert (code, [(row["file"], row["leg_price"]) for row in rows]) == (0, [("day/a.csv", "61.44")])


def test_a_trade_file_in_the_folder_is_not_overwritten(run):
    with pytest.raises(CommandError, match="no earlier report"):
        run({"day/a.csv": CLEAN, "day/b.csv": BREACH}, "day", output="day/b.csv")
    assert Path("day/b.csv").read_bytes() == BREACH


def test_an_empty_folder_is_not_a_clean_result(run):
    with pytest.raises(CommandError, match="holds no file"):
        run({"day/.DS_Store": b""}, "day")


@pytest.mark.parametrize("output", ["out.csv", "day/out.csv"])
def test_the_evidence_has_each_input_and_a_command_that_repeats_the_run(run, monkeypatch, output):
    audits = []
    monkeypatch.setitem(REPORTS, "evidence_pdf", lambda audit, *_: audits.append(audit))
    files = {"day/a b.csv": CLEAN, "day/c.zip": zipped({"d": BREACH, "e": CLEAN})}
    first = run(files, "day", "--firm=-O'Hare & Co", "--preparer", "Compliance", "--evidence", "e.pdf", output=output)
    hashed = [(field, file.name, file.size) for field, file in audits[0].hashed_inputs()]
    assert hashed == [("file", name, len(content)) for name, content in files.items()]
    assert run({}, *shlex.split(audits[0].command())[2:], "--evidence", "e.pdf", output="again.csv") == first
    assert (audits[1].firm, audits[1].preparer) == ("-O'Hare & Co", "Compliance")
