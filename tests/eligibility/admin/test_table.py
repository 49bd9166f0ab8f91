"""The staff's table, a product's page and the form of one term. The present terms are the 2026 table's."""

import re

import pytest

from advisories.publishing.models import Publication
from tests.support import act, errors_of, fill_in, form_at, newest_draft, page_at, submit, words_of

TABLE = "/admin/table/"
FROM = {"effective": "2027-01-11", "reason": "A test"}


def term(name, *codes):
    return f"{TABLE}terms/change/?term={name}&date=2027-01-11" + "".join(f"&code={code}" for code in codes)


def change(client, name, *codes, **values):
    response = submit(client, term(name, *codes), **FROM | values)
    assert response.status_code == 302, errors_of(response)


def row_of(client, code, query=""):
    return re.search(rf'<tr data-code="{code}".*?</tr>', page_at(client, TABLE + query).text, re.DOTALL)[0]


@pytest.fixture
def verdict(api):
    def verdict(symbol, date="2027-01-11", **order):
        return api("check", symbol=symbol, **({} if "time" in order else {"date": date}), **order)["verdict"]

    return verdict


def test_every_terms_form_opens_with_at_most_five_fields_in_view(editor):
    addresses = re.findall(r'href="(/admin/table/terms/[^"]+)', page_at(editor, f"{TABLE}GC/").text)
    assert {"months", "spreads", "range", "tick", "venues", "block_minimum", "hours", "special_day", "source"} <= {
        re.search(r"term=(\w+)", address)[1] for address in addresses
    }
    for address in (each.replace("&amp;", "&") for each in addresses if "code=GCT&" in each):
        sections = page_at(editor, address).context["form"].sections
        assert len(sections["value"] + sections["when"]) <= 5


def test_a_viewer_reads_the_table_and_can_change_nothing(viewer, editor):
    assert "terms/change/?" in page_at(editor, TABLE).text
    for address in TABLE, f"{TABLE}CL/":
        assert "CLT" in (text := page_at(viewer, address).text)
        assert "terms/change/?" not in text
    form = form_at(editor, term("range", "ZCT")) | FROM | {"max_ticks": 6, "destination": "new"}
    for address in term("range", "ZCT"), f"{TABLE}CL/add-code/":
        assert viewer.post(address, form).status_code == 403
    assert editor.post(term("range", "ZCT"), form).status_code == 302


def test_a_draft_is_marked_in_the_table_and_is_not_public(editor, verdict):
    change(editor, "range", "ZCT", max_ticks=6, destination="new")
    change(editor, "out", "LET")
    assert "<del>±4 ticks</del> <ins>±6 ticks</ins>" in row_of(editor, "ZCT")
    assert "Your draft takes it out" in row_of(editor, "LET")
    assert "From trade date 2027-01-11: Range: ±6 ticks (was: ±4 ticks)" in row_of(editor, "ZCT", "?date=2027-01-08")
    assert "draft" not in row_of(editor, "SBT")
    assert re.findall('data-code="(.+?)"', page_at(editor, f"{TABLE}?q=corn").text) == ["ZCT"]
    assert verdict("ZCTH27", ticks=6) == "ineligible"


def test_a_product_is_dropped_from_a_draft_with_all_of_its_rows(editor):
    change(editor, "block_minimum", "CLT", block_minimum=10, destination="new")
    change(editor, "range", "ZCT", max_ticks=6)
    section = re.search(r"<h3>Light Sweet.*?</section>", page_at(editor, newest_draft().admin_url).text, re.DOTALL)[0]
    rows = {name: re.findall(f'name="{name}" value="(.+?)"', section) for name in ("model", "key")}
    act(editor, newest_draft(), "drop", **rows)
    assert {each.after["code"] for each in newest_draft().changes} == {"ZCT"}


def test_a_drafts_title_follows_its_changes_until_someone_writes_one(editor):
    change(editor, "range", "ZCT", max_ticks=6, destination="new")
    change(editor, "range", "GCT", max_ticks=6)
    assert newest_draft().title == "Changes to GCT and ZCT from 2027-01-11"
    submit(editor, f"/admin/publishing/amendment/{newest_draft().pk}/change/", title="Wider ranges")
    change(editor, "range", "SIT", max_ticks=6)
    assert newest_draft().title == "Wider ranges"
    change(editor, "range", "ZCT", max_ticks=7, destination="new")
    assert "“Wider ranges” changes the same terms" in page_at(editor, newest_draft().admin_url).text


def test_a_change_is_not_credited_to_the_source_of_a_row_that_only_goes_on(editor, api):
    change(editor, "hours", "CLT", closes="12:00")
    change(editor, "range", "HOT", max_ticks=6, source="RA2302-5")
    (step,) = api("changes", code="HOT", to="2027-01-11", **{"from": "2027-01-08"})["results"]
    assert step["sources"] == ["RA2302-5"]


