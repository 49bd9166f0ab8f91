from eligibility.drafting.sheets.holidays import HolidayUpload, holiday_sheet
from tests.support import answer_of, day

# The closes of 2027-12-23 are those of CME's holiday page.
SCHEDULE = """day,codes,closes
2027-12-23,"HGT, PAT",11:00
2027-12-23,Metals,11:30
2027-12-23,CL,12:30 CT
2027-12-24,all,closed
2027-12-31,all,as usual
2027-11-26,all,
"""


def test_a_schedule_sets_each_code_by_the_row_that_names_it_most_narrowly(after):
    snapshot = after(SCHEDULE, reader=HolidayUpload)
    for symbol, moment, reason in (
        ("HGTH28", "2027-12-23T10:59", "ok"),
        ("HGTH28", "2027-12-23T11:00", "outside_entry_hours"),
        ("GCTG28", "2027-12-23T11:29", "ok"),
        ("GCTG28", "2027-12-23T11:30", "outside_entry_hours"),
        ("CLTH28", "2027-12-23T12:30", "outside_entry_hours"),
        ("CLTH28", "2027-12-24T09:00", "outside_entry_hours"),
        ("ZNSH28", "2027-12-31T13:00", "ok"),
        # London's gold marker closes at 09:02 in Chicago, and the row for the metals does not keep it open.
        ("GCDG28", "2027-12-23T10:00", "outside_entry_hours"),
    ):
        assert answer_of(snapshot, symbol, time=f"{moment}-06:00").reason == reason, (symbol, moment)


def test_the_download_lists_what_lacks_a_schedule_and_changes_nothing_as_it_is(after, read, rows_in):
    state = after(SCHEDULE, reader=HolidayUpload).state
    content = holiday_sheet(state, day("2027-01-11"), "csv")
    blank = {(row["day"], row["codes"]) for row in rows_in(content) if not row["closes"]}
    assert ("2027-11-25", "Metals") in blank
    assert "2027-12-24" not in dict(blank)
    for each in content, holiday_sheet(state, day("2027-01-11"), "xlsx"):
        upload = read(each, HolidayUpload, state)
        assert (upload.errors, upload.changes) == ([], [])


def test_each_bad_cell_of_a_schedule_is_named(read):
    sheet = "day,codes,closes\n2026-12-24,CLT,12:00\nsoon,Fruit,early\n2027-07-02,IBB,12:00\n"
    assert [error.partition(":")[0] for error in read(sheet, HolidayUpload).errors] == [
        *("Row 2, column day", "Row 3, column day", "Row 3, column codes", "Row 3, column closes"),
        "Row 4, column codes",
    ]
