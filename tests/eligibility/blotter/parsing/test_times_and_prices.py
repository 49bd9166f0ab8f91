"""Timestamps, status logs and settlement files, as systems write them."""

import io
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import xlsxwriter

from eligibility.blotter.parsing.settlements import read_settlements
from eligibility.blotter.parsing.status_log import read_status_log
from eligibility.engine.book.hours import Timing
from eligibility.engine.market.fractions import Fractions
from eligibility.engine.market.vocabulary import Venue
from eligibility.tabular.cells import Cells
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.tables import Layout, open_table

DAY = date(2026, 12, 22)
EARLY, OPEN = Timing.BEFORE_PRE_OPEN, Timing.OPEN


def source(content):
    return Source.from_bytes(content.encode() if isinstance(content, str) else content, "file")


def moments(content):
    table = open_table(source(content), Layout({"time": ()}, needs=(("time",),)))
    cells = Cells(table, Options.read({"timezone": "America/Chicago"}), ["time"], [])
    return [cells.moment(row["time"], cells.zone("time")) for _, row in table.records()]


def workbook(serial, shown="General", **options):
    with xlsxwriter.Workbook(content := io.BytesIO(), options) as book:
        sheet = book.add_worksheet()
        sheet.write_row("C2", ["time", "remark"])
        sheet.write("C3", serial, book.add_format({"num_format": shown}))
    return content.getvalue()


@pytest.fixture
def timing(record):
    book = record.book

    def of(log, moment, code="CLT", nanoseconds=0):
        found = book.code_of(code, DAY)
        hours = book.session(found, Venue.GLOBEX, DAY).usual
        sent = datetime.fromisoformat(f"2026-12-{moment}Z")
        return read_status_log(source(log), Options()).timing(found, sent, book.calendar, nanoseconds, hours)

    return of


def test_fix_and_epoch_times_are_utc_and_packed_ones_are_local():
    epochs = ["1797951600" + ending for ending in ("", ".0", "000", "000000", "000000000")]
    stamps = ["20261222-15:00:00.000", "20261222;090000", "2026-12-22;09:00:00", "20261222090000", *epochs]
    assert set(moments("\n".join(["time,remark", *stamps]))) == {datetime(2026, 12, 22, 15, tzinfo=UTC)}


@pytest.mark.parametrize("shown", ["General", "yyyy-mm-dd hh:mm:ss", 22])
@pytest.mark.parametrize(("serial", "date_1904"), [(46378, False), (44916, True)])
def test_a_workbooks_midnight_is_a_time_in_either_date_system(serial, date_1904, shown):
    assert moments(workbook(serial, shown, date_1904=date_1904)) == [datetime(2026, 12, 22, 6, tzinfo=UTC)]


def test_a_workbooks_plain_date_is_not_taken_for_midnight():
    with pytest.raises(ValueError, match="not a timestamp"):
        moments(workbook(46378, "yyyy-mm-dd"))


@pytest.mark.parametrize("prefix", ["20261222-16:45:12.010", "2026-12-23 04:15:12,010", "1797979512010"])
def test_a_loggers_offset_is_found_from_tag_60(timing, prefix):
    log = f"{prefix} : 35=f|60=20261222-22:45:12.000|1151=CT|326=21|"
    assert [timing(log, "22T22:45:12.009"), timing(log, "22T22:45:12.010")] == [EARLY, OPEN]


def test_a_prefix_that_fits_no_offset_asks_for_the_zone(timing):
    with pytest.raises(Unreadable, match="--timezone"):
        timing("20261222-17:00:12 : 35=f|60=20261222-22:45:12|1151=CT|326=21|", "22T22:45")


def test_an_order_is_early_to_the_nanosecond(timing):
    log = "35=f|60=1797979512000000500|1151=CT|326=21|"
    assert [timing(log, "22T22:45:12", nanoseconds=each) for each in (499, 500)] == [EARLY, OPEN]


@pytest.mark.parametrize(
    ("tags", "closed"),
    [("1151=CT|326=26", ["CLT", "HOT"]), ("1151=CT|6937=HOT|326=18", ["HOT"]), ("1151=CT|48=7|326=18", [])],
)
def test_a_close_binds_only_what_it_names(timing, tags, closed):
    log = f"35=f|60=20261222-13:00:00|1151=CT|326=17|\n35=f|60=20261222-14:00:00|{tags}|"
    assert [code for code in ("CLT", "HOT") if timing(log, "22T15:00", code) is EARLY] == closed


def test_a_log_of_openings_alone_decides_the_second_day(timing):
    log = "time,code,status\n2026-12-21T22:45:10Z,CLT,21\n2026-12-21T23:00Z,CLT,17\n2026-12-22T22:45:20Z,CLT,21"
    found = [timing(log, moment) for moment in ("22T15:00", "22T22:45:19", "22T22:45:20")]
    assert found == [Timing.NOT_CHECKED, EARLY, OPEN]


def test_an_afternoon_pre_open_does_not_close_the_morning_before_it(timing):
    log = "time,code,status\n2026-12-21T21:01:30Z,TBT,21\n2026-12-22T21:01:40Z,TBT,21"
    assert [timing(log, moment, "TBT") for moment in ("22T15:00", "22T21:01:35")] == [Timing.NOT_CHECKED, EARLY]


def test_cmes_settle_file_gives_monthly_futures_by_globex_symbol():
    rows = ["ZC,C,FUT,202703.0,4.4725", "ZC,PY,OOF,202703,0.1", "ZC,C,FUT,20270315,4", "CLT,CLT,FUT,202702,0.0"]
    rows.append("Total,,,,8.5725")
    text = "\n".join(["BizDt,Sym,ID,SecTyp,MMY,SettlePrice", *(f"{DAY},{row}" for row in rows)])
    assert read_settlements(source(text), Options(), 2026).prices == {(DAY, "ZCH27"): Decimal("4.4725")}


def test_a_settlement_may_be_in_fractions():
    prices = read_settlements(source("symbol,settle\nZCH7,447'2\nZNH7,112'165\nGCG7,4'000.1"), Options(), 2026)
    assert prices.of("ZCH27", DAY).value(Fractions.EIGHTHS) == Decimal("447.25")
    assert prices.of("ZNH27", DAY).value(Fractions.THIRTY_SECONDS) == Decimal("112.515625")
    assert prices.of("GCG27", DAY) == Decimal("4000.1")
