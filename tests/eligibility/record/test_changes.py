"""Which changes the record dates, and how sure they are."""

from dataclasses import replace
from datetime import time

import pytest

from eligibility.engine.book.sessions import SpecialHours
from eligibility.engine.diff.effects import Comparison
from eligibility.engine.market.clocks import CHICAGO
from tests.support import day


@pytest.mark.parametrize(
    ("code", "seen", "certainty", "caveat"),
    [
        ("CLT", "2015-07-06", "disputed", "last session on 2015-07-06"),
        ("HGT", "2015-06-22", "disputed", "SER-7387R says 2015-07-06"),
        ("LET", "2015-06-15", "disputed", "RA1503-3 says 2015-06-08"),
        ("HGT", "2015-07-06", "stated", ""),
    ],
)
def test_a_change_is_as_sure_as_its_documents(record, code, seen, certainty, caveat):
    [step] = [step for step in record.steps if (step.code.key, step.seen) == (code, day(seen))]
    assert step.certainty == certainty
    assert caveat in " ".join(step.caveats)


def test_last_known_minimums_and_inferred_hours_date_no_change(record):
    dated = {str(step.effective) for step in record.steps}
    assert dated.isdisjoint({"2012-04-16", "2012-10-15", "2017-01-03", "2020-01-02"})
    assert {"2017-01-09", "2020-06-01"} <= dated


@pytest.mark.parametrize(
    ("items", "values", "label"),
    [
        ("minimums", {"lots": 40}, "Block minimum"),
        ("hours", {"closes": time(13, 45)}, "Entry hours"),
        ("hours", {"disputed_close": time(15)}, "About the hours"),
        ("early_closes", {"closes": time(11)}, "Usual early closes"),
    ],
)
def test_an_amended_term_shows_in_the_preview(record, items, values, label):
    old = getattr(record.book, items)
    new = tuple(replace(each, **values) if "CLT" in each.codes and each.period.is_open else each for each in old)
    changes = Comparison(record.book, replace(record.book, **{items: new})).rule_changes()
    assert {each.label for change in changes for each in change.differences} == {label}


def test_one_days_schedule_shows_in_the_preview(record):
    special = SpecialHours(frozenset({"CLT"}), day("2026-12-31"), CHICAGO, time(12))
    [change] = Comparison(
        record.book, replace(record.book, special_hours=(*record.book.special_hours, special))
    ).rule_changes()
    assert change.seen == special.day
    assert "closes at 12:00 Chicago time" in change.words
