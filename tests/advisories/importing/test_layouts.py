"""The ways in which filings are laid out, scanned and worded."""

from datetime import date

import pytest

from advisories.importing.filing import read_filing

EXCHANGES = ["CME", "CBOT", "NYMEX", "COMEX"]
SUBJECT = "Subject Trading at Settlement and Matched Order Transactions"
NOTICE = f"""MARKET REGULATION ADVISORY NOTICE
Exchange NYMEX & COMEX
{SUBJECT}
Rule References Rule 524
Advisory Date May 28, 2015
Advisory Number NYMEX & COMEX RA1509-4
Effective Date June 22, 2015
Spot copper may trade flat.
"""
MONDAY = date(2015, 6, 22)
SESSIONS = [
    "Sunday, June 21, 2015, for trade date Monday, June 22, 2015",
    "Sunday, June 21, 2015 for\ntrade date Monday, June 22, 2015",
    "Sunday, June 21, for trade date Monday, June 22, 2015",
    "Sunday, June 21, 2015 for Trade Date Monday, June 22",
    "June 21, 2015 (trade date June 22, 2015)",
    "Sunday June 21st, 2015, for the trade date of Monday June 22nd, 2015",
]
BOX = "IMPORTANT: Check box if Confidential Treatment is requested"


def notice(old, new, more=""):
    return read_filing(NOTICE.replace(old, new) + more, EXCHANGES).notice


def submission(words="", heading="RE: Brent months. NYMEX Submission No. 13-063"):
    return read_filing(f"Washington, DC 20581\n{heading}\nDear Secretary:\n{words}\nSincerely", EXCHANGES).submission


@pytest.mark.parametrize("line_end", ["\n", " "])
@pytest.mark.parametrize(
    "wrapped",
    [
        "CBOT Trading at Settlement and\nSubject\nMatched Order Transactions",
        "CBOT Trading at\nSubject: Settlement and Matched\nOrder Transactions",
        "Subject CBOT Trading at Settlement and\nMatched Order Transactions",
    ],
)
def test_a_subject_that_wraps_is_read_whole(wrapped, line_end):
    read = read_filing(NOTICE.replace(SUBJECT, wrapped).replace("\n", line_end), EXCHANGES).notice
    assert read["subject"] == "CBOT Trading at Settlement and Matched Order Transactions"
    assert read["exchanges"] == ["NYMEX", "COMEX"]


def test_a_subject_may_use_a_labels_words():
    read = notice(SUBJECT, "Contracts Subject to a New\nSubject\nTAS Effective Date")
    assert (read["subject"], read["effective"]) == ("Contracts Subject to a New TAS Effective Date", MONDAY)


def test_other_values_may_wrap_around_their_labels():
    assert notice("Rule References", "Rules 521, 526 and\nRule References\n")["rules"] == "Rules 521, 526 and Rule 524"
    wrapped = "Sunday, June 21, 2015, for trade\nEffective Date\ndate Monday, June 22, 2015"
    assert notice("Effective Date June 22, 2015", wrapped)["effective"] == MONDAY


def test_a_letters_subject_may_wrap_around_its_label():
    heading = "More months of\nRE:\nBrent. NYMEX & COMEX Submission No. 13-063"
    assert submission(heading=heading)["description"] == "More months of Brent."


@pytest.mark.parametrize("session", SESSIONS)
def test_the_effective_date_is_the_trade_date_and_not_its_eve(session):
    read = notice("June 22, 2015", session)
    assert (read["effective"], read.get("last_effective"), read["body"]) == (
        MONDAY,
        None,
        "Spot copper may trade flat.",
    )
    assert notice("June 22", "June 21", f"It starts on {session}.")["effective"] == MONDAY
    assert submission(f"It is effective on {session}.")["effective"] == MONDAY


def test_a_sunday_alone_gives_no_trade_date():
    assert "effective" not in notice("June 22", "June 21")
    assert "effective" not in submission("It is effective on Sunday, June 21, 2015.")


@pytest.mark.parametrize(
    "label", ["# 13-063", "#13-063", "No 13-063", "Number: 13-063", "13-063", "No. 13~063", "# 13 - 063"]
)
def test_a_submissions_number_is_found_under_any_label(label):
    read = submission(heading=f"RE: Regulation 40.6(a) Certification. NYMEX Submission {label}: Brent months")
    assert (read["number"], read["description"], read["regulation"]) == ("13-063", "Brent months", "40.6(a)")


@pytest.mark.parametrize("scanned", ["RA1107~4", "RA 1107-4", "RA1107 - 4", "RA11O7—4", "RAl107-4", "RA1107-\n4"])
def test_a_scanned_notice_number_is_put_right(scanned):
    filing = read_filing(NOTICE.replace("RA1509-4", scanned) + "It supersedes RA 1001-4.", EXCHANGES)
    assert (filing.notice["number"], filing.notice["supersedes"]) == ("RA1107-4", ["RA1001-4"])
    assert filing.mended == ["RA1107-4", "RA1001-4"]


