import pytest


@pytest.mark.parametrize(
    ("symbol", "time", "trade_date", "reason"),
    [
        ("CLTF11", "2010-11-10T14:29:59.999999-05:00", "2010-11-10", "ok"),
        ("CLTF11", "2010-11-10T14:30-05:00", "2010-11-10", "outside_entry_hours"),
        ("CLTF11", "2010-11-10T17:44:59-05:00", "2010-11-11", "outside_entry_hours"),
        ("CLTF11", "2010-11-11T07:45+09:00", "2010-11-11", "ok"),
        ("SITH11", "2010-12-08T13:25-05:00", "2010-12-08", "outside_entry_hours"),
        ("GCTG11", "2010-12-08T13:25-05:00", "2010-12-08", "ok"),
        # The clocks went back on Sunday, November 7.
        ("CLTF11", "2010-11-05T18:30Z", "2010-11-05", "outside_entry_hours"),
        ("CLTF11", "2010-11-05T18:00-04:00", "2010-11-08", "outside_entry_hours"),
        ("CLTF11", "2010-11-06T10:00-04:00", "2010-11-08", "outside_entry_hours"),
        ("CLTF11", "2010-11-07T22:14:59Z", "2010-11-08", "outside_entry_hours"),
        ("CLTF11", "2010-11-07T22:15Z", "2010-11-08", "ok"),
        ("CLTF11", "2010-11-08T18:30Z", "2010-11-08", "ok"),
        # Thanksgiving.
        ("CLTF11", "2010-11-25T10:00-05:00", "2010-11-26", "no_record"),
        ("CLTF11", "2010-11-25T15:00-05:00", "2010-11-26", "outside_entry_hours"),
        ("CLTF11", "2010-11-25T18:00-05:00", "2010-11-26", "ok"),
        ("CLTV26", "2026-08-03T13:30-05:00", "2026-08-03", "outside_entry_hours"),
        ("CLTV26", "2026-08-03T16:45:30-05:00", "2026-08-04", "no_record"),
        ("CLTV26", "2026-08-03T16:46-05:00", "2026-08-04", "ok"),
        ("CLTV26", "2026-08-02T16:01-05:00", "2026-08-03", "ok"),
        ("PLTV26", "2026-08-03T12:04-05:00", "2026-08-03", "ok"),
        ("ZNSU26", "2026-08-03T14:00-05:00", "2026-08-03", "outside_entry_hours"),
    ],
)
def test_a_timestamp_gives_its_trade_date_and_is_held_to_its_hours(check, symbol, time, trade_date, reason):
    answer = check(symbol, time=time)
    assert (str(answer.trade_date), answer.reason) == (trade_date, reason)


@pytest.mark.parametrize(
    ("time", "reason"),
    [
        ("2015-06-10T08:09:59-04:00", "outside_entry_hours"),
        ("2015-06-10T08:10-04:00", "ok"),
        ("2015-06-10T13:00-04:00", "outside_entry_hours"),
        ("2010-11-25T10:00-05:00", "outside_entry_hours"),
    ],
)
def test_a_matched_order_keeps_pit_hours(check, time, reason):
    assert check("HG", time=time, type="mo", position=2).reason == reason


def test_a_time_is_unknown_where_hours_are_not_on_record(check):
    pit = check("CLTN15", time="2015-06-10T10:00-04:00", venue="pit")
    dutch_gas = check("TTS", time="2026-08-04T08:00-05:00", position=1)
    assert {(answer.verdict, answer.likely) for answer in (pit, dutch_gas)} == {("unknown", None)}


def test_entry_hours_do_not_bind_a_block(check):
    assert check("CLTF11", time="2010-11-10T15:00-05:00", venue="block").verdict == "eligible"


def test_the_first_week_of_entry_hours_is_disputed(check):
    certainties = [check("CLTF11", time=f"{day}T15:00-04:00").certainty for day in ("2010-10-29", "2010-11-01")]
    assert certainties == ["disputed", "stated"]
