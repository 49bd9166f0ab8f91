import io
import json
import re

import openpyxl
import pytest

from eligibility import offline
from eligibility.drafting.sheets import hours, months
from eligibility.drafting.sheets.writing import terms_sheet
from eligibility.engine.book.rulebook_file import write_rulebook
from eligibility.engine.market.months import Month
from eligibility.models import EntryHours, Rule
from eligibility.record.values import rulebook_values
from eligibility.tabular.source import Unreadable
from tests.support import answer_of, day

FIRST, BEFORE = "2027-01-11", "2027-01-08"
THIRD_FRIDAY = '"Equity futures expiry, on the third Friday"'


def reason(snapshot, symbol, date=FIRST, **fields):
    return answer_of(snapshot, symbol, None if "time" in fields else date, **fields).reason


def test_the_sheet_has_each_code_in_the_words_of_the_table(record, rows_in):
    rows = {row["code"]: row for row in rows_in(terms_sheet(record.state, day(FIRST), "csv"))}
    assert len(rows) == 236
    gold = [rows["GCT"][name] for name in ("product", "months", "spreads", "venues", "max_ticks", "tick")]
    assert gold == [
        *("GC", "First 5 active months of Feb, Apr, Jun, Aug, Oct, Dec"),
        *("all pairs", "Globex, Block, EFP, EFR", "10", "0.1"),
    ]
    assert rows["HHT"]["block_minimum"] == "50 (last known)"
    overnight = "2000 during Mon-Fri 07:00-16:00; 1000 during Mon-Fri 00:00-07:00, otherwise 500 (inferred)"
    assert rows["ZBT"]["block_minimum"] == overnight
    assert rows["EST"]["block_minimum"] == "500 during Mon-Fri 07:00-16:00, otherwise 100"
    assert rows["LET"]["hours"] == "opens 08:00 Chicago; closes 13:00 Chicago"


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("only_missing", [False, True])
def test_a_sheet_that_nobody_edited_changes_nothing(record, read, kind, only_missing):
    upload = read(terms_sheet(record.state, day(FIRST), kind, only_missing=only_missing))
    assert (upload.errors, upload.changes, upload.notes) == ([], [], [])


def test_the_missing_sheet_blanks_and_shades_only_what_is_in_doubt(record):
    book = openpyxl.load_workbook(io.BytesIO(terms_sheet(record.state, day(FIRST), "xlsx", only_missing=True)))
    head, *rows = book["Terms"].rows
    crude = dict(zip((cell.value for cell in head), next(row for row in rows if row[0].value == "CLT"), strict=True))
    assert not crude["block_minimum"].value
    assert crude["block_minimum"].fill.fgColor.rgb.endswith("FFF2CC")
    assert (crude["max_ticks"].value, crude["max_ticks"].fill.patternType) == ("10", None)
    assert book.sheetnames == ["Terms", "Guide", "Formulas"]


def test_the_months_of_every_rule_on_record_are_read_back_from_their_words(record):
    for rule in {rule.selection: rule for rule in record.state.all(Rule) if rule.positions or rule.seasons}.values():
        words = months.months_words(rule)
        assert Rule.from_values("", months.read_months(words)).selection.words == rule.selection.words
        assert Rule.from_values("", rule.values() | months.read_months(words)).selection == rule.selection


def test_all_hours_on_record_are_read_back_from_their_words(record):
    for row in record.state.all(EntryHours):
        again = EntryHours.from_values("", hours.read_hours(hours.hours_words(row), None))
        assert hours.hours_words(again) == hours.hours_words(row)


