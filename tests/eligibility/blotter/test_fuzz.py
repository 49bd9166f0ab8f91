import csv
import io
import re
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from advisories.publishing.revisions import Revision
from eligibility.blotter.audit import Audit
from eligibility.blotter.reports import write_csv
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source, Unreadable
from tests.fuzzing import fuzz, mutations

BLOTTER = (
    b"Trades\nsymbol,month,date,time,venue,ticks,qty,settlement,far settlement\n"
    b'CLTN5,,2015-06-10,,globex,+3,"1,000",61.43,\nNGTN5-NGTU5,,06/30/2015,09:30:00 ET,block,-2,100,3.916,4.101\n'
    b"GCT,Dec-26,,2026-08-04T14:00:00.000001-05:00,efp,0,5,4000.1,\n"
)
SETTLEMENTS = b"product,month,date,settle\nCL,2015-07,10-Jun-15,61.43\nNG,N15,42165,2.891\n"
FIX = b"20150609-21:45:00.123456 8=FIX.4.2|35=f|55=CLT|1151=CT|326=21|60=20150609-21:45:00.100|10=001|\n"
REMARKS = st.text(st.characters(categories=["L", "N", "P", "Zs"]), max_size=12)


def workbook():
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        book.set_properties({"created": datetime(2026, 1, 1)})
        sheet = book.add_worksheet()
        for number, row in enumerate(csv.reader(BLOTTER.decode().splitlines())):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def audited(record, blotter, settlements=None, log=None):
    view = Viewpoint(Revision(1, ""), record, date(2026, 12, 24), date(2026, 12, 24))
    sources = [None if each is None else Source.from_bytes(each, "file") for each in (blotter, settlements, log)]
    audit = Audit(view, sources[0], Options(), *sources[1:])
    write_csv(audit, audit.batches(), output := io.BytesIO())
    header, *rows = csv.reader(io.StringIO(output.getvalue().decode(), newline=""))
    assert len(rows) == audit.rows
    return [dict(zip(header, row, strict=True)) for row in rows]


@given(st.integers(-(10**6), 10**6), st.sampled_from("|\x01"))
def test_an_order_is_early_to_the_microsecond(record, microseconds, separator):
    sent = datetime(2015, 6, 9, 21, 45, 0, 123456, UTC) + timedelta(microseconds=microseconds)
    log = FIX.replace(b"|", separator.encode()).replace(b"123456 ", b"123456Z ")
    (row,) = audited(record, f"symbol,time\nCLTN5,{sent.isoformat()}".encode(), log=log)
    assert row["reason"] == ("before_pre_open" if microseconds < 0 else "ok")


@given(st.lists(REMARKS, max_size=5), st.sampled_from(",;\t"))
def test_other_columns_never_disturb_a_verdict(record, remarks, delimiter):
    writer = csv.writer(text := io.StringIO(), delimiter=delimiter)
    writer.writerows([("remark", "symbol", "date", "ticks"), *((each, "CLTN5", "2015-06-10", 11) for each in remarks)])
    assert [row["reason"] for row in audited(record, text.getvalue().encode())] == ["ticks_out_of_range"] * len(remarks)


SEEDS = {"blotter": BLOTTER, "workbook": workbook(), "settlements": SETTLEMENTS, "log": FIX.replace(b"6 8", b"6Z 8")}


# NGN15 last traded on 2015-06-26.
VERDICTS = ["eligible", "ineligible", "eligible"]
_, COLUMNS, *TRADES = csv.reader(BLOTTER.decode().splitlines())


def with_file(kind, content):
    return {"blotter": BLOTTER} | {kind.replace("workbook", "blotter"): content}


@pytest.mark.parametrize("kind", SEEDS)
def test_the_files_to_be_damaged_are_sound(record, kind):
    assert [row["verdict"] for row in audited(record, **with_file(kind, SEEDS[kind]))] == VERDICTS


@pytest.mark.parametrize("kind", SEEDS)
@fuzz
@given(st.data())
def test_damage_to_a_file_never_gives_an_untouched_trade_another_verdict(record, kind, data):
    with suppress(Unreadable):
        for row in audited(record, **with_file(kind, data.draw(mutations(SEEDS[kind])))):
            cells = [row.get(name) for name in COLUMNS]
            if row["verdict"] == "invalid":
                assert re.match(r"Line \d+", row["message"])
            elif cells in TRADES:
                assert row["verdict"] == VERDICTS[TRADES.index(cells)]


def test_a_workbook_with_bytes_missing_is_refused(record):
    with pytest.raises(Unreadable, match="not a readable XLSX"):
        audited(record, SEEDS["workbook"][:99] + SEEDS["workbook"][107:])
