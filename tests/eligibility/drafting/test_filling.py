"""Filling in the record from security definitions. The file of 2015 is real, and the others are made up."""

import re
from decimal import Decimal
from html import unescape
from itertools import combinations, product

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment
from advisories.publishing.validation import problems
from eligibility.drafting.filling import Filling
from eligibility.drafting.reconciling import Reconciliation
from eligibility.drafting.terms import set_terms
from eligibility.engine.market.months import Month
from eligibility.engine.market.vocabulary import Venue, Verdict
from eligibility.models import Code, Product, Rule, Verification
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.source import Source
from tests.support import FormValues, act, day, edit, live, newest_draft, page_at, send, shared, shared_rows, words_of

COMPARE = "/admin/eligibility/coverage/globex/verify/"
FIRST = day("2026-12-28")
CRUDE = {
    Month.parse(row["contract_month"]): day(row["last_trading_day"])
    for row in shared_rows("last_trading_days.csv")
    if row["product"] == "CL" and row["contract_month"].startswith("2028")
}


def mdp(*symbols, tick="5", factor="0.01", group="B1", expires="2027-03-18"):
    return "".join(
        f"35=d|779=20261223170000000000|1151={group}|55={symbol}|969={tick}|9787={factor}"
        f"|865=7|1145={expires}T19:30:00|\n"
        for symbol in symbols
    )


def crude(root, days=CRUDE):
    return "".join(mdp(f"{root}{month.suffix[0]}8", tick="1", group="CT", expires=last) for month, last in days.items())


def filling(record, content):
    content = content.replace("|", "\x01").encode() if isinstance(content, str) else content
    result = Reconciliation(record, Source.from_bytes(content, "secdef.dat"))
    return Filling(record, result.terms, result.day, FIRST)


def filled(record, content):
    changes = filling(record, content).changes()
    state = record.state.apply(changes)
    assert problems(state, changes) == []
    return Snapshot(state)


def edited(record, *changes):
    return Snapshot(record.state.apply(changes))


def code_in(record, root):
    return record.book.code(root, FIRST)


def ticks(record, root, on=FIRST, venue=Venue.GLOBEX):
    (rule,) = (each for each in record.book.rules_on(code_in(record, root), on) if venue in each.venues)
    return rule.tick, rule.spread_tick


@pytest.fixture(scope="module")
def without_crude(record):
    """A record that has crude's months by position, and not its last trading day."""
    state = record.state
    others = [each for each in state.all(Rule) if each.code.product_id == "CL" and each.key != "CLT-2026"]
    return edited(
        record,
        Change.editing(state.get(Product, "CL"), expiry=None),
        Change.editing(
            state.get(Rule, "CLT-2026"),
            positions="1-3",
            last_day="barred",
            extra_months="",
            extra_when="",
            spreads="1/2",
            following_extra_unknown=False,
            unknown_spreads="",
        ),
        *map(Change.removing, others),
    )


def test_the_2015_tags_hold_the_group_in_55_and_not_in_1151(record):
    forgotten = [
        Change.editing(record.state.get(Code, key), status_group="", globex_tick=None) for key in ("ZCT", "ZLT")
    ]
    forgotten += [
        Change.editing(record.state.get(Product, "DRS"), expiry=None, listed_months=""),
        Change.editing(record.state.get(Code, "DRT"), roll=None),
        Change.editing(record.state.get(Rule, "DRT-2026"), positions="", extra_months=""),
    ]
    lacking = edited(record, *forgotten)
    offer = filling(lacking, shared("data/secdef_2015-12-20.dat.gz").read_bytes())
    assert offer.filled == [
        "ZCT: Globex messages write one tick as 0.25; status group TP.",
        "ZLT: Globex messages write one tick as 1; status group TA.",
    ]
    assert any(line.startswith("DRS: ") and "months of DRT are not on record" in line for line in offer.left_out)


def test_a_tick_is_filled_in_on_globex_alone_and_from_the_first_date(record):
    after = filled(record, mdp("XFTH7"))
    assert ticks(after, "XFT")[0] == Decimal("0.05")
    assert ticks(after, "XFT", day("2026-12-24"))[0] is ticks(after, "XFT", venue=Venue.BLOCK)[0] is None
    assert (code_in(after, "XFT").status_group, code_in(after, "XFT").globex_tick) == ("B1", 5)
    assert (
        after.lister.row(code_in(after, "XFT"), FIRST).certainty
        is record.lister.row(code_in(record, "XFT"), FIRST).certainty
    )
    assert filling(after, mdp("XFTH7")).filled == []