@pytest.mark.parametrize(
    ("sheet", "symbol", "order", "before", "from_then"),
    [
        ("code,max_ticks\nZCT,±6", "ZCTH27", {"ticks": 6}, "ticks_out_of_range", "ok"),
        ("code,spread_max_ticks\nZCT,8", "ZCTH27-ZCTK27", {"ticks": 8}, "no_record", "ok"),
        ("code,spread_max_ticks\nZCT,4", "ZCTH27-ZCTK27", {"ticks": 8}, "no_record", "ticks_out_of_range"),
        ("code,months\nZCT,First 2 months", "ZCTN27", {}, "ok", "month_not_eligible"),
        ("code,months\nGCT,1-2", "GCTH27", {}, "month_not_eligible", "month_not_eligible"),
        ("code,spreads\nEST,all pairs", "ESTH27-ESTM27", {}, "no_record", "ok"),
        ("code,spreads\nZCT,none", "ZCTH27-ZCTK27", {}, "ok", "spread_not_listed"),
        ("code,venues\nZCT,Globex", "ZCTH27", {"venue": "efp"}, "ok", "venue_not_allowed"),
        ("code,venues\nZCT,none", "ZCTH27", {}, "ok", "code_not_listed"),
        ("code,tick\nZCT,0.5", "ZCTH27", {"price": "0.25"}, "ok", "off_tick"),
        ("code,tick\nEST,Block: 0.01", "ESTH27", {"price": "0.01", "venue": "block"}, "off_tick", "ok"),
        (
            "code,block_minimum\nHHT,50",
            "HHTH27",
            {"venue": "block", "quantity": 49},
            "no_record",
            "below_block_minimum",
        ),
        ('product,block_minimum\n7F,"1,000 lots"', "7FTH27", {"venue": "block", "quantity": 1000}, "no_record", "ok"),
        (f"code,months,expiry\nDVT,Nearest 4 quarters,{THIRD_FRIDAY}", "DVTH27", {}, "no_record", "ok"),
        ("code,expiry\nTAS,Gasoil expiry", "TASG27", {}, "no_record", "ok"),
        ("code,product,name,like\nZOT,ZO,Oats,ZCT", "ZOTH27", {"ticks": 4}, "code_not_listed", "ok"),
        (
            "code,product,type,venues,months\nZCB,ZC,BTIC,Block,first 2",
            "ZCBK27",
            {"venue": "block"},
            "code_not_listed",
            "ok",
        ),
    ],
)
def test_a_cell_changes_the_answer_from_its_date_and_not_before(after, record, sheet, symbol, order, before, from_then):
    snapshot = after(sheet)
    assert reason(record, symbol, BEFORE, **order) == reason(snapshot, symbol, BEFORE, **order) == before
    assert reason(snapshot, symbol, **order) == from_then


def test_hours_are_read_as_people_write_them(after):
    snapshot = after("code,hours\nTAAPL,4:45 pm - 3:00 pm CT\nCLT,closes 14:00 New York")
    assert reason(snapshot, "TAAPLH27", time="2027-01-12T14:59-06:00") == "ok"
    assert reason(snapshot, "TAAPLH27", time="2027-01-12T16:44-06:00") == "outside_entry_hours"
    assert reason(snapshot, "CLTH27", time="2027-01-12T13:00-06:00") == "outside_entry_hours"
    # The pre-open stays on Chicago's clock.
    assert reason(snapshot, "CLTH27", time="2027-01-12T16:00-06:00") == "outside_entry_hours"


def test_a_new_formula_leaves_the_contracts_that_have_ended_alone(after, record):
    snapshot = after("code,expiry\nLET,Lean Hogs expiry")
    old, new = (each.book.by_symbol["LE"] for each in (record, snapshot))
    december, february = Month(2026, 12), Month(2027, 2)
    assert new.last_trading_day(december) == day("2026-12-31")
    assert (old.last_trading_day(february), new.last_trading_day(february)) == (day("2027-02-26"), day("2027-02-12"))


def test_a_basis_with_its_first_calendar_ends_on_the_day_before_its_future(after):
    snapshot = after(f"code,months,expiry,contract_months\nEIT,First 5,{THIRD_FRIDAY},H M U Z")
    assert [reason(snapshot, "EITH27", each) for each in ("2027-03-18", "2027-03-19")] == ["ok", "last_trading_day"]
    assert snapshot.lister.row(snapshot.book.code("EIT", day(BEFORE)), day(BEFORE)).months == ()


def test_a_minimum_may_have_a_third_figure(after):
    snapshot = after('code,block_minimum\nCLT,"60 during 07:00-16:00; 40 during 00:00-07:00, otherwise 20"')
    for clock, lots in ("06:59", 40), ("07:00", 60), ("16:00", 20):
        order = {"venue": "block", "time": f"{FIRST}T{clock}-06:00"}
        reasons = [reason(snapshot, "CLTH27", quantity=n, **order) for n in (lots, lots - 1)]
        assert reasons == ["ok", "below_block_minimum"]


def test_the_rulebook_file_takes_a_later_format_only_when_it_needs_one(after):
    values = rulebook_values(after("code,spread_max_ticks\nZCT,8").state)
    assert offline.load(write_rulebook(values, 1, "")).check("ZCTH27-ZCTK27", date=FIRST, ticks=8).verdict == "eligible"

    def version(*rows_of):
        return json.loads(write_rulebook(dict(rows_of), 1, ""))["format_version"]

    # Each kind's rows that need the later format, and a row that release 1.1 had.
    keys = {"minimums": ("2026-bond", "2017-2026-bond"), "leg_counting": ("2026-agriculture", "2012-both-legs")}
    keys["caveats"] = ("tokyo-opening-days", "spread-exchanges")
    for kind, pair in keys.items():
        assert [version((kind, [row for row in values[kind] if row["key"] == key])) for key in pair] == [2, 1]
    rules = values["rules"]
    assert [version(("rules", [row for row in rules if row["code"] == code])) for code in ("ZCT", "CLT")] == [2, 1]