def test_a_month_is_added_by_ticking_the_real_contract(editor, verdict):
    assert "Mar28 (6th)" in page_at(editor, term("months", "ZCT")).text
    ticked = {"ticked": ["1", "2", "3", "4", "5", "6"]}
    preview = editor.post(
        term("months", "ZCT").replace("change", "preview"), form_at(editor, term("months", "ZCT")) | ticked
    )
    assert "ZCTH27 ZCTK27 ZCTN27 ZCTU27 ZCTZ27 ZCTH28" in preview.text
    change(editor, "months", "ZCT", **ticked)
    assert [verdict("ZCTH28", date) for date in ("2027-01-08", "2027-01-11")] == ["ineligible", "eligible"]


def test_months_that_vary_by_season_are_ticked_too(editor, verdict):
    form = form_at(editor, term("months", "ZWT"))
    assert form["ticked"] == ["1", "2", "3", "4", "5"]
    # A browser sends the untouched seasons back with its own line ends.
    change(editor, "months", "ZWT", ticked=["1", "2"], seasons=form["seasons"].replace("\n", "\r\n"))
    assert [verdict(symbol) for symbol in ("ZWTK27", "ZWTN27")] == ["eligible", "ineligible"]


def test_plain_choices_set_the_months_and_spreads_of_several_codes(editor, api):
    change(editor, "months", "GCT", "SIT", plain="active:2")
    change(editor, "spreads", "ZCT", ticked=["1/2", "1/3", "4/5"])
    rows = {row["code"]: row for row in api("table", date="2027-01-11")["results"]}
    assert (rows["GCT"]["months"], rows["SIT"]["months"]) == (["2027-02", "2027-04"], ["2027-03", "2027-05"])
    assert rows["ZCT"]["spreads"] == [["2027-03", "2027-05"], ["2027-03", "2027-07"], ["2027-09", "2027-12"]]


def test_a_close_and_one_days_schedule_change_only_the_chosen_code(editor, verdict):
    change(editor, "hours", "CLT", closes="12:00")
    change(editor, "special_day", "NGT", effective="2027-01-12", closes="11:00")
    noon = [
        verdict(f"{code}H27", time=f"2027-01-{day}T12:30-06:00") for day in (11, 12) for code in ("CLT", "NGT", "HOT")
    ]
    assert noon == ["ineligible", "eligible", "eligible", "ineligible", "ineligible", "eligible"]


def test_a_past_day_needs_the_choice_of_a_correction_and_keeps_its_source(editor, api):
    past = FROM | {"effective": "2026-07-27", "max_ticks": 6}
    assert "has passed" in errors_of(fill_in(editor, term("range", "ZCT"), **past))["effective"]
    change(editor, "range", "ZCT", **past, is_correction="on")
    answer = api("check", symbol="ZCTZ26", date="2026-08-03", ticks=6)
    assert (answer["verdict"], Publication.objects.first().kind) == ("eligible", "correction")
    assert "TAS-Table-2026" in answer["sources"]


@pytest.mark.parametrize(
    ("address", "values", "message"),
    [
        (term("range", "ZCT"), {"max_ticks": 4}, "present term already"),
        (term("range", "ZCT", "ESQ"), {"max_ticks": 6}, "ESQ"),
        (term("range", "ZCT"), {"max_ticks": 6, "last": "2027-01-08"}, "no trade date between"),
        (term("block_minimum", "ZCT"), {"block_minimum": "many"}, "is not a block minimum"),
        (term("range", "ZCT"), {"max_ticks": 6, "effective": "2027-01-09"}, "The next one is 2027-01-11"),
        (term("months", "ZCT"), {"ticked": []}, "Tick at least one"),
        (term("special_day", "ZCT"), {}, "Either give the close"),
        (term("range", "CJT"), {"max_ticks": 6}, "CJT is not in the table"),
    ],
)
def test_bad_input_is_named(editor, address, values, message):
    assert message in " ".join(errors_of(fill_in(editor, address, **FROM | values)).values())


def test_odd_addresses_are_answered(editor):
    assert editor.get(f"{TABLE}clt/").url == f"{TABLE}CL/"
    assert editor.get(f"{TABLE}NOPE/").status_code == 404
    assert "Tick at least one code" in editor.get(term("range"), follow=True).text
    assert "This page shows 2026-12-24" in page_at(editor, f"{TABLE}?date=soon&exchange=none").text


def test_a_products_page_and_its_old_history_show_a_change_of_months(editor):
    change(editor, "months", "GCT", plain="active:6", reason="Demand for a sixth month")
    for address in f"{TABLE}GC/", "/admin/eligibility/product/GC/history/", "/admin/eligibility/code/GCT/history/":
        text = words_of(page_at(editor, address))
        assert "by editor. Reason: Demand for a sixth month" in text
        assert "From trade date 2027-01-11: Months: First 6 active months" in text
    assert "From 2027-01-11 , GCT: Months: First 6" in words_of(page_at(editor, f"{TABLE}GC/"))


def test_a_code_is_added_to_a_product_on_record(editor, api):
    submit(editor, f"{TABLE}ZC/add-code/", code="ZCL", like="CLL", **FROM)
    row = api("table", date="2027-01-11", code="ZCL")["results"][0]
    assert (row["product"], row["type"], row["months"]) == ("ZC", "tam", ["2027-03", "2027-05", "2027-07"])
