import pytest

from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.drafts import amendments
from advisories.publishing.models import Amendment, Publication
from advisories.publishing.publish import publish
from advisories.publishing.seeding import bundled
from eligibility.models import Caveat, Code, Coverage, Rule
from eligibility.record.bundled import DATA, documents, load_record
from tests.support import act, edit, live

pytestmark = [pytest.mark.django_db, pytest.mark.postgresql]


@pytest.fixture
def later_release(tmp_path):
    path = tmp_path / "2099-01-01-later.yaml"
    path.write_text("{title: Later, reason: A later document, edit: {rule: [{max_ticks: 6, rows: CLT-2015 HOT-2015}]}}")
    return [*documents(), path]


def test_each_document_is_one_publication_in_order_of_release():
    loaded = Publication.objects.order_by("number").values_list("document", flat=True)
    folders = [DATA, *(DATA / f"1.{minor}" for minor in range(1, len([*DATA.glob("1.*/")]) + 1))]
    assert list(loaded) == [path.stem for folder in folders for path in sorted(folder.glob("*.yaml"))]
    assert load_record() == []


def test_the_record_reads_back_from_the_database_as_its_documents_give_it(record):
    assert revisions.newest().state.tables == record.state.tables


def test_a_later_document_keeps_staff_edits_to_other_fields(later_release):
    edit(Rule, "CLT-2015", positions="1-5")
    bundled.load(later_release)
    assert (live(Rule, "CLT-2015").positions, live(Rule, "CLT-2015").max_ticks) == ("1-5", 6)


def test_a_document_that_clashes_with_staff_is_held_as_a_draft(later_release):
    edit(Rule, "CLT-2015", max_ticks=8)
    assert bundled.load(later_release) == [Amendment.objects.get(title="Later", status="draft")]
    assert (live(Rule, "CLT-2015").max_ticks, live(Rule, "HOT-2015").max_ticks) == (8, 10)
    assert bundled.load(later_release) == []


def load_in_parts(folder, *bodies):
    for number, body in enumerate(bodies):
        (folder / f"later-{number}.yaml").write_text(f"{{title: Later, reason: Later, in_parts: yes, {body}}}")
    return bundled.load([*documents(), *sorted(folder.glob("later-*.yaml"))])


def test_a_document_in_parts_holds_only_the_field_that_clashes(tmp_path, staff):
    edit(Rule, "CLT-2015", max_ticks=8)
    _, draft = load_in_parts(tmp_path, "edit: {rule: [{max_ticks: 6, note: Later, rows: CLT-2015 HOT-2015}]}")
    rules = [live(Rule, key) for key in ("CLT-2015", "HOT-2015")]
    assert [(rule.max_ticks, rule.note) for rule in rules] == [(8, "Later"), (6, "Later")]
    draft.refresh_from_db()
    assert [(change.key, change.edited) for change in draft.changes] == [("CLT-2015", {"max_ticks": 6})]
    amendments.reapply(draft, by=staff.user)
    amendments.approve(draft, by=staff.user, seen=draft.fingerprint)
    assert live(Rule, "CLT-2015").max_ticks == 6


def test_a_row_that_names_a_removed_code_reaches_the_rest_and_never_widens_to_all(tmp_path):
    code = "add: {code: [{rows: {NEW: {code: NEW, product: CL}}}]}"
    load_in_parts(tmp_path, code)
    publish([Change.removing(live(Code, "NEW"))], by=None, reason="Not listed after all")
    rows = "{both: {codes: CLT NEW}, alone: {codes: NEW}}"
    _, draft = load_in_parts(
        tmp_path, code, f"add: {{caveat: [{{text: Doubt, effective_from: 2027-01-04, rows: {rows}}}]}}"
    )
    assert (live(Caveat, "both").codes, live(Caveat, "alone")) == (["CLT"], None)
    assert {change.key: change.action for change in draft.changes} == {"both": "changed", "alone": "added"}


def test_the_bundled_drafts_can_be_published_after_the_later_documents(staff):
    for draft in Amendment.objects.order_by("document"):
        amendments.approve(draft, by=staff.user, seen=draft.fingerprint)
    assert Amendment.objects.filter(status="published").count() == 3
    assert str(live(Rule, "HGT-2015-spot").effective_from) == "2015-07-06"


def test_rules_are_not_cut_short_under_a_span_that_staff_dated(tmp_path):
    edit(Coverage, "NYMEX-2015", effective_to="2016-03-31")
    for name, year in (("clear", 2017), ("under", 2016)):
        held_by = f"held_by_staff_dates: {{coverage: [{year}-01-27 2026-07-24]}}"
        change = f"edit: {{rule: [{{note: {name}, rows: CLT-2015}}]}}"
        (tmp_path / f"{name}.yaml").write_text(f"{{title: Later, reason: Later, {held_by}, {change}}}")
    loaded = bundled.load([*documents(), *sorted(tmp_path.glob("*.yaml"))])
    assert [type(each) for each in loaded] == [Publication, Amendment]
    assert live(Rule, "CLT-2015").note == "clear"


def test_a_held_draft_is_not_reapplied_before_the_one_that_it_builds_on(tmp_path, staff):
    edit(Rule, "CLT-2015", max_ticks=8)
    new = "add: {rule: [{code: CJT, venues: globex, effective_from: 2030-01-02, positions: '1', rows: CJT-2030}]}"
    contents = (
        f"title: First, edit: {{rule: [{{max_ticks: 6, rows: CLT-2015}}]}}, {new}",
        "title: Second, remove: {rule: CJT-2030}",
    )
    paths = [tmp_path / f"2099-01-0{number}.yaml" for number in (1, 2)]
    for path, content in zip(paths, contents, strict=True):
        path.write_text(f"{{reason: Later, {content}}}")
    first, second = bundled.load([*documents(), *paths])
    proposed = second.proposed
    assert "It builds on “First”" in act(staff, second, "reapply")
    act(staff, first, "withdraw")
    assert "would change nothing" in act(staff, second, "reapply")
    assert second.proposed == proposed != []
