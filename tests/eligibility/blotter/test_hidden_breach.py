"""A breach is hidden somewhere in a file that is otherwise clean. The audit must report an exception, or refuse."""

import csv
import io

import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.tabular.source import Unreadable
from tests.eligibility.blotter.in_memory import audit_of, reasons

# On 2026-12-22 the table has none of these months.
BARRED = st.sampled_from(["CLTZ9", "GCTH7", "NGTZ29", "ZCTF7", "SITJ7", "ESTF7"])
HEADS = st.sampled_from(
    [
        ["Account", "Symbol", "Trade Date", "Qty", "Price", "Notes"],
        ["acct", "instrument", "date", "lots", "ticks", "desc"],
        ["Client Account", "Contract", "Business Date", "Quantity", "Limit Price", "Security Desc"],
    ]
)
CLEAN = st.lists(st.sampled_from(["CLTG7", "GCTG7", "CLG7", "CLTG7-CLTH7", "AAPL"]), min_size=1, max_size=4)
OTHER_HEAD = ["Ref", "Sec", "Biz Day", "Lots", "Diff"]
TITLES = st.sampled_from(["Other business", "Late entries", "Give-ups", "Trades", "Sheet2"])
TAIL = "|54=1|38=5|40=2|44=0|60=20261222-15:00:00.000|10=000|"


def row(symbol, notes="", account="A1"):
    return [account, symbol, "2026-12-22", "5", "0" if "T" in symbol else "", notes]


def as_csv(rows):
    csv.writer(text := io.StringIO()).writerows(rows)
    return text.getvalue()


def as_workbook(sheets, hidden=""):
    with xlsxwriter.Workbook(content := io.BytesIO()) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, cells in enumerate(rows):
                sheet.write_row(number, 0, cells)
            if name == hidden:
                sheet.hide()
    return content.getvalue()


@st.composite
def in_a_table(draw):
    """The clean file, and the same with a breach in it."""
    head, rows, barred, title = draw(HEADS), [row(each) for each in ["CLTG7", *draw(CLEAN)]], draw(BARRED), draw(TITLES)
    place, future = draw(st.integers(0, len(rows))), barred[:2] + barred[3:]
    other_table = draw(st.sampled_from([[head, row(barred)], [OTHER_HEAD, ["T1", barred, "2026-12-22", "5", "0"]]]))
    odd_rows = [
        row(barred),
        row(barred.lower()),
        row(barred, account="Total Energy Fund"),
        row(barred, notes="Total"),
        row(future, notes="TAS"),
        row(future, notes=barred),
        row("CLTG7", notes=barred),
        row("", notes=barred),
        [barred, "", "2026-12-22", "5", "0", ""],
        ["Total", barred, "2026-12-22", "5", "0", ""],
        [f"Also sold 5 {barred} flat"],
        [*row("CLTG7"), barred],
    ]
    table, odd = [head, *rows], draw(st.sampled_from(odd_rows))
    with_odd = [head, *rows[:place], odd, *rows[place:]]
    hidings = [
        lambda: as_csv(with_odd),
        lambda: as_workbook({"Trades": with_odd}),
        lambda: as_csv([row(barred), [], *table]),
        lambda: as_csv([*table, [], [title], *other_table]),
        lambda: as_csv([[title], *other_table, [], ["Orders"], *table]),
        lambda: as_workbook({"Blotter": table, title: other_table}),
        lambda: as_workbook({title: other_table, "Blotter": table}),
        lambda: as_workbook({"Blotter": table, title: other_table}, hidden=title),
        lambda: {"a.csv": as_csv(table), "b.csv": as_csv(other_table)},
    ]
    return as_csv(table), draw(st.sampled_from([hidings[0], hidings[0], *hidings]))()


@st.composite
def in_a_log(draw):
    lines = [f"8=FIX.4.4|35=D|11=A{number}|55=CLTG7{TAIL}" for number in range(draw(st.integers(1, 3)))]
    barred = draw(BARRED)
    kind = draw(st.sampled_from(["D", "G", "AB", "AC", "AE", "E", "s", "i", "S", "n", "J", "8|150=F|32=5|31=0", "U7"]))
    where = draw(st.sampled_from(["55={}", "55=XX|107={}", "48={}", "55=CLG7|107={}", "555=1|600={}", "442=2|55={}"]))
    message = f"8=FIX.4.4|35={kind}|11=B|17=B|{where.format(barred)}{TAIL}"
    hidden = draw(st.sampled_from([message, message, message, message[:-30], f"15:00:01 sent an order in {barred}"]))
    place = draw(st.integers(0, len(lines)))
    return "\n".join(lines) + "\n", "\n".join([*lines[:place], hidden, *lines[place:]]) + "\n"


@st.composite
def in_xml(draw):
    barred, terms = draw(BARRED), 'tradeDate="20261222" quantity="2" tradePrice="0"'
    clean = f'<Trade symbol="CLTG7" {terms}/>' * draw(st.integers(1, 3))
    hidings = [
        f'<Trade symbol="{barred}" {terms}/>',
        f'<Trade symbol="CLG7" description="{barred}" {terms}/>',
        f'<Confirm symbol="{barred}" {terms}/>',
        f'<Trade symbol="CLTG7" {terms}><Leg symbol="{barred}"/></Trade>',
        f"<Other><Contract>{barred}</Contract></Other>",
    ]
    return tuple(f"<Report><Trades>{clean}{more}</Trades></Report>" for more in ("", draw(st.sampled_from(hidings))))


def exit_code(record, files):
    try:
        audit = audit_of(record, files)
        list(audit.batches())
    except Unreadable:
        return 2
    return 1 if audit.exceptions else 0


@settings(max_examples=150)
@given(files=st.one_of(in_a_table(), in_a_table(), in_a_log(), in_xml()))
def test_a_file_with_a_breach_anywhere_in_it_never_exits_0(record, files):
    clean, with_breach = files
    assert exit_code(record, clean) == 0
    assert exit_code(record, with_breach) != 0


def test_naming_a_sheets_symbol_column_reads_that_sheet(record):
    sheets = {
        "Held": [["Contract", "Lots", "Diff"], ["CLG7", "5", ""]],
        "Done": [OTHER_HEAD, ["T1", "CLTG7", "", "5", "15"]],
    }
    assert reasons(record, as_workbook(sheets), column=["symbol=Sec"])[0] == "ticks_out_of_range"
