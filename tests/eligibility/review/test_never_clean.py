"""A review that could not look says so."""

import io

import pytest
from python_calamine import CalamineWorkbook

from eligibility.review import summary
from eligibility.review.reports import WRITERS
from eligibility.tabular.source import Unreadable
from tests.support import shared

HEAD = "account,time,symbol,side,quantity,Remarks\n"
TAS, FUTURE = "A,2026-12-22T15:00:00Z,CLTG7,Buy,5,\n", "A,2026-12-22T15:00:00Z,CLG7,Buy,5,\n"


@pytest.mark.parametrize(
    ("fills", "advice"),
    [
        ("time,symbol,quantity\n2026-12-22T15:00:00Z,CLTG7,5\n", "--column side=HEADER"),
        ("date,symbol,side,quantity\n2026-12-22,CLTG7,Buy,5\n", "--column time=HEADER"),
        ("time,symbol,side\n2026-12-22T15:00:00Z,CLTG7,Buy\n", "--column quantity=HEADER"),
        ("time,symbol,side,quantity\n2026-12-22T15:00:00Z,CLTG7,,5\n", "--column side=HEADER"),
        ("time,symbol,side,quantity\n2026-12-22 10:00:00,CLTG7,Buy,5\n", "--timezone"),
    ],
)
def test_a_file_without_sides_times_or_sizes_is_refused_with_the_way_to_mend_it(leads, fills, advice):
    with pytest.raises(Unreadable, match=advice):
        leads(fills)


def test_signed_quantities_give_the_sides(leads):
    fills = "time,symbol,quantity\n2026-12-22T15:00:00Z,CLTG7,-100\n2026-12-22T19:29:00Z,CLG7,100\n"
    assert [lead.net_lots for lead in leads(fills)] == [-100]


def test_what_could_not_be_reviewed_is_named(review_of):
    rows = "".join(f"A,2026-12-22T15:00:00Z,{symbol},Buy,5,\n" for symbol in ("ESTH7", "ESQH7", "7FTG7", "CLTG7"))
    with review_of(HEAD + rows) as review:
        on_an_index, without_period = summary.not_reviewed(review)
        assert on_an_index.endswith("ESQ (1) and EST (1).")
        assert without_period.endswith(": 7FT (1).")
        assert "no futures fills" in summary.warnings(review)[0]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("A,2026-12-22T15:00:00Z,CLG7,Hold,5,", "Line 4, side: “Hold” is neither Buy nor Sell."),
        ("A,2026-12-22T15:00:00Z,CLT,Buy,5,", "has no contract month"),
        ("A,soon,CLG7,Buy,5,", "Line 4, time"),
        ("A,2026-12-22T15:00:00Z,CLG7,Buy,5,Crude TAS", "also says “TAS”"),
    ],
)
def test_a_row_that_may_be_a_fill_and_cannot_be_read_is_a_warning(review_of, row, cause):
    with review_of(f"{HEAD}{TAS}{FUTURE}{row}\n") as review:
        assert (review.unread_rows, cause in summary.warnings(review)[0]) == (1, True)


def test_stocks_and_other_futures_are_left_out_without_a_warning(review_of):
    others = "A,soon,AAPL,,5,\nA,2026-12-22T15:00:00Z,SR3H7,Buy,5,\nA,2026-12-22T15:00:00Z,CL,Buy,5,\n"
    with review_of(HEAD + TAS + FUTURE + others) as review:
        assert (summary.warnings(review), dict(review.left_out)) == ([], {"AAPL": 1, "SR3": 1, "CL": 1})


def test_an_account_cannot_have_two_owners(leads):
    with pytest.raises(Unreadable, match="Line 3: the account “A” has two owners"):
        leads(HEAD + TAS, owners="account,owner\nA,X\nA,Y\n")


@pytest.mark.parametrize("kind", ["csv", "json", "xlsx"])
def test_every_report_says_that_a_lead_is_no_verdict(review_of, kind):
    with review_of(shared("data/review/fills.csv").read_text()) as review:
        WRITERS[kind](review, output := io.BytesIO())
    output.seek(0)
    is_workbook = kind == "xlsx"
    text = (
        str(CalamineWorkbook.from_filelike(output).get_sheet_by_name("Summary").to_python())
        if is_workbook
        else output.read().decode()
    )
    assert "also ordinary hedging" in text