def test_a_tick_that_is_on_record_from_a_later_date_is_kept(record):
    later = edited(record, *set_terms(record.state, [code_in(record, "XFT").key], {"tick": "0.1"}, day("2027-02-01")))
    after = filled(later, mdp("XFTH7"))
    assert [ticks(after, "XFT", day(on))[0] for on in ("2027-01-29", "2027-02-01")] == [Decimal("0.05"), Decimal("0.1")]


def test_a_spread_gets_its_own_tick_and_then_one_figure_cannot_give_the_units(record):
    content = mdp("TNTH7", tick="0.015625", factor="1") + mdp("TNTH7-TNTM7", tick="0.0078125", factor="1")
    after = filled(record, content + mdp("TNTH7-ZNSH7", tick="1", factor="1"))
    assert ticks(after, "TNT") == (Decimal(1) / 64, Decimal(1) / 128)
    assert code_in(after, "TNT").globex_tick is None


@pytest.mark.parametrize(("tick", "factor"), [("5", "0.01"), ("50", "0.001")])
def test_inferred_units_give_way_to_the_files(record, tick, factor):
    code = code_in(filled(record, mdp("ESTH7", tick=tick, factor=factor)), "EST")
    assert (code.globex_tick, code.globex_tick_inferred) == (Decimal(tick), False)


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (mdp("CLTG7", tick="2", group="CT"), "keeps “1” as the Globex units, though the file gives “2”"),
        (mdp("CLTG7", tick="1"), "keeps “CT” as the status group, though the file gives “B1”"),
        (mdp("HOTG7", group="CT"), "the record and the file have 0.0001 and 0.05"),
        (mdp("XFTH7") + mdp("XFTM7", tick="10", group="B2"), "disagree on the tick: “0.05” and “0.1”"),
        (mdp("XFTH7", tick="-5", group="<b>"), "cannot hold “<b>” as the status group"),
        (mdp("TASG7", tick="", group="DG"), "No last trading day was found for the future itself"),
    ],
    ids=["other units", "other group", "other tick", "disagreement", "bad values", "no future"],
)
def test_nothing_is_overwritten_or_guessed_and_the_offer_says_why(record, content, why):
    offer = filling(record, content)
    assert (offer.filled, offer.changes()) == ([], [])
    assert why in " ".join(offer.left_out)


def test_a_future_gets_the_formula_that_gives_each_of_its_own_days(without_crude):
    a_day_sooner = {month: without_crude.book.calendar.shift(last, -1) for month, last in CRUDE.items()}
    after = Snapshot(
        without_crude.state.apply(filling(without_crude, crude("CL") + crude("CLT", a_day_sooner)).changes())
    )
    assert {month: after.book.by_symbol["CL"].last_trading_day(month) for month in CRUDE} == CRUDE
    assert not after.book.has_calendar(code_in(after, "CLT"), day("2026-12-24"))


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (crude("CL", CRUDE | {Month(2028, 6): day("2028-05-23")}) + crude("CLT"), "No formula on record gives every"),
        (crude("CL", {m: d for m, d in CRUDE.items() if m.number % 3 == 0}) + crude("CLT"), "months are not those"),
        (crude("CL") + crude("CLT", {Month(2028, 3): day("2028-02-14")}), "CLTH28 would stay eligible"),
        (crude("CL") + mdp("ZCTH7", tick="", group=""), "does not show whether CLT ends before"),
        (mdp("CLH7", expires="2027-03-12") + crude("CLT"), "and differ on later ones"),
    ],
    ids=["one day off", "other months", "earlier roll", "no instrument", "two formulas"],
)
def test_a_formula_that_could_make_a_wrong_month_eligible_is_not_offered(without_crude, content, why):
    offer = filling(without_crude, content)
    assert offer.filled == []
    assert why in " ".join(offer.left_out)


def verdicts(record, roots):
    """Each kind of order in the codes: by month, spread, position and code, at every venue, in ticks and by price."""
    months = [Month(2026, 12).plus(count) for count in range(7)]
    legs = [*((month,) for month in months), *combinations([*months[1:5], months[6]], 2)]
    found = {}
    for root, on, venue in product(roots, map(day, ("2026-12-24", "2026-12-28", "2027-02-22")), Venue):
        named = [*((code_in(record, root).symbol(*each), None) for each in legs), *((root, n) for n in (None, 1, 3, 4))]
        for symbol, position in named:
            check = record.checker.new_check(symbol, on, venue, position, False)
            for size, price in (0, None), (5, None), (11, None), (0, Decimal("0.05")), (0, Decimal("0.0078125")):
                found[symbol, position, on, venue, size, price] = check.answer(size, None, price=price).verdict
    return found


