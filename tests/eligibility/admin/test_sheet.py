import csv
import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.publishing.models import Amendment
from eligibility.models import Rule
from tests.support import act, edit, errors_of, live, newest_draft, office_convert, submit

EXPORT = "/admin/eligibility/rule/export."


def upload(client, content):
    return submit(client, "/admin/eligibility/rule/import/", file=SimpleUploadedFile("rules", content), reason="A test")


def exported(client):
    return {
        row["id"]: row for row in csv.DictReader(io.StringIO(client.get(f"{EXPORT}csv").content.decode("utf-8-sig")))
    }


def as_file(*rows):
    writer = csv.DictWriter(output := io.StringIO(), rows[0], delimiter=";")
    writer.writeheader()
    writer.writerows(rows)
    return output.getvalue().encode()


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_unchanged_file_gives_no_draft_even_when_the_rules_have_moved_on(editor, kind):
    edit(Rule, "HOT-2026", note="=SUM(A1)\n“quoted”")
    content = editor.get(EXPORT + kind).content
    edit(Rule, "CLT-2026", max_ticks=3)
    assert "no differences" in errors_of(upload(editor, content))["__all__"]


def test_a_csv_saved_again_by_a_spreadsheet_is_unchanged(editor, tmp_path):
    (tmp_path / "rules.csv").write_bytes(editor.get(f"{EXPORT}csv").content)
    saved = office_convert(tmp_path / "rules.csv", "xlsx").read_bytes()
    assert "no differences" in errors_of(upload(editor, saved))["__all__"]


def test_edits_and_new_rows_become_a_draft_and_a_missing_row_is_no_removal(editor, publisher):
    rule = exported(editor)["NGT-2026"]
    successor = rule | {"id": "", "effective_from": "1 Feb 2027", "venues": "Globex, Block", "tick": "0,0005"}
    upload(editor, as_file(rule | {"effective_to": "29/01/2027"}, successor))
    draft = newest_draft()
    assert [(each.key, each.action) for each in draft.changes] == [("NGT-2026", "changed"), ("NGT-2027-02-01", "added")]
    act(publisher, draft, "publish")
    assert (live(Rule, "NGT-2027-02-01").venues, str(live(Rule, "NGT-2027-02-01").tick)) == (
        ["globex", "block"],
        "0.0005",
    )


def test_an_edited_workbook_becomes_a_draft(editor):
    book = openpyxl.load_workbook(io.BytesIO(editor.get(f"{EXPORT}xlsx").content))
    column = [cell.value for cell in book["Rules"][1]].index("max_ticks")
    next(row for row in book["Rules"].iter_rows() if row[0].value == "CLT-2026")[column].value = 7
    book.save(output := io.BytesIO())
    upload(editor, output.getvalue())
    assert [(change.key, change.edited) for change in newest_draft().changes] == [("CLT-2026", {"max_ticks": 7})]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"max_ticks": "ten"}, "Row 3, column max_ticks: “ten” is not a whole number"),
        ({"cycle": "H A"}, "Row 3, column cycle: “A” is not a month"),
        ({"venues": "floor"}, "Row 3, column venues: “floor” is not one of"),
        ({"code": "ZZZ"}, "Row 3, column code: No code is called “ZZZ”"),
        ({"id": "NGT-2062"}, "Row 3, column id: “NGT-2062” is not a rule"),
        ({"id": ""}, "Row 3, column effective_from: These dates overlap"),
        ({"id": "", "code": ""}, "Row 3, column code"),
        ({"effective_from": ""}, "Row 3, column effective_from"),
        ({"effective_to": "01/02/2027"}, "Row 3, column effective_to: In “01/02/2027” the day and month"),
    ],
)
def test_an_error_names_its_row_and_column_and_nothing_is_imported(editor, cells, message):
    rows, drafts = exported(editor), Amendment.objects.count()
    response = upload(editor, as_file(rows["CLT-2026"] | {"max_ticks": "3"}, rows["NGT-2026"] | cells))
    assert (message in errors_of(response)["__all__"], Amendment.objects.count()) == (True, drafts)


def test_a_sheet_without_the_newer_columns_leaves_their_values_alone(editor):
    rule = exported(editor)["CLT-2026"]
    newer = list(rule)[list(rule).index("revision") + 1 :]
    assert newer == [
        "extra_count",
        "disputed_from_day",
        "later_months_unknown",
        "later_months",
        "at_least",
        "submission",
        "ending_submission",
        "spread_max_ticks",
        "without_calendar",
    ]
    assert [rule.pop(name) for name in newer] == ["2", "", "no", "", "no", "", "", "", "no"]
    upload(editor, as_file(rule | {"max_ticks": "7"}))
    assert [change.edited for change in newest_draft().changes] == [{"max_ticks": 7}]
