from datetime import date

from django.utils.html import strip_tags

from eligibility.display.filters import TableFilter
from eligibility.display.grid import grid_of
from tests.support import page_at


def words_at(client, url):
    return " ".join(strip_tags(page_at(client, url).text).split())


def test_the_trade_date_stands_beside_its_month(record):
    grid = grid_of(record, 2026, TableFilter(code=("CLT",)), date(2026, 12, 28))
    assert grid.columns[-2:] == [(date(2026, 12, 1), "DEC", "current"), (date(2026, 12, 28), "Trade date", "chosen")]
    # January crude expired on December 21.
    assert [cell.months[0] for cell in grid.blocks[0].cells[-2:]] == ["CLTF27", "CLTG27"]


def test_a_weekend_marks_the_next_trade_date_and_another_year_marks_none(client):
    assert "Trade date2026-12-28" in words_at(client, "/grid/?date=2026-12-26&code=CLT")
    assert 'aria-current="date"' not in page_at(client, "/grid/?date=2026-12-28&year=2027&code=CLT").text


def test_a_block_has_the_range_and_next_roll_of_the_trade_date(client):
    assert "Next roll: 2027-01-20, Feb27 out" in words_at(client, "/grid/?date=2026-12-28&code=CLT")
    copper = words_at(client, "/grid/?date=2015-07-06&product=HG")
    assert "Range: Flat only · Jul15" in copper
    assert "Range: ±10 ticks · Sep15" in copper
    assert "Not in the table on 2015-07-06." in copper  # Its matched orders had ended.


def test_a_product_filter_is_named_and_can_be_cleared(client):
    page = page_at(client, "/grid/?date=2015-07-06&product=HG").text
    assert "Showing only HG." in page
    assert 'href="/grid/?date=2015-07-06&amp;year=2015">Clear the filters' in page


def test_a_year_has_no_thousands_separator(client):
    assert "is not a year from 1990 to 2099." in client.get("/grid/?year=1800").text


def test_another_year_is_shown_as_on_the_date_in_its_form(client):
    page = page_at(client, "/grid/?date=2026-12-28&year=2027&code=CLT").text
    assert 'name="date" value="2027-01-04"' in page
    assert "Terms on <time>2027-01-04</time>" in page
    assert "/products/CL/?date=2027-01-04" in page


def test_in_a_gap_the_grid_does_not_rule_blocks_out(client):
    assert "Blocks: not confirmed" in words_at(client, "/grid/?date=2023-04-20&code=MCT")
    assert "Blocks: not confirmed" not in words_at(client, "/grid/?date=2026-12-28&code=MCT")
