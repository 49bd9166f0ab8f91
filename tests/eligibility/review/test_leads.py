import csv
import io
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.review.reports import WRITERS
from tests.support import shared

HEAD = "trade_id,account,time,symbol,side,quantity,price\n"


def fills(*rows):
    return HEAD + "".join(f"{row}\n" for row in rows)


def figures(leads):
    return [(lead.contract, lead.net_lots, lead.lots_before, lead.lots_in_period) for lead in leads]


def offset(leads, at_reference, future, **more):
    """The lots before and in the period, for 100 lots sold at a reference and 100 bought in the future."""
    (time, symbol), (later, contract) = at_reference, future
    found = leads(fills(f"1,A,{time},{symbol},Sell,100,0", f"2,A,{later},{contract},Buy,100,61"), **more)
    return [(lead.lots_before, lead.lots_in_period) for lead in found]


BEFORE, INSIDE, NO_LEAD = [(100, 0)], [(0, 100)], []


def test_the_worked_case_gives_its_leads_in_order(review_of):
    files = [shared(f"data/review/{name}.csv").read_text() for name in ("fills", "owners", "expected")]
    with review_of(*files[:2], settlements="symbol,date,settlement\nCLG27,2026-12-22,61.27\n") as review:
        WRITERS["csv"](review, output := io.BytesIO())
        behind = review.fills_behind(review.leads)
    rows = list(csv.DictReader(io.StringIO(output.getvalue().decode())))
    expected = list(csv.DictReader(io.StringIO(files[2])))
    assert [dict(list(row.items())[:7]) for row in rows] == expected
    # 1,800 at 61.24 and 1,200 at 61.33.
    assert [rows[0][name] for name in ("price_before", "price_in_period", "settlement")] == ["61.1", "61.276", "61.27"]
    assert (rows[1]["accounts"], rows[3]["buy_lines"], rows[3]["sell_lines"]) == ("C1; C2", "11", "12")
    assert [[fill.line for fill in each] for each in behind] == [[2, 3, 4, 5, 6], [9, 10], [13, 14], [11, 12]]
    assert [fill.lots for fill in behind[2]] == [-400, 400]


@pytest.mark.parametrize(
    ("code", "future", "offset_hours", "seconds"),
    [
        ("CLTG7", "CLG7", "-05:00", ("14:22:59", "14:23:00", "14:27:59", "14:28:00", "14:29:59", "14:30:00")),
        ("GCTG7", "GCG7", "-05:00", ("13:23:59", "13:24:00", "13:28:59", "13:29:00", "13:29:59", "13:30:00")),
        ("LETG7", "LEG7", "-06:00", ("12:54:29", "12:54:30", "12:59:29", "12:59:30", "12:59:59", "13:00:00")),
        ("ESXH7", "ESH7", "-06:00", ("14:54:29", "14:54:30", "14:59:29", "14:59:30", "14:59:59", "15:00:00")),
    ],
)
def test_each_second_at_the_edges_of_a_period(leads, code, future, offset_hours, seconds):
    at_reference = "2026-12-22T15:00:00Z", code
    found = [offset(leads, at_reference, (f"2026-12-22T{second}{offset_hours}", future)) for second in seconds]
    assert found == [NO_LEAD, BEFORE, BEFORE, INSIDE, INSIDE, NO_LEAD]