def test_a_term_without_its_mark_of_doubt_is_confirmed(after, record):
    inferred = "The size of this code's tick is inferred."
    assert inferred in answer_of(record, "MCTH27", FIRST, price="0.01").caveats
    assert inferred not in answer_of(after("code,tick\nMCT,0.01"), "MCTH27", FIRST, price="0.01").caveats


def test_a_list_of_futures_passes_over_those_without_a_code(read):
    sheet = "Product,Symbol,Minimum (RTH),Minimum (ETH)\nCrude,CL,75,10\nOats,ZO,n/q,1\nSOFR,SR3,2000,1\nBTIC,NKT,9,1"
    upload = read(sheet, product="Symbol", block_minimum="Minimum (RTH)")
    assert upload.errors == []
    assert "Passed over 2 rows with no Rule 524 code: ZO and SR3." in upload.notes
    (row,) = [change.after for change in upload.changes if change.before is None and change.after.get("lots") == 75]
    assert row["codes"] == ["CLC", "CLL", "CLS", "CLT"]


def test_a_row_for_a_code_comes_before_the_row_for_its_product(after):
    snapshot = after("code,product,max_ticks\nCLL,,10\n,CL,5")
    assert [reason(snapshot, each, ticks=6) for each in ("CLLH27", "CLTH27")] == ["ok", "ticks_out_of_range"]


def test_each_bad_cell_is_named_at_once(read):
    sheet = """code,product,months,max_ticks,tick,block_minimum,hours,expiry,venues,spreads
ZCT,,5,four,0,,,,,
CLT,,,,,60 (last known),closes 25:00,Soon,,
EST,,,4,,,,,Floor,
GCT,SI,,,,,,,,
ZZT,,,,,,,,,
DVT,,,,,,,Gasoil expiry,,
DGT,,,,,,closes 15:00,,,
GFT,,,,,,,,,3/4
LET,,,5,,,,,,
LET,,,6,,,,,,
"""
    errors = read(sheet).errors
    assert [re.sub(r" \(\w+\)", "", error.partition(":")[0]) for error in errors] == [
        *("Row 2, column months", "Row 2, column max_ticks", "Row 2, column tick"),
        *("Row 3, column block_minimum", "Row 3, column hours", "Row 3, column expiry"),
        *("Row 4, column venues", "Row 4, column max_ticks", "Row 5, column product", "Row 6, column code"),
        *("Row 7, column months", "Row 8, column hours", "Row 9, column spreads", "Row 11, column max_ticks"),
    ]
    assert errors[0].startswith("Row 2 (ZCT), column months")
    assert "still says (last known)" in errors[3]
    assert errors[-1].endswith("Row 10 gives LET something else.")


@pytest.mark.parametrize(
    ("sheet", "columns", "cause"),
    [
        ("Future,Lots\nCL,5", {}, "It needs a column named “code” or “product”"),
        ("code,Lots\nCLT,5", {}, "None of its columns holds a term"),
        ("code,tick,tick\nCLT,1,2", {}, "Two columns are named"),
        ("Future,Lots\nCL,5", {"product": "Future", "block_minimum": "Size"}, "no column named “Size”"),
        ("Future,Lots\nCL,5", {"block_minimum": "Lots"}, "Say which column holds the code or product"),
        ("Future,Lots\nCL,5", {"colour": "Lots"}, "“colour” is not a column of this sheet"),
    ],
)
def test_a_file_that_is_no_terms_sheet_is_refused_with_the_cause(read, sheet, columns, cause):
    with pytest.raises(Unreadable, match=cause):
        read(sheet, **columns)


def test_a_figure_that_a_spreadsheet_has_respelt_changes_nothing(read):
    upload = read("code;tick;max_ticks;block_minimum\nLET;0,025;4,0;\nGCT;1E-01;10;25 lots\n")
    assert (upload.errors, upload.changes) == ([], [])


@pytest.mark.parametrize(
    ("column", "typed", "written"),
    [
        ("months", "Front three months", "First 3 months"),
        ("months", "Front month only", "First month"),
        ("spreads", "No spreads", "none"),
        ("spreads", "1st/2nd", "1/2"),
        ("tick", "1/2 cent", "0.5"),
        ("hours", "Sun-Fri 5:00 p.m. - 3pm CT", "opens 17:00; closes 15:00"),
        ("expiry", "Third Friday", THIRD_FRIDAY),
    ],
)
def test_a_term_may_be_typed_in_everyday_words(read, column, typed, written):
    casual, formal = (read(f"code,{column}\nZCT,{each}") for each in (typed, written))
    assert (casual.errors, casual.changes) == ([], formal.changes)
    assert casual.changes


@pytest.mark.parametrize(
    ("cell", "cause"), [("hours\nZCT,8:30 to 3:00", "either 03:00 or 15:00"), ("tick\nZCT,0.0025 dollars", "in cents")]
)
def test_what_could_be_read_two_ways_is_not_guessed(read, cell, cause):
    assert cause in read(f"code,{cell}").errors[0]
