"""Setting any term of any codes from a date gives them that term, and changes nothing else."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from django.core.exceptions import ValidationError
from hypothesis import example, given, settings
from hypothesis import strategies as st

from advisories.publishing.periods.rebasing import postponing, reapplied, undoing
from advisories.publishing.validation import conflicts, problems
from eligibility.drafting.terms import set_terms
from eligibility.engine.checking.orders import read_order
from eligibility.engine.diff.summaries import full_summary
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.snapshot import Snapshot

# Among them are shared minimums and hours, a rule's own minimum, one by month, none at all, and ticks by venue.
RANGED = ("CLT", "CLL", "NGT", "HHT", "HOT", "RBT", "GCT", "HGT", "ZCT", "LET", "ZNS", "TBT")
WATCHED = (*RANGED, "6EB", "CLS", "NNT", "BZT", "SBT", "HET")
# They span a weekend and Martin Luther King Day.
DAYS = [date(2027, 1, number) for number in (13, 14, 15, 19, 20, 21)]
ASKED = [date(2015, 7, 6), date(2020, 4, 20), date(2026, 12, 24), *DAYS, date(2027, 6, 1)]
CITATION = {"source": "RA1512-5", "submission": None, "certainty": "stated"}
NO_EXTRA_MONTHS = {"extra_months": "", "extra_when": "", "following_extra_unknown": False, "joins_on": None}
TERMS = st.one_of(
    st.builds(dict, max_ticks=st.integers(1, 12)),
    st.sampled_from(["1-7", "1-9"]).map(lambda positions: NO_EXTRA_MONTHS | {"positions": positions}),
    st.builds(dict, spreads=st.sampled_from(["", "all"])),
    st.builds(dict, tick=st.sampled_from([Decimal("0.5"), Decimal("0.001")])),
    st.builds(dict, venues=st.sampled_from([["globex", "block"], ["globex", "block", "efp"], []])),
    st.builds(dict, block_minimum=st.sampled_from(["10", "25", "50", "20 in 1-2; 5 in 3-4", ""])),
    st.builds(dict, hours=st.builds(dict, closes=st.sampled_from([time(11), time(13, 30)]), opens=st.just(time(17)))),
    st.builds(dict, early_closes=st.sampled_from([{}, {"days": "Jan 20", "closes": time(10)}])),
)
EDITS = st.tuples(
    st.sets(st.sampled_from([*RANGED, "6EB"]), min_size=1, max_size=4),
    TERMS,
    st.sampled_from(DAYS[1:]),
    st.none() | st.integers(0, 6),
)


def code_in(snapshot, key):
    return next(code for code in snapshot.book.codes if code.key == key)


def answers(snapshot, key, day):
    """The code's terms in words, and whole answers, with their sources, at three venues and two sizes."""
    code = code_in(snapshot, key)
    symbol = code.symbol(code.rolling.spot_month(day + timedelta(days=40)))
    noon = datetime.combine(day, time(7), ZoneInfo("America/Chicago")).isoformat()
    orders = [{"time": noon, "ticks": 5}, {"date": day, "venue": "efp"}]
    orders += [{"date": day, "venue": "block", "quantity": lots} for lots in (12, 400)]
    checked = [snapshot.checker.check(read_order({"symbol": symbol} | each, snapshot.book, day)) for each in orders]
    return full_summary(snapshot.book, code, day), checked


def has_the_term(snapshot, key, day, terms):
    book, code = snapshot.book, code_in(snapshot, key)
    rules = book.rules_on(code, day)
    match terms:
        case {"venues": venues}:
            return sorted(venue for rule in rules for venue in rule.venues) == sorted(venues)
        case {"max_ticks": ticks}:
            return {rule.max_ticks for rule in rules} == {ticks}
        case {"tick": tick}:
            return {rule.tick for rule in rules} == {tick}
        case {"positions": positions}:
            return {len(rule.window(day).months.eligible) for rule in rules} == {int(positions[-1])}
        case {"spreads": spreads}:
            return {rule.spreads.words for rule in rules} == {"All pairs" if spreads else "None"}
        case {"block_minimum": figure}:
            words = {"": "Not on record", "20 in 1-2; 5 in 3-4": "20 in months 1-2; 5 in months 3-4"}
            return full_summary(book, code, day)["block_minimum"] == words.get(figure, f"{figure} lots")
        case {"hours": hours}:
            found = book.hours_on(code, Venue.GLOBEX, day)
            return (found.closes, found.opens) == (hours["closes"], hours["opens"])
        case {"early_closes": early}:
            found = [each.closes for each in book.early_closes_of(code) if day in each.period]
            return found == ([early["closes"]] if early else [])


@settings(max_examples=15)
@given(st.lists(EDITS, min_size=1, max_size=3))
@example([({"CLT", "HOT", "NGT", "RBT"}, {"block_minimum": "10"}, DAYS[2], None)])
@example([({"CLT"}, {"hours": {"closes": time(11), "opens": time(17)}}, DAYS[3], 1)])
@example([({"GCT"}, {"max_ticks": 3}, DAYS[4], None), ({"GCT", "HGT"}, {"block_minimum": "10"}, DAYS[1], None)])
@example([({"6EB"}, {"venues": ["globex", "block", "efp"]}, DAYS[1], 3)])
def test_the_codes_get_the_term_and_no_other_code_or_day_changes(record, edits):
    before = record
    for codes, terms, first, length in edits:
        last = None if length is None else first + timedelta(days=length)
        codes = codes - {"6EB"} or {"CLT"} if {"max_ticks", "positions", "spreads"} & terms.keys() else codes
        try:
            changes = set_terms(before.state, codes, terms, first, last, citation=CITATION)
        except ValidationError:
            assert not all(before.book.rules_on(code_in(before, key), first) for key in codes)
            continue
        state = before.state.apply(changes)
        assert (conflicts(before.state, changes), problems(state, changes)) == ([], [])
        after = Snapshot.of(state)
        for key in WATCHED:
            for day in ASKED:
                if key not in codes or not first <= day <= (last or day):
                    assert answers(after, key, day) == answers(before, key, day), (key, day)
                elif before.book.rules_on(code_in(before, key), day):
                    assert has_the_term(after, key, day, terms), (key, day)
        before = after


@pytest.mark.parametrize(
    ("key", "terms"),
    [("GCT", {"block_minimum": "25"}), ("ZCT", {"max_ticks": 4}), ("CLT", {"hours": {"closes": "13:30"}})],
)
def test_a_term_that_a_code_has_already_makes_no_change(record, key, terms):
    assert set_terms(record.state, [key], terms, DAYS[0], citation=CITATION) == []


def minimums(state, *keys):
    snapshot = Snapshot.of(state)
    return [
        [full_summary(snapshot.book, code_in(snapshot, key), day)["block_minimum"][:2] for day in DAYS] for key in keys
    ]


def test_a_change_to_a_shared_row_is_postponed_and_undone_after_another_code_has_left_it(record):
    crude = set_terms(record.state, ["CLT"], {"block_minimum": "10"}, DAYS[1])
    state = record.state.apply(crude)
    state = state.apply(set_terms(state, ["NGT"], {"block_minimum": "20"}, DAYS[3]))
    gas, others = ["50", "50", "50", "20", "20", "20"], ["50"] * 6
    for changes, expected in (
        (postponing(crude, state, {}, {DAYS[1]: DAYS[4]}), ["50", "50", "50", "50", "10", "10"]),
        (reapplied(undoing(crude), state), others),
    ):
        assert problems(state.apply(changes), changes) == []
        assert minimums(state.apply(changes), "CLT", "NGT", "HHT") == [expected, gas, others]