@pytest.mark.parametrize(
    ("at_reference", "future", "expected"),
    [
        # An evening fill is for the next day's settlement.
        (("2026-12-21T19:00:00-05:00", "CLTG7"), ("2026-12-22T14:29:00-05:00", "CLG7"), INSIDE),
        (("2026-12-21T19:00:00-05:00", "CLTG7"), ("2026-12-21T14:29:00-05:00", "CLG7"), NO_LEAD),
        (("2026-12-20T19:00:00-05:00", "CLTG7"), ("2026-12-21T14:29:00-05:00", "CLG7"), INSIDE),
        # On Christmas Eve crude oil TAS closes at 12:30 Chicago time, and the day after Thanksgiving as usual.
        (("2026-12-24T15:00:00Z", "CLTG7"), ("2026-12-24T12:28:00-06:00", "CLG7"), INSIDE),
        (("2026-12-24T15:00:00Z", "CLTG7"), ("2026-12-24T12:27:59-06:00", "CLG7"), BEFORE),
        (("2026-12-24T15:00:00Z", "CLTG7"), ("2026-12-24T13:29:00-06:00", "CLG7"), NO_LEAD),
        (("2026-11-27T15:00:00Z", "CLTF7"), ("2026-11-27T13:29:00-06:00", "CLF7"), INSIDE),
        (("2026-11-27T15:00:00Z", "ZCTH7"), ("2026-11-27T12:04:00-06:00", "ZCH7"), INSIDE),
        # February crude oil expires on 2027-01-20, and that month alone then settles over half an hour.
        (("2027-01-20T15:00:00Z", "CLTG7"), ("2027-01-20T14:00:00-05:00", "CLG7"), INSIDE),
        (("2027-01-20T15:00:00Z", "CLTG7"), ("2027-01-20T13:59:59-05:00", "CLG7"), BEFORE),
        (("2027-01-20T15:00:00Z", "CLTH7"), ("2027-01-20T14:00:00-05:00", "CLH7"), NO_LEAD),
        (("2027-01-19T15:00:00Z", "CLTG7"), ("2027-01-19T14:00:00-05:00", "CLG7"), NO_LEAD),
        # London's marker is at 11:30 New York time, but at 12:30 while only New York is on summer time.
        (("2027-03-09T14:00:00Z", "CLLK7"), ("2027-03-09T11:29:30-05:00", "CLK7"), INSIDE),
        (("2027-03-16T14:00:00Z", "CLLK7"), ("2027-03-16T12:29:30-04:00", "CLK7"), INSIDE),
        (("2027-03-16T14:00:00Z", "CLLK7"), ("2027-03-16T11:29:30-04:00", "CLK7"), NO_LEAD),
        (("2027-03-16T14:00:00Z", "CLLK7"), ("2027-03-16T14:29:30-04:00", "CLK7"), NO_LEAD),
    ],
)
def test_a_fill_is_held_against_its_own_days_period(leads, at_reference, future, expected):
    assert offset(leads, at_reference, future) == expected


@pytest.mark.parametrize(
    ("position", "bought", "sold", "thresholds", "expected"),
    [
        (100, 60, 10, {}, [("CLG27", -100, 0, 50)]),
        (100, 60, 11, {}, []),
        (99, 100, 1, {}, []),
        (99, 100, 1, {"min_lots": "99"}, [("CLG27", -99, 0, 99)]),
        (100, 31, 1, {"min_share": "30"}, [("CLG27", -100, 0, 30)]),
    ],
)
def test_a_lead_needs_the_least_position_and_half_of_it_net(leads, position, bought, sold, thresholds, expected):
    rows = [f"1,A,2026-12-22T15:00:00Z,CLTG7,S,{position},0"]
    rows += [f"{side},A,2026-12-22T19:29:00Z,CLG7,{side},{lots},61" for side, lots in (("B", bought), ("S", sold))]
    assert figures(leads(fills(*rows), **thresholds)) == expected


def test_spreads_count_as_their_legs_and_a_marker_apart_from_the_settlement(leads):
    rows = (
        "1,A,2026-12-22T15:00:00Z,CLTG7-CLTH7,Buy,200,0",
        "2,A,2026-12-22T15:00:00Z,CLLG7,Sell,200,0",
        "3,A,2026-12-22T19:29:00Z,CLG7-CLH7,Sell,150,-0.31",
    )
    found = leads(fills(*rows))
    assert figures(found) == [("CLG27", 200, 0, 150), ("CLH27", -200, 0, 150)]
    assert [lead.price_in_period for lead in found] == [None, None]


def test_the_days_on_which_an_owner_repeats_the_pattern_are_counted(leads):
    days = [("A", 21, "CL"), ("A", 22, "CL"), ("A", 22, "NG"), ("B", 22, "CL")]
    rows = [
        f",{who},2026-12-{day}T19:29:00Z,{root}{kind}G7,{side},100,0"
        for who, day, root in days
        for kind, side in (("T", "B"), ("", "S"))
    ]
    assert sorted((lead.owner, lead.days_repeated) for lead in leads(fills(*rows))) == [*[("A", 2)] * 3, ("B", 1)]


