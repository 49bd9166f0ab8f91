"""Spreads, trade captures, busts and XML. Crude oil's range is ten ticks, and gold has no February-December spread."""

import pytest

from eligibility.blotter.layouts import audit_trail, fix
from eligibility.tabular import frames
from eligibility.tabular.source import Unreadable
from tests.eligibility.blotter.in_memory import reasons, results

OK, ASIDE, DOUBT, BREACH = "ok", "not_applicable", "no_record", "ticks_out_of_range"
FILL = "35=8|150=F|11=A|55=CLTG7|54=1|32=5|"
CAPTURE = "35=AE|55=CLTG7|32=5|75=20261222|"
TRAIL = "Sending Timestamps,Message Direction,Message Type,Instrument,Order Flow ID,Fill Price,Fill Quantity"


def log(*messages):
    return "".join(f"8=FIX.4.4|{each}|60=20261222-15:00:00|10=000|\n" for each in messages)


def trail(header, *rows):
    return f"{TRAIL},{header}\n" + "".join(f"20261222-15:00:00.000,FROM CME,{row}\n" for row in rows)


def gold(*legs):
    return "55=GCT|167=MLEG|200=202702|54=1|38=5|44=1|555=2|" + "|".join(legs)


@pytest.mark.parametrize("kind", ["35=AB", "35=AC", "35=8|150=0", "35=AE|32=5|31=1"])
def test_a_spread_is_named_from_its_legs(record, kind):
    near = "600=GCT|610=202702|623=1|624=1"
    spreads = {
        gold(near, "600=GCT|610=202704|623=1|624=2"): OK,
        gold("600=GCTJ7|610=202704|624=2", "600=GCTG7|610=202702|624=1"): OK,
        gold("600=GCTG7", "600=GCTZ7"): "spread_not_listed",
        gold(near, "600=GCT|610=202704|623=2|624=2"): DOUBT,
        gold(near, "600=GCT|610=202704|623=1|624=1"): DOUBT,
        gold(near): DOUBT,
    }
    assert reasons(record, log(*(f"{kind}|{each}" for each in spreads))) == list(spreads.values())


def test_a_trade_capture_has_a_row_for_each_side_with_an_account(record):
    both, one = "54=1|1=A1|11=B|54=2|453=2|448=F|452=1|448=A2|452=24|11=S", "54=1|54=2|1=A3"
    found = results(record, log(f"{CAPTURE}571=r1|31=2|552=2|{both}", f"{CAPTURE}571=r2|31=15|552=2|{one}"))
    assert found.select("role", "trade_id", "order_id", "side", "account", "reason").rows() == [
        ("fill", "r1", "B", "buy", "A1", OK),
        ("fill", "r1", "S", "sell", "A2", OK),
        ("fill", "r2", "", "sell", "A3", BREACH),
    ]


REVISED = {
    "bust": ([f"{FILL}17=1|31=14", f"{FILL}17=2|19=1|20=1"], [ASIDE, ASIDE]),
    "short ID": ([f"{FILL}17=7:M:12TN0000004|31=14", f"{FILL}17=2|19=TN0000004|20=1"], [ASIDE, ASIDE]),
    "another's bust": ([f"{FILL}17=1|31=14", f"{FILL}17=2|19=9|20=1|31=14"], [BREACH, ASIDE]),
    "reused ID": ([f"{FILL}17=1|31=2", f"{FILL}17=2|19=1|20=1", f"{FILL}17=1|31=14"], [ASIDE, ASIDE, BREACH]),
    "newest first": (
        [f"{FILL}17=2|19=1|20=1|52=20261222-16:00:00", f"{FILL}17=1|31=14|52=20261222-15:00:00"],
        [ASIDE, ASIDE],
    ),
    "resent": ([f"{FILL}17=1|31=14"] * 2 + [f"{FILL}17=2|19=1|20=2|31=3"] * 2, [ASIDE, ASIDE, OK, ASIDE]),
    "corrected twice": (
        [f"{FILL}17=1|31=2", f"{FILL}17=2|19=1|20=2|31=3", f"{FILL}17=3|19=1|20=2|31=14"],
        [ASIDE, ASIDE, BREACH],
    ),
    "corrected after the close": (
        [f"{FILL}17=1|31=14", f"{FILL}17=2|19=1|20=2|31=3|60=20261222-21:00:00"],
        [ASIDE, OK],
    ),
    "corrected block": ([f"{FILL}17=1|828=1|31=2", f"{FILL}17=2|19=1|20=2|31=3"], [ASIDE, "below_block_minimum"]),
    "replaced": ([f"{CAPTURE}571=1|31=14", f"{CAPTURE}571=2|572=1|487=2|31=3"], [ASIDE, OK]),
    "cancelled": ([f"{CAPTURE}1003=1|31=14|54=1|1=A|54=2|1=B", f"{CAPTURE}1003=1|487=1"], [ASIDE] * 3),
    "first reported as replaced": (
        [f"{CAPTURE}1003=1|487=2|11=A|31=14", f"{CAPTURE}1003=2|487=2|11=A|31=3"],
        [BREACH, OK],
    ),
}


