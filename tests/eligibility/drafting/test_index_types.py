import pytest
from django.contrib import admin
from django.contrib.admin.utils import flatten_fieldsets
from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.models import recorded_models
from advisories.publishing.validation import problems
from eligibility.drafting.pack.terms import FiledTerms, Terms
from eligibility.drafting.product_copy import ProductCopy
from eligibility.drafting.rule_preview import preview_rule
from eligibility.models import Calendar, Code, Product, Rule
from eligibility.record.reach import codes_reached
from tests.support import day

DAY = day("2027-02-01")
NEW = {"symbol": "XX", "name": "A new future", "code": "XXT"}


def test_every_field_is_on_its_form():
    for model in recorded_models().values():
        if model._meta.app_label == "eligibility" and (fieldsets := admin.site._registry[model].fieldsets):
            assert set(model.value_fields()) <= set(flatten_fieldsets(fieldsets)), model


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("EST", "at the index close plus a basis, which may be any whole number of ticks (0.05"),
        ("ESQ", "at the special opening quotation plus a basis"),
        ("ESX", "marker price or up to 20 ticks (0.05"),
        ("6EB", "ticks ($0.000001"),
    ],
)
def test_a_filing_names_each_types_own_price(record, code, words):
    eligibility = Terms(record.book, code, DAY).eligibility
    assert words in eligibility
    assert "settlement" not in eligibility


@pytest.mark.parametrize("like", ["EST", "ESQ", "ESX", "6EB"])
def test_a_product_can_be_added_like_one_of_each_type(record, like):
    copied = ProductCopy(record.state, like, DAY, NEW)
    assert problems(copied.after, copied.changes) == []
    assert copied.rows["Code"][0].type == record.state.get(Code, like).type


def test_one_tick_cannot_replace_those_that_differ_by_venue(record):
    with pytest.raises(ValidationError, match="differ in this"):
        ProductCopy(record.state, "6EB", DAY, NEW | {"tick": "0.01"})


def test_a_basis_rule_has_a_preview(record):
    preview = preview_rule(record.state, {"code": "EST", "venues": ["globex"], "positions": "first 2"}, str(DAY))
    assert preview.days[0][1].month_words == "Mar27, Jun27"


def test_a_change_reaches_only_the_codes_that_depend_on_it(record):
    def reached(model, key, **values):
        changes = [Change.editing(record.state.get(model, key), **values)]
        return codes_reached(changes, record.state, record.state.apply(changes))

    assert reached(Rule, "NGT-2026", code="HOT") == {"NGT", "HOT"}
    assert reached(Product, "ES", name="Renamed") == {"EST", "ESQ", "ESX"}
    assert len(reached(Calendar, record.state.all(Calendar)[0].key, name="Renamed")) == len(record.book.codes)


def test_a_later_state_rebuilds_the_rows_that_lead_to_a_change_and_shares_the_rest(record):
    before = record.state
    after = before.apply([Change.editing(before.get(Product, "NG"), name="Renamed")])
    assert after.get(Rule, "NGT-2026").code.product.name == "Renamed"
    assert before.get(Rule, "NGT-2026").code.product.name != "Renamed"
    assert after.get(Rule, "ZCT-2015") is before.get(Rule, "ZCT-2015")


def test_a_filing_gives_months_and_spreads_in_whole_sentences(record):
    crude, gold = (FiledTerms(record.book, key, day("2027-02-01")).eligibility for key in ("CLT", "GCT"))
    assert "The spot month is not eligible on its last trading day" in crude
    assert "month 1 against months 2 through 13; any two of months 1 through 6; consecutive months among" in crude
    assert "first 5 active contract months of the February, April, June, August, October and December cycle" in gold
