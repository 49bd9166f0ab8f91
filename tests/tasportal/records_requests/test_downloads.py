import csv
import io
import re

import openpyxl
import pytest
from django.contrib.auth.models import Group, User

from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment, Publication
from advisories.publishing.publish import publish
from eligibility.models import Rule
from tasportal.records_requests.files import Sheet
from tests.support import act, live, page_at


def read(content, kind):
    if kind == "csv":
        return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    head, *rows = openpyxl.load_workbook(io.BytesIO(content)).active.iter_rows()
    assert "f" not in {cell.data_type for row in rows for cell in row}
    return [{name.value: str(cell.value or "") for name, cell in zip(head, row, strict=True)} for row in rows]


def downloaded(client, list_url, kind):
    link = re.search(rf'href="([^"]+)">[^<]+ as {kind.upper()}<', page_at(client, list_url).text)[1]
    return read(page_at(client, link).content, kind)


def picked(row, *names):
    return [row[name] for name in names]


@pytest.mark.postgresql
def test_the_log_gives_each_author_approver_reason_and_change(viewer, editor, publisher):
    narrower = Change.editing(live(Rule, "CLT-2026"), max_ticks=4)
    amendment = Amendment.objects.create(title="Narrow CLT", reason="=Thin trading", proposed=[narrower.as_json()])
    amendment.authors.add(editor.user)
    act(publisher, amendment, "publish")
    publish([Change.editing(live(Rule, "CLT-2026"), max_ticks=5)], by=editor.user, reason="A slip")

    first, *_, approved, direct = rows = downloaded(viewer, "/admin/publishing/publication/?q=slip", "csv")
    assert len(rows) == sum(len(each.changes) for each in Publication.objects.all())
    assert picked(first, "Revision", "Author", "Change", "Before") == ["1", "Bundled record", "Added", ""]
    assert picked(approved, "Author", "Approver", "Reason") == ["editor", "publisher", "'=Thin trading"]
    assert picked(direct, "Author", "Approver", "Reason") == ["editor", "", "A slip"]
    label = Rule._meta.get_field("max_ticks").verbose_name.capitalize()
    assert picked(approved, "Change", "Before", "After") == ["Changed", f"{label}: 10", f"{label}: 4"]
    assert approved["Subject"].startswith("Rule “CLT, Globex")


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_list_of_roles_has_every_account_with_its_roles_and_its_way_in(staff, kind):
    head = User.objects.create_user("head", "head@example.com", "a password", is_staff=True)
    head.groups.set(Group.objects.exclude(name="editor"))
    User.objects.create_user("leaver", first_name="=1+1", is_active=False).groups.add(Group.objects.get(name="editor"))
    rows = downloaded(staff, "/admin/auth/user/", kind)
    assert [picked(row, "Account", "Roles", "Active", "Signs in with") for row in rows[1:]] == [
        ["head", "publisher, viewer", "Yes", "Password"],
        ["leaver", "editor", "No", "No access"],
    ]
    assert (rows[0]["Roles"], rows[2]["Name"]) == ("superuser", "'=1+1" if kind == "csv" else "=1+1")


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_text_that_is_too_long_for_excels_cell_goes_on_in_the_next_rows(kind):
    text = "A notice’s words. " * 2000 + "𝔸" * 20_000
    rows = read(getattr(Sheet("Log", {"Revision": 9, "After": 9}, [[7, text]]), f"as_{kind}")(), kind)
    assert "".join(row["After"] for row in rows) == text
    assert max(len(row["After"].encode("utf-16-le")) // 2 for row in rows) <= 32_767
    assert picked(rows[-1], "Revision", "Part") == ["7", f"{len(rows)} of {len(rows)}"]
