import pytest
from django.test import Client

from advisories.publishing import revisions
from advisories.publishing.models import Amendment
from eligibility.drafting.adoption import AdoptionDraft
from eligibility.drafting.adoption_questions import Questions
from eligibility.record.snapshot import Snapshot
from tests.support import act, answer_of, day, errors_of, newest_draft, page_at, words_of

FIRST, BEFORE = "2027-01-11", "2027-01-08"
ADOPT = f"/admin/table/adopt/?effective={FIRST}&exchanges="


def adopted(exchanges, *choices, confirmed=None):
    """Each question gets the choice that starts with one of these words, or else its usual or first one."""
    questions = Questions(revisions.newest().state, exchanges, day(FIRST))
    chosen = {
        each.key: next((c for c in each.choices if c.words.startswith(choices)), each.choices[each.usual or 0])
        for each in questions.all
    }
    confirmed = [each.key for each in questions.inferred] if confirmed is None else confirmed
    return Snapshot.of(questions.state.apply(AdoptionDraft(questions, confirmed, chosen, None).changes))


def test_an_adoption_is_one_amendment_under_the_usual_approval(editor, publisher, api, settings):
    settings.REQUIRE_APPROVAL, url, revision = True, f"{ADOPT}COMEX&exchanges=CBOT", revisions.newest().number
    form = page_at(editor, url).context["form"]
    values = {"reason": "The desk takes the table over", "confirm_all": "on"}
    values |= {each.key: each.usual for each in form.questions.notes}
    drafts, undecided = Amendment.objects.count(), errors_of(editor.post(url, values))
    assert (set(undecided.values()), Amendment.objects.count()) == ({"Decide this one."}, drafts)

    editor.post(url, values | dict.fromkeys(undecided, 0))
    draft = newest_draft()
    assert "This is now the official table of CBOT and COMEX" in words_of(page_at(publisher, draft.admin_url))
    assert "submitted for review first" in act(publisher, draft, "publish")
    act(editor, draft, "submit")
    act(publisher, draft, "publish", accept=[])

    def grounds(symbol, date, **more):
        answer = api("check", symbol=symbol, date=date, **more)
        return answer["certainty"], "TAS-Table-Adoption" in answer["sources"], len(answer["caveats"])

    assert grounds("SBTH27", FIRST) == ("stated", True, 0)
    assert grounds("SBTH27", BEFORE) == grounds("SBTH27", FIRST, revision=revision) == ("inferred", False, 1)
    assert grounds("CLTH27", FIRST) == ("reported", False, 0)
    assert "Adoption of the TAS Table by CBOT and COMEX" in page_at(Client(), "/advisories/TAS-Table-Adoption/").text
    before, after = (words_of(page_at(Client(), f"/?date={each}")) for each in (BEFORE, FIRST))
    assert "CME, CBOT, NYMEX and COMEX: on record from 2026-07-27, last verified" in before
    assert "CME and NYMEX: on record from 2026-07-27, last verified" in after
    assert f"CBOT and COMEX: adopted as the exchange's own table from {FIRST}." in after
    assert "adopted from 2027-01-11" in words_of(page_at(editor, ADOPT.partition("?")[0]))


@pytest.mark.django_db
def test_what_is_not_confirmed_stays_inferred_with_its_caveats():
    snapshot = adopted(["CBOT"], "Spreads may", confirmed=["SBT:rule"])
    soybeans, wheat = (answer_of(snapshot, each, FIRST) for each in ("SBTH27", "ZWTH27"))
    assert (soybeans.certainty, soybeans.caveats) == ("stated", ())
    assert (wheat.certainty, len(wheat.caveats)) == ("inferred", 1)
    assert answer_of(snapshot, "ZWTH27-ZWTK27", FIRST, ticks=8).verdict == "eligible"
    assert answer_of(snapshot, "ZCTH27", FIRST, venue="block", quantity=100).verdict == "unknown"
    # Live cattle is CME's, so the dispute that it shared with wheat goes on.
    assert answer_of(snapshot, "LETG27-LETJ27", FIRST, ticks=8).verdict == "unknown"


@pytest.mark.django_db
def test_each_decision_settles_its_dispute_from_the_date():
    exchanges = ["CBOT", "CME", "COMEX", "NYMEX"]
    first = adopted(exchanges, "It may not")
    second = adopted(exchanges, "Spreads may", "10 lots", "14:30", "The next month joins only", "The last ", "It may t")
    for symbol, order, verdicts in (
        ("ZCTH27-ZCTK27", {"date": FIRST, "ticks": 8}, ["ineligible", "eligible"]),
        ("EMBG27", {"date": "2027-02-01", "venue": "block", "quantity": 10}, ["ineligible", "eligible"]),
        ("7FTH27", {"time": "2027-01-12T12:00-05:00"}, ["ineligible", "eligible"]),
        ("ESXM27", {"date": "2027-03-02"}, ["eligible", "ineligible"]),
        ("ZNSH27", {"date": "2027-02-26"}, ["ineligible", "eligible"]),
        ("GCTG27-GCTJ27", {"date": FIRST, "venue": "efp"}, ["ineligible", "eligible"]),
    ):
        answers = [answer_of(each, symbol, **order) for each in (first, second)]
        assert [(each.verdict, each.certainty) for each in answers] == [(each, "stated") for each in verdicts], symbol
    for snapshot in first, second:
        assert answer_of(snapshot, "ZNSZ26", "2026-11-30").verdict == "unknown"
        assert answer_of(snapshot, "ZCTH27-ZCTK27", BEFORE, ticks=8).verdict == "unknown"
        assert {row.certainty for row in snapshot.listing(day(FIRST)).rows} == {"stated"}
        assert "fair and reasonable" in " ".join(answer_of(snapshot, "ESTH27", FIRST, venue="block").caveats)


def test_an_adoption_is_never_backdated(editor):
    assert "2026-12-23 has passed" in words_of(page_at(editor, f"{ADOPT.replace(FIRST, '2026-12-23')}CME"))
