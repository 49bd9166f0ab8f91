from datetime import timedelta

import pytest

from advisories.models import Submission
from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from eligibility.drafting.filing_dates import earliest_trade_date, is_federal_business_day
from eligibility.drafting.terms import set_terms
from tests.support import day, page_at, words_of


def test_the_federal_holidays_of_2027_are_those_of_the_statute():
    weekdays = [each for number in range(365) if (each := day("2027-01-01") + timedelta(number)).weekday() < 5]
    assert [f"{each:%m-%d}" for each in weekdays if not is_federal_business_day(each)] == [
        *("01-01", "01-18", "02-15", "05-31", "06-18", "07-05", "09-06", "10-11", "11-11", "11-25", "12-24", "12-31")
    ]
    assert is_federal_business_day(day("2020-06-19"))


@pytest.mark.parametrize(
    ("filed", "earliest"),
    [
        ("2027-11-01", "2027-11-16"),
        ("2027-03-15", "2027-03-29"),
        # The tenth business day is Good Friday, which does not trade.
        ("2027-03-12", "2027-03-29"),
        # A Saturday's filing is received on Monday.
        ("2027-03-13", "2027-03-29"),
    ],
)
def test_ten_business_days_are_counted_by_the_federal_calendar(record, filed, earliest):
    assert earliest_trade_date(record.book.calendar, day(filed)) == day(earliest)


def wider_corn(user, effective, **filing):
    changes = set_terms(revisions.newest().state, ["ZCT"], {"max_ticks": 6}, day(effective), citation={"source": None})
    values = {"number": "27-400", "description": "Corn", "regulation": "40.6(a)", "effective": effective} | filing
    changes += [Change.adding(Submission.from_values("27-400", values))] if filing else []
    return amendments.start(by=user, title="Corn", reason="Demand", changes=changes, effective=day(effective))


def test_an_amendment_that_starts_too_soon_is_offered_the_earliest_date(editor):
    draft = wider_corn(editor.user, "2027-11-15", filed="2027-11-01")
    words = words_of(page_at(editor, draft.admin_url))
    assert "It takes effect 9 business days after 27-400 is filed" in words
    assert "Move it to 2027-11-16" in words
    page = editor.post(f"/admin/publishing/amendment/{draft.pk}/earliest-date/act/", follow=True)
    assert "From trade date 2027-11-16: Range: ±6" in words_of(page)
    assert "Warnings" not in words_of(page)


def test_good_friday_counts_and_other_filings_have_other_timing(editor):
    for effective, filing in ("2027-03-29", {}), ("2027-03-16", {"regulation": "40.6(d)"}):
        draft = wider_corn(editor.user, effective, filed="2027-03-15", **filing)
        assert "business days" not in words_of(page_at(editor, draft.admin_url))


def test_a_change_of_eligibility_without_a_submission_is_warned_of(editor):
    words = words_of(page_at(editor, wider_corn(editor.user, "2027-03-29").admin_url))
    assert "has no submission. Filed under 40.6(a) today, it could start on 2027-01-11." in words
