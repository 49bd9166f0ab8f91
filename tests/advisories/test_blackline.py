from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from advisories.blackline import paragraphs_blackline, words_blackline
from advisories.models import RuleText

MARKS = {"": "{}", "added": "<{}>", "removed": "[{}]"}


def marked(pieces):
    return "".join(MARKS[change].format(text) for text, change in pieces)


def blackline(*versions):
    return [marked(line) for line in paragraphs_blackline(versions[0], versions[-1], versions[1:-1])]


@pytest.mark.parametrize("between", [["524-2015-06"], []])
def test_from_2010_to_2015_the_pit_clause_is_struck_the_rest_renumbered_and_tam_added(record, between):
    lines = blackline(*(record.state.get(RuleText, key).lines for key in ("524-2010", *between, "524-2015-07-24")))
    starts = [
        *("[524.A.1. A pit TAS", "524.A.[2]<1>. A Globex TAS order", "524.A.[3]<2>. An eligible month"),
        *("524.A.[4]<3>. TAS trades", "[524.B. Matched Orders", "[524.B.1. An order", "[524.B.2. The member"),
        *("<524.B. Trading at Marker", "<524.B.1. A Globex TAM", "<524.B.2. An eligible", "<524.B.3. TAM trades"),
    ]
    assert [line[: len(start)] for line, start in zip(lines[3:], starts, strict=True)] == starts


def test_a_clause_is_followed_through_rewordings_that_leave_little_of_it():
    versions = (
        ["1. Orders are written on paper cards"],
        ["1. Orders are written in the log"],
        ["2. Fills go in the log"],
    )
    assert len(blackline(*versions)) == 1
    assert len(blackline(versions[0], versions[-1])) == 2


def test_a_struck_clause_is_not_rewritten_into_a_later_one_like_it():
    old, new = "1. TAS may trade as a block", "1. TAM may trade as a block"
    assert blackline([old], [], [new]) == [f"[{old}]", f"<{new}>"]
    assert blackline([old], [], [old]) == [old]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("but not on its last day", "but only after its first day", "but [not on its last] <only after its first> day"),
        ("up to ten ticks either side", "up to four ticks either way", "up to [ten] <four> ticks either [side] <way>"),
        ("TAS and MO", "TAS, TAM and BTIC and MO", "TAS<, TAM and BTIC> and MO"),
    ],
)
def test_a_whole_phrase_is_replaced_only_where_words_would_interleave(before, after, expected):
    assert marked(words_blackline(before, after)) == expected


TEXTS = st.lists(st.lists(st.sampled_from(["1.", "2.", "TAS", "a", "pit", ","]), min_size=1).map(" ".join), max_size=5)


@given(TEXTS, TEXTS, TEXTS)
def test_a_blackline_holds_both_texts_whole(before, between, after):
    pieces = [piece for line in paragraphs_blackline(before, after, [between]) for piece in line]
    for text, left_out in (before, "added"), (after, "removed"):
        kept = "".join(piece.text for piece in pieces if piece.change != left_out)
        assert kept.replace(" ", "") == "".join(text).replace(" ", "")


def changed(record, *keys):
    lines = paragraphs_blackline(*(record.state.get(RuleText, key).lines for key in keys))
    return [piece for line in lines for piece in line if piece.change]


def test_since_2015_new_yorks_rule_has_only_gained_efps_and_efrs(record):
    assert changed(record, "524-2015-07-24", "524-2023") == [("It may also trade as an EFP or an EFR.", "added")] * 2


def test_since_2015_chicagos_rule_has_lost_nothing_but_a_clause_number(record):
    struck = [
        text for text, change in changed(record, "524-chicago-2015-07-24", "524-chicago-2023") if change == "removed"
    ]
    assert struck == ["2."]


def test_no_blackline_marks_the_ban_on_tas_orders_outside_the_session(record):
    """10-284R brought it in, and every later text has it."""
    versions = [each for each in record.state.where(RuleText, "rule", "524") if each.text]
    assert len(versions) >= 6
    for old, new in permutations(versions, 2):
        [ban] = [line for line in blackline(old.lines, new.lines) if "Globex TAS order" in line]
        assert ban.endswith(" A Globex TAS order may be started only while its contract is open or in its pre-open.")
