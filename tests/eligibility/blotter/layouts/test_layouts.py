"""Each table's layout is recognised, and no column that could decide a verdict is passed over."""

import pytest

from eligibility.blotter.layouts import open_trades
from eligibility.blotter.layouts.headers import meaning_of
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.tabular import frames
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.tables import Layout, open_table

ILINK_3 = "Sending Timestamps,Message Direction,Message Type,Instrument,Order Flow ID,Limit Price,Fill Price\n"


def opened(text, *columns):
    return open_trades(Source.from_bytes(text.encode(), "trades"), Options.read({"column": columns}))


def read(file, *names):
    rows = [row for batch in file.batches() for row in batch.fields.to_dicts()]
    return [" ".join(str(row.get(name, "")) for name in names).strip() for row in rows]


def trail(*messages):
    return opened(ILINK_3 + "".join(f"20261222-15:00:00.123,{message}\n" for message in messages))


def test_every_name_of_an_orders_field_is_a_header_for_it():
    for name, field in ORDER_FIELDS.items():
        meant = {meaning_of(header).field for header in (name, *field.other_names)}
        assert meant == {"trade_date" if name == "date" else name}


@pytest.mark.parametrize("fill", ["8--2", "8/1", "8\\2", "8–1", "Partial Fill", "8"])
def test_an_audit_trail_checks_orders_and_prices_fills(fill):
    file = trail(
        "TO CME,G,CLTG7,1,3,", f"FROM CME,{fill},CLTG7,1,3,2", "FROM CME,8--5,CLTG7,1,3,", "to cme,F,CLTG7,1,,"
    )
    assert read(file, "role", "price") == ["order 3", "fill 2", "set_aside 3", "set_aside"]
    assert (file.price_units, str(file.zone)) == ("globex", "UTC")


@pytest.mark.parametrize("message", ["TO CME,XY,CLTG7", "FROM CME,2-Aug,CLTG7", "OUT,D,CLTG7", "TO CME,D,42013"])
def test_a_message_that_is_not_understood_is_never_set_aside(message):
    assert read(trail(f"{message},1,3,"), "role", "fault")[0].startswith("order The ")


def test_only_a_spreads_own_legs_are_set_aside():
    fills = [f"FROM CME,8--2,{fill},,1" for fill in ("CLTG7-CLTH7,1", "CLTG7,1", "CLTH7,1", "CLTG7,2")]
    assert read(trail(*fills), "role") == ["fill", "set_aside", "set_aside", "fill"]


@pytest.mark.parametrize("placeholder", [" ", "0", "N/A"])
def test_a_placeholder_links_no_fill_to_a_spread(placeholder):
    fills = [f"FROM CME,8--2,{symbol},{placeholder},,1" for symbol in ("CLTG7-CLTH7", "CLTG7")]
    assert read(trail(*fills), "role") == ["fill", "fill"]


def test_a_statements_trades_are_found_however_far_down_and_in_any_order_of_columns():
    text = "Statement,Header,Field Name,Field Value\n" + "Statement,Data,Title,Activity\n" * 60
    text += "Open Positions,Header,Symbol,Quantity\nOpen Positions,Data,CLTG7,9\n"
    text += "Trades,Header,Symbol,Date/Time,T. Price\nTrades,Data,AAPL,2026-12-22,170\n"
    text += "Trades,Header,T. Price,Symbol,Date/Time\nTrades,Data,0.15,CLTG7,2026-12-22\nTrades,Total,,,\n"
    assert read(opened(text), "line", "role", "symbol", "price") == [
        *("65 order AAPL 170", "67 order CLTG7 0.15", "68 set_aside")
    ]


def test_each_section_of_trades_is_read_by_its_own_header():
    text = "Working Orders\nSymbol,Limit Price\nCLTG7,0.15\n\nCompleted Orders\nQty,Contract,Limit Price\n-2,NGTG7,0\n"
    text += "\nPositions\nSymbol,Qty\nCLTG7,9\n"
    assert read(opened(text), "symbol", "price", "quantity") == ["CLTG7 0.15", "NGTG7 0 2"]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Type,Position,Venue", "Limit,Long,NYMEX", ""),
        ("Type,Exchange", "Block,NYMEX", "block"),
        ("Trade Type,Venue", "TAS EFP,CME ClearPort", "efp tas"),
        ("Block,Venue", "Y,GLBX", "block"),
        ("Venue", "Voice", "Voice"),
        ("Order Type", "MO", ""),
        ("type,position", "MO,2", "mo 2"),
    ],
)
def test_type_position_and_venue_are_judged_by_their_values(header, cells, expected):
    assert read(opened(f"Symbol,{header}\nCLT,{cells}\n"), "venue", "type", "position") == [expected]