@pytest.mark.parametrize(("messages", "expected"), REVISED.values(), ids=REVISED)
def test_only_the_last_report_of_a_trade_counts(record, monkeypatch, messages, expected):
    monkeypatch.setattr(fix, "MESSAGES_IN_A_BATCH", 1)
    assert reasons(record, log(*messages)) == expected


def test_what_is_not_read_is_searched(record):
    messages = {
        "35=i|55=CT|107=CLTG7|132=-15": DOUBT,
        "35=i|55=CL|107=CLG7|132=6100": ASIDE,
        "35=d|48=77|55=CLTG7": ASIDE,
        "35=i|48=77|132=-15": DOUBT,
        "35=i|48=78|132=-15": "invalid",
        "35=E|11=1|55=CLG7|11=2|55=CLTG7|44=15": DOUBT,
        "35=U9|58=CLTG7": DOUBT,
        "35=8|150=I|11=Z|55=CLTG7|44=15": DOUBT,
        "35=D|55=CLG7|44=6100|58=TAS": DOUBT,
        "35=D|49=TAS|55=CLG7|44=6100": ASIDE,
        f"{FILL}31=0|828=22": DOUBT,
        f"{FILL}31=0|1430=X": DOUBT,
        f"{FILL}31=0|828=38": "below_block_minimum",
        "35=8|150=F|55=CLG7|31=6100|828=3": ASIDE,
    }
    assert reasons(record, log(*messages) + "Connected\n55=CLTG7|44=15|\n") == [*messages.values(), DOUBT]


def test_a_leg_is_set_aside_only_with_its_spread(record):
    fills = ["527=7|442=2|55=CLTG7", "527=7|442=3|55=CLTG7-CLTH7", "527=8|442=2|55=CLTH7", "527=7|442=2|55=GCTG7"]
    assert reasons(record, log(*(f"35=8|150=F|32=1|31=0|{each}" for each in fills))) == [ASIDE, OK, DOUBT, DOUBT]


def test_an_audit_trails_legs_are_linked_by_sec_exec_id(record):
    fills = [("CLTG7-CLTH7", 7), ("CLTG7", 7), ("CLTH7", 7), ("GCTG7", 7), ("GCTG7", 8), ("GCTZ7", 8)]
    rows = [f"8--2,{symbol},,0,1,{link}" for symbol, link in fills]
    found = results(record, trail("SecExecID", *rows))
    assert found["role"].to_list()[:3] == ["fill", "set_aside", "set_aside"]
    assert found["reason"].to_list()[4:] == [DOUBT, DOUBT]
    assert found["role"][3] != "set_aside"


@pytest.mark.parametrize(
    ("header", "ids"),
    [
        ("ExecID,ExecRefID", ["E1,", "E2,", "E3,", "E4,E1", "E5,E2"]),
        ("CME Globex Message ID", ["E1", "E2", "E3", "E1", "E2"]),
        ("Session ID", ["S"] * 5),
    ],
)
def test_an_audit_trails_busts_reach_earlier_batches(record, monkeypatch, header, ids):
    for module in frames, audit_trail:
        monkeypatch.setattr(module, "CHUNK", 60)
    rows = ["8--2,CLTG7,A,14,5", "8--2,CLTG7,B,12,7", "8--2,CLTG7,A,13,5", "8--H,CLTG7,A,14,5", "8--G,CLTG7,B,3,7"]
    found = results(record, trail(header, *map(",".join, zip(rows, ids, strict=True))))
    assert found["reason"].to_list() == [ASIDE, ASIDE, BREACH, ASIDE, OK]
    assert found["order_id"].to_list() == list("ABAAB")