@pytest.mark.parametrize(
    ("sell", "size"),
    [
        ("7,A,2026-12-22T15:00:02Z,CLTG7,Sell,30,0.01", 30),
        (",A,2026-12-22T15:00:00Z,CLTG7,Sell,30,0.010", 30),
        ("8,B,2026-12-22T15:00:00Z,CLTG7,Sell,30,0.01", 30),
        ("7,C,2026-12-22T15:00:00Z,CLTG7,Sell,30,0.01", None),
        (",A,2026-12-22T15:00:01Z,CLTG7,Sell,30,0.01", None),
        (",A,2026-12-22T15:00:00Z,CLTG7,Sell,30,0.02", None),
        (",A,2026-12-22T15:00:00Z,CLTG7,Sell,29,0.01", None),
        ("7,A,2026-12-22T15:00:00Z,CLTH7,Sell,30,0.01", None),
        ("7,A,2026-12-23T15:00:00Z,CLTG7,Sell,30,0.01", None),
    ],
)
def test_a_self_match_is_one_owner_on_both_sides_of_one_trade(leads, sell, size):
    found = leads(fills("7,A,2026-12-22T15:00:00Z,CLTG7,Buy,30,0.01", sell), owners="account,owner\nA,X\nB,X\n")
    assert [(lead.kind, lead.net_lots) for lead in found] == ([("self_match", size)] if size else [])


def test_only_fills_count_after_busts_and_corrections(leads):
    def report(tags, symbol, time):
        return f"8=FIX.4.2|35=8|1=A|{tags}|55={symbol}|60=20261222-{time}.000|10=000|\n"

    log = (
        "8=FIX.4.2|35=D|1=A|11=O|55=CLTG7|54=2|38=900|40=2|44=0|60=20261222-14:59:00.000|10=000|\n"
        + report("11=O|17=1|150=1|54=2|32=300|31=0", "CLTG7", "15:00:00")
        + report("11=O|17=2|150=1|54=2|32=500|31=0", "CLTG7", "15:01:00")
        + report("11=O|17=3|19=2|150=H|54=2|32=500|31=0", "CLTG7", "15:02:00")
        + report("11=P|17=4|150=2|54=1|32=900|31=6124", "CLG7", "19:29:00")
        + report("11=P|17=5|19=4|150=G|54=1|32=200|31=6125", "CLG7", "19:45:00")
    )
    [lead] = leads(log)
    assert (*figures([lead]), lead.price_in_period) == (("CLG27", -300, 0, 200), Decimal("61.25"))


def test_a_table_of_orders_is_read_for_what_was_filled_and_when(leads):
    table = (
        "Account,Symbol,B/S,Order Qty,Filled Qty,Limit Price,Fill Price,Order Time,Fill Time,Status\n"
        "A,CLTG7,S,900,200,0,0,2026-12-22T14:00:00Z,2026-12-22T15:00:00Z,Cancelled\n"
        "A,CLTG7,S,900,0,0,,2026-12-22T14:00:00Z,,Cancelled\n"
        "A,CLG7,B,150,150,62,61.25,2026-12-22T16:00:00Z,2026-12-22T19:29:00Z,Filled\n"
    )
    [lead] = leads(table)
    assert (*figures([lead]), lead.price_in_period) == (("CLG27", -200, 0, 150), Decimal("61.25"))


A_FILL = st.tuples(
    st.sampled_from("AB"),
    st.sampled_from(["CLTG7", "CLTG7", "CLTG7-CLTH7", "CLG7", "CLG7", "CLH7"]),
    st.sampled_from(["15:00:00", "19:24:00", "19:29:00"]),
    st.sampled_from(["Buy", "Sell"]),
    st.sampled_from([60, 100, 250]),
)


@settings(max_examples=25)
@given(drawn=st.lists(A_FILL, max_size=12), data=st.data())
def test_splitting_a_fill_or_reordering_the_file_changes_no_lead(leads, drawn, data):
    def found(rows):
        lines = (
            f"{name},{who},2026-12-22T{time}Z,{symbol},{side},{lots},{price}"
            for name, who, symbol, time, side, lots, price in rows
        )
        return [replace(lead, bought=(), sold=()) for lead in leads(fills(*lines))]

    # Every file has an offset and a self-match. Each other trade has a price of its own.
    rows = [("s", "C", "GCTG7", "15:00:00", side, 300, 0) for side in ("Buy", "Sell")]
    rows += [("t", "C", "CLTG7", "15:00:00", "Buy", 300, 0), ("f", "C", "CLG7", "19:29:00", "Sell", 300, 61)]
    rows += [(number, *fill, f"0.{number + 10}") for number, fill in enumerate(drawn)]
    place, part = data.draw(st.integers(0, len(rows) - 1)), data.draw(st.integers(1, 59))
    *start, lots, price = rows[place]
    split = [*rows[:place], (*start, part, price), (*start, lots - part, price), *rows[place + 1 :]]
    assert len(whole := found(rows)) >= 2
    assert found(data.draw(st.permutations(split))) == whole