def test_the_time_of_entry_and_the_limit_price_come_before_the_fills():
    header = "Symbol,Fill Time,Order Time,Avg Fill Price,Limit Price,Stop Price,Settle Price,Commission,Type\n"
    file = opened(header + "CLTG7,10:05,10:00,0.01,0.02,1,61.25,2,Limit\nCLTG7,10:06,10:01,0.15,0,,61.25,2,Market\n")
    assert (read(file, "time", "price"), file.doubts) == (["10:00 0.02", "10:01 0.15"], [])


@pytest.mark.parametrize(
    ("header", "cells", "field"),
    [
        ("Price,Px", "0.02,0.15", "price"),
        ("Agreed Prc", "0.15", "price"),
        ("Agreed", "0.15", "price"),
        ("Exchange Time", "16:00:00", "time"),
        ("Booking Type", "Block", "venue"),
        ("When", "16:00:00", "time"),
        ("Time,Timestamp", "10:00,16:00", "time"),
        ("Channel", "Block", "venue"),
        ("Venue,Amount", "Block,5", "quantity"),
    ],
)
def test_a_deciding_column_that_is_unread_or_has_a_rival_is_a_doubt_until_settled(header, cells, field):
    text = f"Symbol,Date,{header}\nCLTG7,2026-12-22,{cells}\n"
    [doubt] = opened(text).doubts
    assert f"--column {field}=HEADER" in doubt
    assert not opened(text, f"{field}=").doubts
    chosen = opened(text, f"{field}={header.split(',')[-1]}")
    assert (chosen.doubts, read(chosen, field)) == ([], [cells.split(",")[-1].lower()])


def test_what_the_first_rows_do_not_show_is_still_caught(monkeypatch):
    monkeypatch.setattr(frames, "CHUNK", 40)
    text = "Symbol,Date,Price,Px,Type\n" + "CLTG7,2026-12-22,0,0,Limit\n" * 6 + "CLTG7,2026-12-22,0,0.15,Block\n"
    assert read(opened(text), "venue", "fault")[-1].startswith("block “Price” and “Px”")


def test_a_date_that_only_repeats_the_timestamps_is_no_trade_date():
    text = "Contract,Timestamp,Date\nCLTG7,12/22/2026 19:00:00,12/22/26\n"
    assert "trade_date" not in opened(text).columns
    assert opened(text, "date=Date").columns["trade_date"] == "Date"


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [("cost=Px", "not a field"), ("price=Cost", "No column is named “Cost”"), ("symbol=", "as the symbol")],
)
def test_a_wrong_mapping_says_why(mapping, cause):
    with pytest.raises(Unreadable, match=cause):
        opened("Symbol,Px\nCLTG7,1\n", mapping)


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("chunk", [1, 30, 10_000])
def test_frames_have_the_careful_readers_rows_lines_and_faults(monkeypatch, chunk, delimiter):
    monkeypatch.setattr(frames, "CHUNK", chunk)
    lines = ["symbol,note", "A,1", '"B","x,""y"""', ",", "symbol,note", 'C,"two\nlines"', "", "D,1,2", "E", 'F,"open']
    text = "\n".join([*lines, "G,1", "H,2", "I,3"]).replace(",", delimiter)
    table = open_table(Source.from_bytes(text.encode(), "rows"), Layout({"symbol": (), "note": ()}, [["symbol"]]))
    careful = [
        (*row, number, batch.faults.get(number, ""))
        for batch in table.batches()
        for number, row in zip(batch.numbers, batch.rows, strict=True)
    ]
    assert [row for frame in frames.frames_of(table) for row in frame.rows.rows()] == careful
    assert [row[2] for row in careful] == [2, 3, 6, 9, 10, 11, 12, 13, 14]
