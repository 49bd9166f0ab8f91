"""A lead's figures, charts and fills, as the page and the evidence report show them."""

import pytest

from eligibility.review.exhibits import exhibits
from tests.support import shared

from .fills import FILLS

HEAD = "account,time,symbol,side,quantity,price\n"


@pytest.fixture
def shown(review_of):
    def exhibits_of(fills, **more):
        with review_of(fills, **more) as review:
            found = exhibits(review, 5, 20)
        for drawing in (drawing for exhibit in found for drawing in exhibit.drawings):
            points = [*(point for shape in drawing.shapes for point in shape.points), *drawing.labels]
            assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y, *_ in points)
        return found

    return exhibits_of


def marks(drawing):
    """The triangles' tips, without the key's two."""
    return [shape.points[0] for shape in drawing.shapes if len(shape.points) == 3][:-2]


def test_fills_are_drawn_where_the_axes_and_the_shading_say(shown):
    offset, _ = shown(FILLS)
    position, fills = offset.drawings
    assert "ending at -400 lots" in position.description
    assert "Times are New York time" in offset.note
    clock = {label.text: label.x for label in fills.labels}
    _, period = (shape.points for shape in fills.shapes[:2])
    assert (period[0][0], period[1][0]) == pytest.approx((clock["14:28"], clock["14:30"]))
    (early, cheaper), (late, dearer) = sorted(marks(fills))
    assert clock["14:26"] < early < clock["14:28"] < late < clock["14:30"]
    assert dearer < cheaper


def test_a_self_match_lists_both_sides_and_no_other_fill(shown):
    _, match = shown(f"{FILLS}T5,<i>D1,2026-12-22T15:16:00Z,GCTG7,Sell,7,0\n")
    assert [[(row[0], row[4]) for row in side.rows] for side in match.fill_lists] == [[("5", "Buy")], [("6", "Sell")]]


def test_thousands_of_fills_make_a_small_chart_and_a_list_that_says_it_is_cut(shown):
    rows = (f"A,2026-12-22T19:29:{n % 60:02}Z,CLG7,Buy,1,61.{n % 7:02}\n" for n in range(3000))
    [offset] = shown(f"{HEAD}A,2026-12-22T15:00:00Z,CLTG7,Sell,3000,0\n{''.join(rows)}")
    assert all(sum(len(shape.points) for shape in drawing.shapes) < 500 for drawing in offset.drawings)
    title, listed = offset.fill_lists[1]
    assert title == "Futures in the period: 3,000 fills, net 3,000 lots bought. These are the first 20."
    assert len(listed) == 20


def test_a_spreads_leg_is_drawn_without_a_price(shown):
    [offset] = shown(f"{HEAD}A,2026-12-22T15:00Z,CLTG7,Sell,100,0\nA,2026-12-22T19:29Z,CLG7-CLH7,Buy,100,0.2\n")
    assert len(marks(offset.drawings[1])) == 1
    assert offset.fill_lists[1].rows[0][3].startswith("CLG27-CLH27, which ")
    assert "No price" in [label.text for label in offset.drawings[1].labels]


@pytest.mark.parametrize(("symbol", "clock"), [("CLLG7", "London"), ("ESTH7", "Chicago"), ("NGTG7-NGTH7", "New York")])
def test_any_self_match_has_a_chart_on_its_periods_clock_or_else_chicagos(shown, symbol, clock):
    [match] = shown(HEAD + "".join(f"A,2026-12-22T15:00Z,{symbol},{side},5,0\n" for side in ("Buy", "Sell")))
    assert match.note.startswith(f"Times are {clock} time.")
    assert len(match.drawings) == 1


def test_a_spreads_row_keeps_the_files_side_and_says_what_it_does_to_the_leads_month(review_of):
    prices = "symbol,date,settlement\nCLG27,2026-12-22,61.27\n"
    with review_of(shared("data/review/fills.csv").read_text(), settlements=prices) as review:
        crude, gas, *_ = exhibits(review, 10, 10)
    assert gas.fill_lists[0].rows[0][3:5] == ["NGTG27-NGTH27, which sells NGH27", "Buy"]
    assert crude.words.endswith("were bought 0.17 below the settlement, on average.")
