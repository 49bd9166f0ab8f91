import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from advisories.publishing.models import Amendment, Publication
from advisories.publishing.publish import publish
from tests.support import FormValues, act, errors_of, fill_in, newest_draft, page_at, words_of

SHEET = "/admin/table/sheet/"


def upload(client, text, url=SHEET, **values):
    values = {"effective": "2027-01-11", "reason": "The desk's own list"} | values
    return fill_in(client, url, file=SimpleUploadedFile("list.csv", text.encode()), **values)


def test_a_sheet_becomes_one_draft_that_touches_no_earlier_day(editor, publisher, api):
    revisions = Publication.objects.count()
    response = upload(
        editor, "code,max_ticks,status_group,expiry\nZCT,6,,\nTAS,,TT,Gasoil expiry\nQOT,,,Metals expiry and roll\n"
    )
    draft = newest_draft()
    assert (response.url, Publication.objects.count()) == (draft.admin_url, revisions)
    assert "days before" not in words_of(page_at(publisher, draft.admin_url))
    act(publisher, draft, "publish", accept=[])
    verdicts = [api("check", symbol="ZCTH27", date=day, ticks=6)["verdict"] for day in ("2027-01-08", "2027-01-11")]
    assert verdicts == ["ineligible", "eligible"]


def test_staff_match_the_columns_of_their_own_list_without_choosing_the_file_again(editor):
    asked = upload(editor, "Block thresholds\n\nProduct,Globex,Threshold\nCorn,ZC,140\nOats,ZO,10\nRice,ZR,10\n")
    assert "Say what each column holds" in words_of(asked)
    choices = {"column_0_product": "", "column_1_globex": "product", "column_2_threshold": "block_minimum"}
    page = editor.post(SHEET, FormValues(asked).values | choices, follow=True)
    assert "Passed over 2 rows with no Rule 524 code: ZO and ZR." in words_of(page)
    assert "Block minimum: 140 lots" in words_of(page)


@pytest.mark.parametrize(
    ("text", "effective", "cause"),
    [
        ("code,max_ticks\nZCT,6", "2026-12-23", "2026-12-23 has passed"),
        ("code,max_ticks\nZCT,6", "2027-01-09", "The next one is 2027-01-11"),
        ("code,max_ticks\nZCT,4", "2027-01-11", "no differences"),
        ("code,max_ticks\nZCT,<b>six", "2027-01-11", "Row 2 (ZCT), column max_ticks: “<b>six”"),
    ],
)
def test_a_refused_sheet_says_why_and_makes_no_draft(editor, text, effective, cause):
    drafts, response = Amendment.objects.count(), upload(editor, text, effective=effective)
    assert cause in " ".join(errors_of(response).values())
    assert (Amendment.objects.count(), "<b>six" in response.text) == (drafts, False)


def test_a_cell_that_nobody_edited_undoes_nothing_that_was_published_since(editor):
    sheet = editor.get("/admin/table/terms.csv").content.decode()
    upload(editor, "code,max_ticks\nGCT,6")
    publish(newest_draft().changes, by=None, reason="A colleague's change")
    page = editor.get(upload(editor, sheet.replace("50 (last known)", "75", 1), destination="new").url)
    assert "The table has changed since the download for GCT" in words_of(page)
    assert {change.model for change in newest_draft().changes} == {"eligibility.blockminimum"}


def test_a_holiday_schedule_goes_in_the_same_way(editor):
    upload(editor, "Date;Codes;Close\n31.12.2026;Energy;12:30\n", "/admin/table/holidays/")
    assert {change.after["closes"] for change in newest_draft().changes} >= {"12:30:00"}
    assert str(newest_draft().effective) == "2026-12-31"


def test_the_page_of_what_is_missing_names_each_kind_of_doubt(viewer):
    words = words_of(page_at(viewer, "/admin/table/missing/"))
    for doubt in (
        "Block minimum: last known. Now “50”",
        "Hours: disputed",
        "Tick: inferred",
        "Expiry formula: unknown",
    ):
        assert doubt in words
    assert viewer.get("/admin/table/missing.csv")["Content-Disposition"].endswith('"tas-missing-2026-12-24.csv"')


def test_the_commands_write_a_sheet_and_make_a_draft_from_it(editor, tmp_path):
    call_command("terms", "--date", "2027-01-09", stdout=(printed := io.StringIO()))
    rows = list(csv.DictReader(io.StringIO(printed.getvalue())))
    (path := tmp_path / "terms.csv").write_text(printed.getvalue().replace("50 (last known)", "75", 1))
    revisions, options = Publication.objects.count(), ("--effective", "2027-01-11", "--reason", "A new minimum")
    call_command("import-terms", path, *options, stdout=printed)
    assert (len(rows), Publication.objects.count()) == (236, revisions)
    assert printed.getvalue().endswith(f"{newest_draft().admin_url}\n")
    assert "Written by a command on the server" in words_of(page_at(editor, newest_draft().admin_url))

    path.write_text("day,codes,closes\n2027-11-26,ZCT,12:05\n")
    call_command("import-terms", path, *options, "--author", "editor", stdout=printed)
    assert (newest_draft().changes[0].after["day"], newest_draft().authors.get()) == ("2027-11-26", editor.user)

    path.write_text("code,tick,max_ticks\nZCT,big,-1\n")
    with pytest.raises(CommandError, match=r"(?s)column max_ticks.*column tick") as refusal:
        call_command("import-terms", path, *options)
    assert refusal.value.returncode == 2
