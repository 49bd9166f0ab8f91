"""Programs that were written against an earlier release keep working."""

import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from eligibility.compat.moved import MODULES
from tests.support import ROOT

RELEASES = sorted(Path(__file__).parent.glob("names-*.txt"))


def is_there(module, name):
    try:
        reduce(getattr, name.split("."), import_module(module))
    except (AttributeError, ImportError):
        return False
    return True


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_every_released_module_and_name_still_imports(release):
    lines = [line.split() for line in release.read_text().splitlines() if not line.startswith("#")]
    released = [(module, name) for module, *names in lines for name in ("__name__", *names)]
    assert len(released) > 1000
    assert [f"{module}:{name}" for module, name in released if not is_there(module, name)] == []


def test_an_old_path_gives_the_same_module_as_the_new_one():
    assert all(import_module(old) is import_module(new) for old, new in MODULES.items())


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ImportError):
        from eligibility.engine.listing import Chair  # noqa: F401


@pytest.mark.parametrize("line", ["import tasportal.files", "from eligibility.blotter.numbers import read_count"])
def test_an_old_path_works_as_a_programs_first_import(line):
    subprocess.run([sys.executable, "-c", line], cwd=ROOT, check=True)


@pytest.mark.django_db
def test_a_program_written_for_1_0_gets_the_filings_answers():
    from eligibility.blotter.options import Options
    from eligibility.blotter.source import Source
    from eligibility.engine.listing import Table
    from eligibility.rulebook import build_rulebook
    from eligibility.viewpoint import Viewpoint

    from eligibility.api.check import checked, read_order
    from eligibility.api.price import price_order
    from eligibility.blotter.audit import Audit

    view = Viewpoint.present().moved({"date": "2015-06-22"})
    order = read_order(view, {"symbol": "CLTN15", "ticks": "2"})
    assert checked(view, view.snapshot.checker.check(order))["reason"] == "last_trading_day"
    legs, _ = price_order(view, order, {"settlement": "59.68"})
    assert [str(leg.price) for leg in legs] == ["59.70"]
    for table in Table(build_rulebook(view.state)), view.snapshot.table:
        assert "CLT" in {row.code.code for row in table.on(view.day).rows}
    audit = Audit(view=view, blotter=Source.from_bytes(b"symbol\nCLTN15\nCLTQ15\n", "trades.csv"), options=Options())
    list(audit.run())
    assert (audit.rows, audit.exceptions, audit.view) == (2, 1, view)


@pytest.mark.django_db
def test_1_0s_context_key_and_standing_mean_what_they_did():
    from django.template import Context, Template
    from eligibility.engine.standing import standing_of
    from eligibility.engine.terms import Venue

    from advisories.models import Notice
    from eligibility.api.documents import AdvisorySerializer
    from eligibility.record.viewpoint import Viewpoint

    view = Viewpoint.present().moved({"date": "2015-07-06"})
    advisory = AdvisorySerializer(view.state.get(Notice, "RA1510-4"), context={"view": view}).data
    assert advisory["supersedes"] == ["RA1509-4"]
    assert Template("{% load portal %}{% link 'grid' %}").render(Context({"view": view})) == "/grid/?date=2015-07-06"
    standing = standing_of(view.book, "HGTU15", view.day, Venue.BLOCK, None, False)
    assert standing.under(standing.rule, [7]).minimums == [7]


def test_no_new_module_has_taken_an_old_path():
    """The hook would hide it."""
    paths = (ROOT / old.replace(".", "/") for old in MODULES)
    assert [path for path in paths if path.with_suffix(".py").exists() or (path / "__init__.py").exists()] == []
