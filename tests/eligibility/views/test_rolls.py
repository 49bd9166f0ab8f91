"""What a roll says. Copper's spot month is flat only from 2015-06-22 (15-195), and is never blocked (15-198)."""

from datetime import UTC, datetime

import pytest
import vobject
from hypothesis import given

from eligibility.engine.market.vocabulary import Venue
from tests.dates import dates
from tests.support import day, page_at

JUNE = (
    "Dec15 in; Jul15 goes from ±10 ticks to flat only; "
    "Jun15 comes in under the rule of 2015-06-22 and goes out at this roll"
)


def row_of(record, code, on):
    return next(row for row in record.table.on(day(on)).rows if row.code.code == code)


@pytest.mark.parametrize(
    ("on", "words"),
    [
        ("2015-06-10", JUNE),
        ("2015-06-22", "Jun15 out, Dec15 in; Jul15 goes from ±10 ticks to flat only"),
        ("2015-07-06", "Jul15 out, Aug15 in"),
        (
            "2015-08-10",
            "Aug15 out, Mar16 in; Sep15 goes from ±10 ticks to flat only and may no longer trade as a block",
        ),
    ],
)
def test_a_roll_says_what_changes_for_the_months_in_the_row(record, on, words):
    assert row_of(record, "HGT", on).next_roll.words == words


def test_a_roll_says_when_a_months_block_minimum_rises(record):
    words = row_of(record, "HGT", "2026-12-22").next_roll.words
    assert "Jul27 goes from a minimum of 5 lots to a minimum of 20 lots as a block" in words


def test_a_row_at_one_venue_has_that_venues_roll(record):
    assert row_of(record, "HGT", "2015-07-06").at(Venue.BLOCK).next_roll.words == "Sep15 out, Mar16 in"


@given(on=dates)
def test_a_roll_names_only_months_that_are_in_the_row_or_that_it_accounts_for(record, on):
    whole = record.table.on(on).rows
    for row in (*whole, *(row.at(Venue.BLOCK) for row in whole if Venue.BLOCK in row.venues)):
        if roll := row.next_roll:
            named = {*roll.leaves, *(change.month for change in roll.changes)}
            assert named - set(row.months) <= {arrival.month for arrival in roll.arrivals}, row.code.key


def test_the_pages_and_the_api_use_the_same_words(client, api):
    for url in ("/?date=2015-06-10", "/products/HG/?date=2015-06-10"):
        assert JUNE in page_at(client, url).text
    assert api("table", date="2015-06-10", code="HGT")["results"][0]["next_roll"] == {
        "date": "2015-06-29",
        "leaves": ["2015-06"],
        "joins": ["2015-12"],
        "changes": [
            {
                "month": "2015-07",
                "before": {"globex": {"max_ticks": 10, "min_quantity": None}},
                "after": {"globex": {"max_ticks": 0, "min_quantity": None}},
            }
        ],
        "arrivals": [{"month": "2015-06", "date": "2015-06-22"}],
        "is_likely": False,
        "is_disputed": False,
        "words": JUNE,
    }


def test_a_disputed_day_is_marked_in_the_row(api):
    roll = api("table", code="TBT")["results"][0]["next_roll"]
    assert (roll["is_disputed"], roll["words"]) == (True, "Mar27 in (the day is disputed)")


def test_the_calendar_says_what_changes_under_the_released_id(client, clock):
    clock(datetime(2015, 6, 10, 15, tzinfo=UTC))
    events = vobject.readOne(page_at(client, "/calendar.ics?product=HG").text).vevent_list
    summaries = {event.uid.value: event.summary.value for event in events}
    assert "Jul15 goes from ±10 ticks to flat only" in summaries["roll-HGT-out-2015-06@tas-portal"]