def test_a_file_that_lists_every_month_and_spread_with_wide_limits_makes_nothing_ineligible_eligible(without_crude):
    def everything(root, **terms):
        months = [f"{root}{letter}7" for letter in "FGHJKM"]
        content = mdp(*months, *map("-".join, combinations(months, 2)), expires="2027-12-31", **terms)
        return content.replace("|865", "|1148=-900|1149=900|865")

    content = everything("XFT") + everything("EST") + everything("TNT", tick="0.015625", factor="1") + everything("ZOT")
    changes = filling(without_crude, content + crude("CL") + crude("CLT")).changes()
    after, roots = Snapshot(without_crude.state.apply(changes)), ["XFT", "EST", "TNT", "CLT"]
    touched = {each.after.get("code") or each.key for each in changes}
    assert touched == {*roots, "CL"}

    was, now = verdicts(without_crude, roots), verdicts(after, roots)
    moved = {order: (was[order], now[order]) for order in was if was[order] is not now[order]}
    assert Verdict.INELIGIBLE not in {before for before, _ in moved.values()}
    # The one loss is the spot month on March crude's last trading day, which the rule bars.
    lost = {order[:3] for order, (before, _) in moved.items() if before is Verdict.ELIGIBLE}
    assert lost == {("CLT", 1, day("2027-02-22"))}
    assert all(on >= FIRST for _, _, on, *_ in moved)
    assert {symbol[:3] for symbol, *_ in moved} == {"XFT", "TNT", "CLT"}
    # Only a calendar decides a month, and then it is one of the rule's three: February to April on December 28.
    months = {
        order[0]
        for order, (_, verdict) in moved.items()
        if verdict is Verdict.ELIGIBLE and order[2:] == (FIRST, Venue.GLOBEX, 0, None)
    }
    assert months == {"CLTG27", "CLTH27", "CLTJ27", "CLTG27-CLTH27"}
    for root, venue in product(roots, Venue):
        old, new = (
            [
                (rule.selection, rule.spreads.words, rule.unknown_spreads.words, rule.range_words)
                for rule in each.book.rules_on(code_in(each, root), FIRST)
                if venue in rule.venues
            ]
            for each in (without_crude, after)
        )
        assert old == new
    assert len(after.book.codes) == len(without_crude.book.codes)


def upload(client, content):
    return client.post(COMPARE, {"file": SimpleUploadedFile("secdef.dat", content.replace("|", "\x01").encode())})


def press_the_button(client, page, **values):
    return client.post(COMPARE, FormValues(page).values | {"fill": "yes"} | values, follow=True)


def test_one_button_makes_a_draft_from_the_next_trade_date_and_the_result_can_still_be_recorded(staff, api):
    page = upload(staff, mdp("XFTH7"))
    assert "XFT: a tick of 0.05 on Globex; Globex messages write one tick as 5; status group B1." in words_of(page)
    assert "status group B1" in staff.post(COMPARE, FormValues(page).values).text, "A missing reason lost the offer"
    drafted, draft = press_the_button(staff, page), newest_draft()
    assert (draft.effective, live(Code, "XFT").status_group) == (FIRST, "")

    again = unescape(re.search('href="([^"]+)">record the comparison', drafted.text)[1])
    send(staff, again, FormValues(page_at(staff, again)).values | {"reason": "Weekly check"})
    assert Verification.objects.count() == 1
    act(staff, draft, "publish")
    assert live(Code, "XFT").status_group == "B1"
    assert api("check", symbol="XFTH27", date=FIRST, price="0.07")["reason"] == "off_tick"


def test_the_button_overwrites_nothing_that_was_entered_after_the_comparison(editor):
    page, drafts = upload(editor, mdp("CLCG7", tick="")), Amendment.objects.count()
    edit(Code, "CLC", status_group="OWN")
    assert "so no draft was made" in press_the_button(editor, page).text
    assert "cannot be read" in press_the_button(editor, page, offered="edited").text
    assert Amendment.objects.count() == drafts


def test_the_draft_needs_the_permission_to_change_its_terms(editor):
    page = upload(editor, mdp("XFTH7"))
    group = editor.user.groups.get()
    group.permissions.remove(group.permissions.get(codename="change_code"))
    assert press_the_button(editor, page).status_code == 403
    assert "Make a draft" not in upload(editor, mdp("XFTH7")).text
