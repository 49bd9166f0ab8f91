import pytest

from advisories.publishing.changes import Change
from eligibility.drafting.product_copy import ProductCopy
from eligibility.models import Product, Rule
from tests.support import act, day, edit, errors_of, form_at, newest_draft, submit

LIKE = "/admin/eligibility/product/like/add/"
NEW = {"effective": "2027-02-01", "symbol": "XX", "name": "A new future", "code": "XXT", "reason": "Listed"}
# The four metals of 25-240 under other symbols: the code that each copies, and what differs.
SMALL_METALS = {
    "QOT": ("GCT", {"tick": "0.25", "max_ticks": "4", "unknown": ["expiry"]}),
    "1OT": ("GCT", {"tick": "0.25", "max_ticks": "4", "expiry": "small-metals", "rolls_after_expiry": "yes"}),
    "MST": ("SIT", {}),
    "MHT": ("HGT", {"block_minimum": "20", "expiry": "small-metals", "rolls_after_expiry": "yes"}),
}
ORDERS = [
    *({"ticks": ticks} for ticks in (4, 5, 11)),
    *({"venue": "block", "quantity": lots} for lots in (19, 20, 25)),
    *({"time": f"2027-02-01T{time}-06:00"} for time in ("11:59", "12:10", "12:27", "12:30")),
]


def test_four_new_metals_and_a_fifth_widened_take_five_forms(publisher, api):
    edit(Rule, "MGT-2026", positions="1-3")
    for real, (like, differences) in SMALL_METALS.items():
        names = {"symbol": f"F{real}", "name": f"Like {real}", "code": f"X{real}", "chapter": "120"}
        start = {"destination": "new", "effective": "2027-02-01", "reason": "Small metals"} if real == "QOT" else {}
        assert submit(publisher, LIKE, like=like, **names, **differences, **start).status_code == 302
    draft = newest_draft()
    ticked = {"action": "change_one_term", "_selected_action": "MGT-2026", "confirmed": "yes", "destination": draft.pk}
    wider = {"term": "positions", "positions": "1-5", "how": "from_a_date", "effective": "2027-02-01"}
    assert submit(publisher, "/admin/eligibility/rule/", **ticked, **wider, certainty="stated").status_code == 302
    act(publisher, draft, "publish")

    def reasons(code):
        months = ("G27", "H27", "J27", "K27", "Z27", "Z28")
        orders = [(month, {}) for month in months] + [("Z27", order) for order in ORDERS]
        return [api("check", symbol=code + month, date="2027-02-01", **order)["reason"] for month, order in orders]

    for real in SMALL_METALS:
        assert reasons(f"X{real}") == reasons(real)
    assert api("check", symbol="XQOTZ27", date="2027-02-01")["verdict"] == "eligible"
    assert api("check", symbol="XQOTZ27", date="2027-01-29")["verdict"] != "eligible"
    assert api("check", symbol="MGTZ27", date="2027-02-01")["verdict"] == "eligible"
    assert api("check", symbol="MGTV27", date="2027-01-29")["verdict"] == "ineligible"


def test_the_old_products_own_facts_are_not_copied(record):
    state = record.state.apply([Change.editing(record.state.get(Product, "ZN"), note="Its own", chapter="19")])
    rows = ProductCopy(state, "ZNS", day("2027-02-01"), NEW).rows
    (product,), (code,) = rows.pop("Product"), rows.pop("Code")
    assert (product.note, product.chapter, code.status_group, code.globex_tick) == ("", "", "", None)
    assert rows.keys() == {"Rule", "EntryHours", "EarlyClose", "SettlementPeriod", "BlockMinimum", "Caveat"}
    citations = {(row.source, row.certainty) for each in rows.values() for row in each}
    assert citations == {(None, "inferred"), (None, "disputed")}


def test_what_is_open_for_the_old_product_is_open_for_the_new(record):
    rows = ProductCopy(record.state, "ZCT", day("2027-02-01"), NEW).rows
    assert [caveat.up_to_ticks for caveat in rows["Caveat"] if caveat.leaves_open] == [8]
    assert [counting.codes for counting in rows["LegCounting"]] == [[rows["Code"][0].key]]
    rows = ProductCopy(record.state, "HHT", day("2027-02-01"), NEW).rows
    assert [minimum.known_until for minimum in rows["BlockMinimum"]] == [day("2012-10-15")]


def test_a_flat_month_stays_flat_and_the_old_rules_end_is_its_own(record):
    rules = ProductCopy(record.state, "HGT", day("2015-07-13"), NEW | {"max_ticks": 6}).rows["Rule"]
    assert {(rule.max_ticks, rule.effective_to) for rule in rules} == {(0, None), (6, None)}


def test_a_new_tick_replaces_that_of_the_old_rule_too(record):
    assert record.state.get(Rule, "BZT-2026").tick
    (rule,) = ProductCopy(record.state, "BZT", day("2027-02-01"), NEW | {"tick": "0.05"}).rows["Rule"]
    assert (rule.tick, str(rule.code.product.tick)) == (None, "0.05")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"symbol": "GC"}, "is already on record"),
        ({"code": "SIT"}, "in use on the same dates"),
        ({"code": "xx t"}, "capital letters"),
        ({"like": "CJT"}, "CJT has no rule on 2027-02-01"),
        ({"tick": "0"}, "more than zero"),
        ({"tick": "1", "unknown": ["tick"]}, "but not both"),
        ({"like": "HGT", "effective": "2015-07-13", "positions": "1-3"}, "rules that differ in this"),
        ({"effective": "9999-12-31"}, "years"),
    ],
)
def test_a_likeness_that_cannot_be_made_says_why(editor, values, expected):
    errors = errors_of(submit(editor, LIKE, **NEW | {"like": "GCT", "destination": "new"} | values))
    assert expected in " ".join(errors.values())


def test_the_preview_needs_only_the_code_and_the_date(editor):
    form = form_at(editor, LIKE) | {"like": "GCT", "effective": "2027-02-01"}
    assert "barred from 12:30" in editor.post("/admin/eligibility/product/like/preview/", form).text
