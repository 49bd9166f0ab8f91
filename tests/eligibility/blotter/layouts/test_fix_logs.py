"""FIX logs of orders and executions."""

import pytest

from eligibility.blotter.layouts import fix as layout
from eligibility.tabular import fix
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source

TERMS = "1=A1|11=C1|38=10|40=2|44=15|54=1|55=CT|107=CLTG7|60=20261222-15:00:00.123|"
ORDER = f"8=FIX.4.2|9=1|35=D|50=OP1|{TERMS}10=001|"
FILL = "150=2|17=E1|31=14|32=4"


def report(kind, terms=TERMS):
    return f"8=FIX.4.2|9=1|35=8|50=G|57=OP1|{kind}|{terms}10=001|"


def opened(*lines):
    return layout.read(Source.from_bytes("\n".join(lines).encode(), "log"), Options())


def read(*lines):
    return [row for batch in opened(*lines).batches() for row in batch.fields.to_dicts()]


def roles(*lines):
    return [row["remark"] or row["role"] for row in read(*lines)]


@pytest.mark.parametrize("separator", ["\x01", "|", " | ", "^A", "␁", "<SOH>", "\\x01", ";", ",", "\t", " ", "^"])
@pytest.mark.parametrize("prefix", ["", "2026-12-22 09:00:00,123 INFO [FIX.4.2:A->B] seq=7 out: "])
def test_any_separator_and_prefix_give_the_same_order(separator, prefix):
    [row] = read(prefix + ORDER.replace("|", separator))
    found = [row[name] for name in ("symbol", "price", "quantity", "time", "account", "operator", "fault")]
    assert found == ["CLTG7", "15", "10", "20261222-15:00:00.123", "A1", "OP1", ""]


def test_a_capture_without_line_ends_is_read_in_pieces(monkeypatch):
    monkeypatch.setattr(fix, "LONGEST_LINE", 300)
    assert [(row["line"], row["price"]) for row in read(ORDER * 9, ORDER)] == [(1, "15")] * 9 + [(2, "15")]


def test_a_drop_copy_gives_the_message_inside_it():
    [row] = read(f"8=FIX.4.2|9=1|35=n|52=20261223-01:00:00|212=9|213=<RTRF>{report(FILL)}</RTRF>|10=002|")
    assert [row[name] for name in ("role", "price", "quantity", "operator")] == ["fill", "14", "4", "OP1"]


@pytest.mark.parametrize(("kind", "name"), [("150=0", "acknowledgement"), ("39=8", "rejection")])
def test_an_answer_stands_for_its_order_only_when_the_order_is_missing(kind, name):
    assert roles(report(kind)) == ["order"]
    assert roles(ORDER, report(kind, TERMS.replace("44=15", "44=15.0"))) == ["order", name]
    assert roles(report(kind), ORDER) == [name, "order"]


@pytest.mark.parametrize(("old", "new"), [("44=15", "44=16"), ("1=A1", "1=A2"), ("20261222", "20261223")])
def test_a_reused_id_does_not_hide_another_order(old, new):
    assert roles(ORDER, report("150=0", TERMS.replace(old, new))) == ["order", "order"]


def test_a_resent_message_counts_only_when_the_original_is_missing():
    resent = ORDER.replace("35=D", "35=D|43=Y")
    assert roles(resent) == ["order"]
    assert roles(ORDER, resent, report(FILL), report(FILL)) == ["order", "resent message", "fill", "resent message"]


def test_heartbeats_cancels_and_legs_are_set_aside():
    lines = ["35=0|34=2|", f"35=F|{TERMS}", report("150=4"), report(f"{FILL}|442=2"), report(f"{FILL}|20=1")]
    spread = ORDER.replace("CLTG7", "CLTG7-CLTH7")
    assert roles(spread, *lines) == ["order", "heartbeat", "cancel", "cancel", "leg of a spread", "cancelled fill"]


def test_an_ilink_3_order_takes_its_symbol_from_the_message_that_defines_its_id():
    [_, row] = read("35=d|48=77|55=CLTG7|", "35=D|11=C1|48=77|44=2|38=1|5392=OP9|5297=1797951600000000001|")
    assert [row[name] for name in ("symbol", "operator", "time")] == ["CLTG7", "OP9", "20261222-15:00:00.000000001"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("35=D|11=C1|48=77|55=CT|44=2|", "symbol"),
        (ORDER[: ORDER.index("44=1") + 4], "cut short"),
        (ORDER.replace("|", ""), "told apart"),
        (ORDER.replace("44=15|", ""), "no price"),
        (ORDER.replace("35=D", "35=E").replace("107=CLTG7", "48=77"), "not read"),
    ],
)
def test_a_message_that_could_hide_a_breach_is_not_set_aside(line, cause):
    [row] = read(line)
    assert (row["role"], cause in row["fault"]) == ("order", True)


def test_a_table_that_quotes_a_message_is_no_log():
    assert opened("symbol,ticks,raw", f"CLTG7,2,{ORDER}") is None
