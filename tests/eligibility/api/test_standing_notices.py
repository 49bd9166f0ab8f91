from datetime import date, timedelta

import pytest

from advisories.models import Notice
from advisories.status import may_have_stood, status_of, surely_stood
from tests.support import add, page_at


def standing(api, day, exchange):
    return api("advisories", date=day, exchange=exchange)["standing"]


def status(record, number, day):
    return status_of(record.documents[number], record.state, date.fromisoformat(day))


@pytest.mark.parametrize(
    ("day", "exchange", "expected"),
    [
        ("2009-09-11", "NYMEX", {}),
        ("2009-09-23", "NYMEX", {"RA0907-4": True}),
        ("2009-09-24", "NYMEX", {"RA0909-4": True}),
        ("2010-02-05", "NYMEX", {"RA0914-4": False, "RA1002-4": False}),
        ("2010-02-08", "NYMEX", {"RA1002-4": True}),
        ("2010-04-12", "COMEX", {"RA1003-4": True}),
        ("2010-10-12", "COMEX", {"RA1005-4": True}),
        ("2010-10-12", "CME", {}),
        ("2011-07-11", "NYMEX", {"RA1106-4": True}),
        ("2013-03-18", "NYMEX", {"RA1303-4": True}),
        ("2013-11-15", "COMEX", {"RA1317-4": False, "RA1323-4": False}),
        ("2013-11-18", "COMEX", {"RA1323-4": True}),
        ("2015-06-01", "COMEX", {"RA1509-4": True}),
        ("2015-06-15", "CBOT", {"RA1503-3": False, "RA1503-3R": False}),
        ("2015-07-23", "COMEX", {"RA1510-4R": True}),
        ("2020-04-20", "NYMEX", {"RA1601-5": False}),
        ("2026-09-06", "CME", {"RA2302-5": True}),
    ],
)
def test_the_notice_that_stood_is_named_or_else_each_that_may_have(api, day, exchange, expected):
    assert {each["number"]: each["is_certain"] for each in standing(api, day, exchange)} == expected


def test_a_notice_stands_while_its_changes_are_pending(api, client):
    def pending(day, exchange):
        first = standing(api, day, exchange)[0]
        assert (first["number"], first["status"]) == ("RA1510-4", "in_force")
        return {each["effective"]: {change["code"] for change in each["changes"]} for each in first["pending"]}

    # It announced only Copper's blocks. The removals and the end of the pit are RA1509-4's.
    assert pending("2015-06-15", "COMEX") == {"2015-06-22": set(), "2015-07-06": {"HGT"}}
    assert pending("2015-06-15", "NYMEX") == {"2015-06-22": set(), "2015-07-06": set()}
    assert pending("2015-06-22", "COMEX") == {"2015-07-06": {"HGT"}}
    assert "CLT" not in page_at(client, "/advisories/RA1510-4/?date=2015-06-15").text.partition("</dl>")[0]
    assert "CJT removed" in client.get("/advisories/RA1509-4/?date=2015-06-01").text
    assert "HGT changed" in client.get("/advisories/?date=2015-06-15").text


def test_a_notice_is_not_superseded_before_its_successor_must_have_taken_over(record):
    days = ("2010-10-12", "2010-10-26", "2010-10-29", "2010-11-01")
    assert [status(record, "RA1005-4", day).code for day in days] == [*["in_force"] * 3, "superseded"]
    assert "between 2010-10-22 and 2010-11-01" in status(record, "RA1005-4", "2010-10-26").words


def test_a_successor_off_the_record_came_by_the_next_notice_on_it(record):
    days = ("2016-01-27", "2016-01-28", "2023-05-31", "2023-06-01")
    assert [status(record, "RA1601-5", day).code for day in days] == ["in_force", "unknown", "unknown", "superseded"]


def test_no_notice_is_announced_or_stands_before_the_year_in_its_number(record):
    for notice in record.state.where(Notice, "kind", "advisory"):
        eve = date(2000 + int(notice.number[2:4]), 1, 1) - timedelta(days=30)
        assert status_of(notice, record.state, eve).code in ("not_issued", "unknown"), notice
        assert not may_have_stood(notice, record.state, eve), notice


def test_some_notice_may_have_stood_in_every_week_and_a_sure_one_stood_alone(record):
    notices = [each for each in record.state.where(Notice, "kind", "advisory") if each.concerns("NYMEX")]
    for week in range(320):
        day = date(2009, 9, 14) + timedelta(weeks=week)
        found = [each for each in notices if may_have_stood(each, record.state, day)]
        assert found, day
        assert len(found) == 1 or not any(surely_stood(each, record.state, day) for each in found), day


def test_a_notice_still_stands_where_its_successor_does_not_reach(api):
    values = {"subject": "TAS", "exchanges": ["NYMEX"], "issued": "2026-12-01", "supersedes": ["RA2302-5"]}
    add(Notice, "RA2601-4", number="RA2601-4", **values)
    assert [standing(api, "2026-12-02", each)[0]["number"] for each in ("NYMEX", "CME")] == ["RA2601-4", "RA2302-5"]
    assert api("advisories/RA2302-5", date="2026-12-02")["status"] == "in_force"


def test_an_exchange_that_is_not_on_record_is_refused(api):
    assert "is not one of" in api("advisories", 400, exchange="ICE")["exchange"][0]
