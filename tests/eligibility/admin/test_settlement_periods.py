"""Staff move a period like any other term. The new times are made up."""

from datetime import time

import feedparser

from advisories.publishing.models import Publication
from eligibility.drafting.product_copy import ProductCopy
from eligibility.drafting.terms import set_terms
from eligibility.record.snapshot import Snapshot
from tests.eligibility.admin.test_table import FROM, TABLE, change, term
from tests.eligibility.record.test_settlement_periods import ENERGY, EXPIRY, period
from tests.support import confirmation, day, errors_of, fill_in, page_at, submit, words_of

NEW = {"starts": "14:25:30", "ends": "14:30:00"}
WORDS = "14:25:30 to 14:30:00 New York time"


def test_a_period_is_changed_from_a_date_and_is_no_change_of_eligibility(editor, client):
    changes = words_of(page_at(client, "/changes/")).count("CLT")
    url = term("settlement_period", "CLT")
    page = fill_in(editor, url, **FROM, **NEW)
    assert f"From trade date 2027-01-11: Settlement period: {WORDS}" in words_of(page)
    assert editor.post(url, confirmation(page)).status_code == 302
    book = Snapshot.newest().book
    assert period(book, "CLT", "2027-01-11")[0] == WORDS
    assert period(book, "CLT", "2027-01-08") == period(book, "NGT", "2027-01-11") == (ENERGY, "reported")
    staffs = words_of(page_at(editor, f"{TABLE}CL/?date=2027-01-11"))
    assert f"{WORDS}; {EXPIRY} for an expiring month" in staffs
    assert f"Settlement period: {WORDS}" in staffs.partition("History")[2]
    assert f"CLT {WORDS}. Inferred Staff entry" in words_of(page_at(client, "/products/CL/?date=2027-01-11"))
    assert words_of(page_at(client, "/changes/")).count("CLT") == changes
    assert feedparser.parse(client.get("/feed.atom").content).entries[0].title.startswith("CLT: Settlement period")


def test_a_period_that_cannot_be_is_refused(editor, viewer):
    published = Publication.objects.count()
    for code, values, message in [
        ("CLT", {"starts": "14:30:00"}, "must end after it starts"),
        ("CLT", {"ends": ""}, "needs its start, its end and its time zone"),
        ("7FT", NEW, "needs its start, its end and its time zone"),
        ("CLT", {}, "the present term already"),
        ("EST", NEW | {"time_zone": "America/Chicago"}, "EST trades at the index close"),
    ]:
        assert message in str(errors_of(fill_in(editor, term("settlement_period", code), **FROM, **values)))
    row = {"codes": ["CLT"], "effective_from": "2027-01-11", "time_zone": "America/New_York", "reason": "A test"}
    assert "overlap" in str(errors_of(fill_in(editor, "/admin/eligibility/settlementperiod/2025-gold/change/", **row)))
    assert viewer.get(term("settlement_period", "CLT")).status_code == 403
    assert Publication.objects.count() == published


def test_a_shared_row_is_changed_for_one_code_and_a_period_is_taken_off_the_record(editor):
    url = "/admin/eligibility/settlementperiod/2009-energy/change-from/"
    submit(editor, url, codes=["NGT"], effective_from="2027-01-11", reason="A test", **NEW)
    change(editor, "settlement_period", "BZT", is_withdrawn="on")
    book = Snapshot.newest().book
    found = [period(book, key, "2027-01-11") for key in ("NGT", "CLT", "BZT")]
    assert found == [(WORDS, "inferred"), (ENERGY, "reported"), None]
    assert len([each for each in book.settlement_periods if each.is_for_last_day and each.period.is_open]) == 2


def test_a_last_days_period_is_set_apart_from_the_usual_one(record):
    times = {"starts": time(14, 10), "ends": time(14, 30), "time_zone": "America/New_York"}
    changes = set_terms(record.state, ["CLT"], {"settlement_period": times, "is_for_last_day": True}, day("2027-01-11"))
    book = Snapshot.of(record.state.apply(changes)).book
    february = book.by_symbol["CL"].spot_month(day("2027-01-11"))
    assert period(book, "CLT", "2027-01-20", february)[0] == "14:10:00 to 14:30:00 New York time"
    assert period(book, "CLT", "2027-01-19", february) == (ENERGY, "reported")


def test_a_copy_infers_the_period_unless_its_close_differs(record):
    names = {"symbol": "XG", "name": "Like gold", "code": "XGT"}
    (row,) = ProductCopy(record.state, "GCT", day("2027-02-01"), names).rows["SettlementPeriod"]
    assert (row.starts, row.ends, row.certainty) == (time(13, 29), time(13, 30), "inferred")
    assert (
        "SettlementPeriod" not in ProductCopy(record.state, "GCT", day("2027-02-01"), names | {"closes": time(11)}).rows
    )


def test_the_product_page_has_each_codes_period_for_the_day(client):
    crude = words_of(page_at(client, "/products/CL/?date=2027-01-11"))
    assert f"CLT {ENERGY}. Not from a filing SER-4867" in crude
    assert "CLS 16:29:00 to 16:30:00 Singapore time. Inferred" in crude
    assert "CLC Not on record for this date." in crude
    corn = words_of(page_at(client, "/products/ZC/?date=2026-11-27"))
    assert "ZCT 12:04:00 to 12:05:00 Chicago time. The market closed early that day. Inferred" in corn
