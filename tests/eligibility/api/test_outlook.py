from eligibility.models import Rule, SpecialHours
from tests.support import add, edit, page_at


def test_a_rule_that_ends_on_the_day_of_a_roll_has_both_causes(api, client):
    edit(Rule, "CLT-2026", effective_to="2027-01-19")
    found = api("outlook", date="2027-01-20", code="CLT")
    causes = {each["symbol"]: each["cause"] for each in found["lost"]}
    assert (causes["CLTG27"], causes["CLTH27"], found["gained"]) == ("roll", "rule", [])
    assert "CLTH27" in page_at(client, "/outlook/?date=2027-01-20&product=CL").text


def test_a_holiday_has_no_outlook_and_its_hours_go_with_the_next_trade_date(api, client):
    add(SpecialHours, "king", codes="CLT", day="2027-01-18", closes="12:00", zone="America/Chicago")
    holiday = api("outlook", date="2027-01-18")
    assert (holiday["is_trade_date"], holiday["next_trade_date"], holiday["lost"]) == (False, "2027-01-19", [])
    found = api("outlook", date="2027-01-19")
    (hours,) = found["special_hours"]
    assert (found["previous_trade_date"], hours["codes"], hours["is_published"]) == ("2027-01-15", ["CLT"], True)
    assert hours["message"] in page_at(client, "/outlook/?date=2027-01-18").text
