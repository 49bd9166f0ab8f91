"""What the grid, the workbook and a product's page say of a month's last day, and of its block minimum."""

import io
import re
from dataclasses import replace

import openpyxl
import pytest

from eligibility.display.last_days import is_roll_disputed, last_day_words, last_days
from eligibility.engine.checking.orders import Order
from eligibility.engine.market.calendars import DAY
from eligibility.engine.market.vocabulary import Venue
from tests.support import day, page_at

ON = day("2026-12-22")
METALS = "Its last day is the 3rd-last US business day of the month before the contract month."


def day_in_words(words, product, month, calendar):
    """Reads a sentence as a trader would. None for a formula that this cannot work out."""
    if "its last trading day" in words:
        named = product.last_trading_day(month)
    elif found := re.search(r"the (?:(\d)\w\w-)?last US business day of the (month before the )?contract", words):
        named = calendar.shift(month.plus(-bool(found[2])).last_day + DAY, -int(found[1] or 1))
    else:
        return None
    return calendar.shift(named, -1) if "no longer eligible on" in words else named


@pytest.mark.parametrize("on", [ON, day("2015-07-07")])
def test_each_rules_words_and_dates_agree_with_the_check(record, on):
    calendar, read = record.book.calendar, set()
    venues = Venue.GLOBEX, Venue.BLOCK
    for row in (whole.at(venue) for whole in record.listing(on).rows for venue in venues if venue in whole.venues):
        if not (row.covered and row.months):
            continue
        code, month = row.code, row.months[0]
        [days] = last_days(row, calendar, on, [month])
        orders = (Order(code.symbol(month), each, row.venues[0]) for each in (days[0], calendar.shift(days[-1], 1)))
        last, following = (record.checker.check(order) for order in orders)
        assert "eligible" in (last.verdict, last.likely), code.root
        assert "eligible" not in (following.verdict, following.likely), code.root
        words = last_day_words(row)
        if ": " not in words.partition(".")[0] and (said := day_in_words(words, code.product, month, calendar)):
            assert said in days, code.root
            read.add(code.root)
    assert read >= {"GCT", "SIT", "CLT", "ZCT"}


def test_february_gold_ends_in_january_on_its_page(client):
    contracts = page_at(client, f"/products/GC/?date={ON}").context["contracts"]
    [(expiry, by_code)] = [(expiry, by_code) for month, expiry, by_code in contracts if month.label == "Feb27"]
    assert (expiry, set(by_code)) == (day("2027-02-24"), {(day("2027-01-27"),)})


@pytest.mark.parametrize("symbol", ["GC", "SI", "HG", "PL"])
def test_the_page_the_grid_and_the_workbook_end_a_metal_in_the_month_before(client, symbol):
    assert METALS in page_at(client, f"/products/{symbol}/?date={ON}").text
    assert METALS in page_at(client, f"/grid/?date={ON}&product={symbol}").text
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/table.xlsx?date={ON}&product={symbol}").content))
    assert any(METALS in str(cell) for sheet in book for row in sheet.values for cell in row)


def test_formulas_that_agree_from_a_contract_on_are_no_longer_disputed(record):
    notes = record.book.by_symbol["ZN"]
    settled = replace(notes.roll, first_contract=notes.spot_month(day("2027-03-15")), earlier=notes.disputed_roll)
    adopted = replace(notes, disputed_roll=settled)
    assert [is_roll_disputed(adopted, on) for on in (ON, day("2027-03-15"))] == [True, False]


@pytest.mark.parametrize(("symbol", "figure"), [("GC", "25 lots"), ("HG", "20 in months 1-2")])
def test_a_product_page_gives_the_minimum_of_its_day(client, symbol, figure):
    page = page_at(client, f"/products/{symbol}/?date={ON}")
    assert figure in page.text.partition("<h2>Terms</h2>")[2].partition("<h2>")[0]
    used = " ".join(each.words for each in page.context["minimums"] if each.is_used)
    assert figure in used
    assert "200" not in used