@pytest.mark.parametrize(
    "words", ["Compliance with Rules : So.", "<u>Compliance with\nRules</u> – So.", "See Core Principle 2."]
)
def test_a_core_principle_is_found_however_it_is_punctuated(words):
    assert submission(words)["core_principles"] == ["2"]


@pytest.mark.parametrize(
    ("words", "requested"),
    [
        (BOX, None),
        (f"{BOX} ☒", True),
        (f'{BOX} <input checked="" type="checkbox"/>', True),
        (f'{BOX} <input type="checkbox"/>', False),
        (f"☐ {BOX}", False),
        (f"{BOX} ☐ We ask this. The Exchange requests confidential treatment of Appendix B.", True),
        ("Confidential treatment is not requested.", False),
        ("The Exchange does not request confidential treatment.", False),
        ("A firm may request confidential treatment.", None),
    ],
)
def test_confidential_treatment_is_read_only_where_the_filing_tells(words, requested):
    assert submission(words).get("confidential") is requested


@pytest.mark.parametrize(
    "words",
    [
        "There were no substantive\nopposing views to this proposal.",
        "The Exchange is not aware of any substantive opposing views.",
        "Opposing views: None.",
    ],
)
def test_a_letter_may_say_that_nobody_was_opposed(words):
    assert submission(words)["opposing_views"] == ""


@pytest.mark.parametrize(
    "words",
    [
        "Two members expressed opposing views. They found the range too wide.",
        "There were no opposing views, except from one member.",
    ],
)
def test_opposing_views_are_kept_in_the_letters_words(words):
    assert submission(f"It complies. {words} Should you have questions, call.")["opposing_views"] == words


@pytest.mark.parametrize("words", ["It complies.", "Opposing views are in Appendix C."])
def test_silence_is_not_the_absence_of_opposing_views(words):
    assert "opposing_views" not in submission(words)


@pytest.mark.parametrize(
    ("words", "rules"),
    [
        ("Amendments to CBOT Rule 10102.", "10102"),
        ("Amendments to Rule 200102.C (“Price Increments”).", "200102.C"),
        ("Rules 524 (“Trading at Settlement (“TAS”) in 100 Products”), 358A02.I. and 526.", "524, 358A02.I, 526"),
        ("Rule 524 and Rule 14102.C, under Rule 40.6(a), from 2027.", "524, 14102.C"),
        ("Brent months. Rule Numbers: 10102, 200102.C and 524 New Product", "10102, 200102.C, 524"),
    ],
)
def test_a_rule_number_is_read_whole(words, rules):
    assert submission(heading=f"RE: {words} NYMEX Submission No. 13-063")["rules"] == rules


@pytest.mark.parametrize(
    ("words", "numbers"),
    [
        ("These Core Principles apply: Compliance with Rules and Execution of Transactions.", ["2", "9"]),
        (
            "It bears on these core principles: compliance with rules, trade information and recordkeeping.",
            ["2", "10", "18"],
        ),
        ("It bears on Core Principles 2, 7 and 12.", ["2", "7", "12"]),
        ("See Core Principles 4 (Prevention of Market Disruption, in 2 ways) and 8.", ["4", "8"]),
        ("The Position Limits or Accountability Core Principle is met.", ["5"]),
        ("As Core Principle 7 requires, the Exchange publishes trade information. Recordkeeping goes on.", ["7"]),
    ],
)
def test_core_principles_are_read_from_a_sentence(words, numbers):
    assert submission(words)["core_principles"] == numbers


@pytest.mark.parametrize(
    ("words", "regulation"),
    [
        ("This is filed under CFTC Regulation 40.2(a).", "40.2(a)"),
        ("This is filed under 17 C.F.R. § 40.2.", "40.2(a)"),
        ("Regulation 40.8(c) aside, this is filed under Regulation 40.6(d)(1).", "40.6(d)"),
        ("☐ Certification § 40.6(a) ☒ Certification § 40.2(a)", "40.2(a)"),
        ("This class of swaps is certified under Regulation 40.2(d).", None),
    ],
)
def test_the_filing_type_is_the_first_that_is_cited_or_ticked(words, regulation):
    assert submission(words).get("regulation") == regulation


def test_an_expected_impact_is_read_only_from_a_passage_so_labelled():
    impact = "Firms gain a month. No open position is affected."
    for following in "", "Compliance with Rules: It complies.", "The Exchange reviewed the principles.":
        assert submission(f"Expected Impact: {impact} {following}")["expected_impact"] == impact
    assert "expected_impact" not in submission("The amendments may have an impact on the following principles.")
