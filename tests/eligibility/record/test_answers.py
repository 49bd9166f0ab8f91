"""Properties that hold on every date."""

from datetime import date
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from eligibility.engine.market.months import Month
from eligibility.engine.market.trade_types import TradeType
from eligibility.models import EntryHours, Rule
from tests.dates import dates
from tests.support import edit


@given(day=dates, data=st.data())
def test_table_instruments_and_check_agree(api, client, record, day, data):
    kind = data.draw(st.sampled_from(TradeType))
    code = data.draw(st.sampled_from([code for code in record.book.codes if code.type is kind]))
    narrowed = {"date": day, "asset_class": code.product.asset_class}
    # Nikkei TACO is listed, but an order in it is at best unknown.
    table = [r for r in api("table", **narrowed)["results"] if r["covered"] and r["code"] not in ("NKQ", "NIQ")]
    instruments = api("instruments", **narrowed)["results"]
    from_table = {(r["code"], *legs) for r in table for legs in [*([month] for month in r["months"]), *r["spreads"]]}
    assert from_table == {(each["code"], *each["months"]) for each in instruments}

    listed = {(e["symbol"], venue) for e in instruments if e["type"] == code.type for venue in e["venues"]}
    months = [Month.of(day).plus(n) for n in range(-1, 26)]
    symbols = [*map(code.symbol, months), *(code.symbol(*pair) for pair in combinations(months[:20], 2))]
    asked = [(symbol, venue) for symbol in symbols for venue in ("globex", "pit", "block", "efp")]
    orders = [{"symbol": symbol, "venue": venue, "type": code.type} for symbol, venue in asked]
    results = client.post(f"/api/v1/check/?date={day}", {"orders": orders}, "application/json").json()["results"]
    assert {each for each, result in zip(asked, results, strict=True) if result["verdict"] == "eligible"} == listed & {
        *asked
    }


@settings(max_examples=15)
@given(day=st.dates(date(2015, 5, 28), date(2016, 1, 26)), months=st.integers(1, 12), ticks=st.integers(0, 50))
def test_an_old_revision_never_changes(api, day, months, ticks):
    questions = [("table", {}), ("instruments", {}), ("check", {"symbol": "CLT", "position": 3, "ticks": 9})]
    before = [api(route, date=day, **query) for route, query in questions]
    revision = before[0]["revision"]
    edit(Rule, "CLT-2015", positions=f"1-{months}", max_ticks=ticks, note=f"After revision {revision}")
    assert [api(route, date=day, revision=revision, **query) for route, query in questions] == before


def test_an_edit_to_the_entry_hours_reaches_the_check(api):
    order = {"symbol": "CLTF11", "time": "2010-11-10T15:00-05:00"}
    assert api("check", **order)["reason"] == "outside_entry_hours"
    edit(EntryHours, "2010-energy", closes="15:30")
    assert api("check", **order)["verdict"] == "eligible"