def capture(attributes, inner='<Instrmt ID="CLT" SecTyp="FUT" MMY="202702"/>'):
    side = '<RptSide Side="2" ClOrdID="C1"><Pty ID="330" R="1"/><Pty ID="A1" R="24"><Sub ID="2"/></Pty></RptSide>'
    terms = 'TrdDt="2026-12-22" TxnTm="2026-12-22T09:00:00-06:00" LastQty="3"'
    return f"<TrdCaptRpt {terms} {attributes}>{inner}{side}</TrdCaptRpt>"


def test_fixml_is_read_as_its_tags_are(record):
    legs = "".join(f'<TrdLeg><Leg ID="GCT" MMY="{month}"/></TrdLeg>' for month in ("202702", "202712"))
    reports = {
        capture('TrdID="1" LastPx="0.14"'): ASIDE,
        capture('TrdID="1" LastPx="0.02" TransTyp="2"'): OK,
        capture('TrdID="2" LastPx="0.15"'): BREACH,
        capture('TrdID="3" LastPx="61.15" DiffPx="0.15" TrdSubTyp="40"'): BREACH,
        capture('TrdID="4" LastPx="0" MLegRptTyp="3"', f'<Instrmt ID="GCT" SecTyp="MLEG"/>{legs}'): "spread_not_listed",
        capture('TrdID="5" LastPx="109.25"', '<Instrmt ID="26" SecTyp="FUT" MMY="202703"/>'): ASIDE,
        '<AllocRpt><Instrmt ID="CLT"/></AllocRpt>': DOUBT,
    }
    found = results(record, f'<FIXML xmlns="urn:fixml"><Batch>{"".join(reports)}</Batch></FIXML>')
    assert found["reason"].to_list() == list(reports.values())
    assert found.select("trade_id", "order_id", "side", "account").row(1) == ("1", "C1", "sell", "A1")


@pytest.mark.parametrize(
    "trade",
    [
        '<Trade symbol="CLTG7" tradeDate="20261222" tradePrice="{}"/>',
        "\n<Deal>\n<Symbol>CLTG7</Symbol><TradeDate>2026-12-22</TradeDate><Price>{}</Price></Deal>",
        '<Trade date="2026-12-22"><Instrument symbol="CLTG7"/><Price value="{}"/></Trade>',
        "<Row><Symbol>CLTG7</Symbol><Date>2026-12-22</Date><Price>{}</Price></Row>",
    ],
)
def test_a_brokers_xml_is_read_as_a_table(record, trade):
    trades = trade.format("0.02") + trade.format("0.15")
    held = '<OpenPositions><OpenPosition symbol="CLTG7" position="9"/></OpenPositions>'
    text = f'<Report type="AF"><Statement accountId="U1">{held}<Trades>{trades}</Trades>{{}}</Statement></Report>'
    assert results(record, text.format("")).select("account", "reason").rows() == [("U1", OK), ("U1", BREACH)]
    assert reasons(record, text.format("<Note>Also sold GCTZ7</Note>")) == [OK, BREACH, DOUBT]


@pytest.mark.parametrize(("outer", "doubts"), [("Contract", []), ("Order", [DOUBT])])
def test_fills_take_the_symbol_of_the_element_around_them(record, outer, doubts):
    text = f'<Feed><{outer} symbol="CLTG7"><Fill price="0.02"/><Fill price="0.15"/></{outer}></Feed>'
    assert reasons(record, text) == [OK, BREACH, *doubts]


def test_a_total_on_the_same_line_hides_no_trade(record):
    text = '<Trades><Trade symbol="CLTG7" price="0.15"/><Trade symbol="Total" price=""/></Trades>'
    assert reasons(record, text) == [BREACH, ASIDE]


def test_a_trade_with_two_prices_is_invalid(record):
    text = '<Trades><Trade symbol="CLTG7"><Part price="0.02"/><Part price="0.15"/></Trade></Trades>'
    assert reasons(record, text) == ["invalid"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<!DOCTYPE FIXML><FIXML/>", "document type"),
        ("<FIXML><Batch/></FIXML>", "no trade capture"),
        ("<Report><Note>Nothing</Note></Report>", "No element"),
    ],
)
def test_xml_without_trades_is_refused(record, text, cause):
    with pytest.raises(Unreadable, match=cause):
        reasons(record, text)
